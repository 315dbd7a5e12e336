package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.JobSolvers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each solver that is handed a solution while it runs prunes with it. */
class OffersTest {
  /** The bound is the optimum from the root on, so the solver ends once it holds the offer. */
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc"})
  void aSolverThatIsOfferedTheOptimumEndsItsOwnSearch(String solver) {
    Program program = Samples.plantedSplit();
    NamedObjective objective = program.stages().get(0).objective();
    double[] perfect = new double[program.columns().size()];
    IntStream.range(0, 30).forEach(item -> perfect[2 * item] = 1);
    AtomicReference<double[]> waiting = new AtomicReference<>(perfect);
    SearchListener offering =
        new SearchListener() {
          private volatile boolean hasOwn;

          @Override
          public void solution(double[] values) {
            hasOwn = true;
          }

          @Override
          public double[] offered() {
            return hasOwn ? waiting.getAndSet(null) : null;
          }
        };
    JobSolvers solvers = new JobSolvers(Trip.BACKENDS, List.of());
    SolveOptions options = Trip.job(program, options(solver)).options();

    Outcome outcome =
        solvers.run(
            solvers.first(program, objective, options),
            new Run(options, Run.Care.NORMAL, null, StopSignal.after(60), offering),
            new JobSolvers.Supervision() {});

    assertThat(outcome.status()).isEqualTo(Outcome.Status.COMPLETE);
    assertThat(waiting).hasNullValue();
  }

  private static String options(String solver) {
    return "{'solver': '" + solver + "', 'relative_gap': 0}";
  }

  @Test
  void anOfferCountsOnceItHasPassedTheCheckAndCpSatStartsAgainFromIt() {
    Program program = Samples.plantedSplit();
    // With one more unit to share out, the planted split is very good but not known to be the best.
    program.rows().setBounds(0, program.rows().lower(0) + 1, program.rows().upper(0) + 1);
    Map<String, Double> planted = new HashMap<>(Map.of("left[0]", 1.0));
    IntStream.range(0, 30).forEach(item -> planted.put("take[" + 2 * item + "]", 1.0));
    try (RunningSolve solve = new RunningSolve(program, options("cp-sat"))) {
      RunningSolve.eventually(() -> !solve.trip.objectives().isEmpty());
      solve.send(new Command.Offer(NamedValues.of(Map.of("take[0]", 1.0))));
      solve.awaitLog("A rival's solution is of no use here");
      solve.send(new Command.Offer(NamedValues.of(planted)));
      solve.awaitLog("cp-sat starts again from the best solution");
      solve.awaitLog("solution hint is complete and is feasible. Its objective value is 101");
      Trip trip = solve.cancel();

      assertThat(trip.objective()).isEqualTo(101);
      assertThat(trip.last(Report.Found.class).by()).isEqualTo(Finder.RACE);
    }
  }
}
