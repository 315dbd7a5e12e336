package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Program;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
  private static final int ROUNDS = Integer.getInteger("solveq.agreement.rounds", 6);

  static IntStream kinds() {
    return IntStream.range(0, RandomPrograms.KINDS);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyBackEndThatTakesADiscreteProgramAgreesWithBruteForce(int kind) {
    for (int round = 0; round < ROUNDS; round++) {
      Program program = new RandomPrograms(round * 100L + kind).discrete(kind);
      OptionalDouble best = RandomPrograms.bruteForce(program);
      for (String solver : List.of("cp-sat", "highs", "scip", "cbc")) {
        JobSpec job = Trip.job(program, Trip.on(solver));
        boolean mayRefuse = List.of("highs", "cbc").contains(solver) && kind >= 7;
        if (mayRefuse
            && Trip.of(new Command.Validate(job)).reports.get(0) instanceof Report.Refusal) {
          continue;
        }
        Trip trip = Trip.solve(job);
        String which = solver + " in round " + round + ": " + trip.finished();
        assertThat(trip.finished().warnings()).as(which).isEmpty();
        assertThat(trip.termination())
            .as(which)
            .isEqualTo(best.isPresent() ? Termination.OPTIMAL : Termination.INFEASIBLE);
        best.ifPresent(
            value -> assertThat(trip.objective()).as(which).isCloseTo(value, within(1e-6)));
      }
    }
  }

  @Test
  void theLpSolversAgreeOnOptimalInfeasibleAndUnboundedPrograms() {
    Set<Termination> seen = new HashSet<>();
    for (int seed = 0; seed < 6 * ROUNDS; seed++) {
      Program program = new RandomPrograms(seed).continuous();
      Trip first = Trip.solve(program, Trip.on("highs"));
      seen.add(first.termination());
      for (String solver : List.of("scip", "cbc", "glop", "pdlp", "ipm")) {
        Trip other = Trip.solve(program, Trip.on(solver));
        String which = solver + " on seed " + seed + ": " + other.finished();
        assertThat(other.termination()).as(which).isEqualTo(first.termination());
        if (first.termination() == Termination.OPTIMAL) {
          assertThat(other.objective())
              .as(which)
              .isCloseTo(
                  first.objective(), within(1e-5 * Math.max(1, Math.abs(first.objective()))));
        }
      }
    }
    assertThat(seen)
        .containsExactlyInAnyOrder(
            Termination.OPTIMAL, Termination.INFEASIBLE, Termination.UNBOUNDED);
  }
}
