package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.choice.Backends;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Back ends that lie, on a knapsack whose best value is 17. */
class WrongSolverTest {
  private static final double[] BEST = {1, 1, 0, 1};
  private static final double[] FAIR = {1, 0, 0, 0};
  private static final double[] OVERWEIGHT = {1, 1, 1, 1};

  private final List<Run> runs = new ArrayList<>();

  private Trip solveWith(Function<Run, Outcome> behaviour) {
    Backends withLiar = new Backends(List.of(liar(behaviour), Trip.BACKENDS.list().get(1)), null);
    return Trip.of(Trip.solving(Trip.job(Samples.knapsack(), Trip.on("liar"))), withLiar);
  }

  private static Outcome claim(Run run, double bound, double[]... solutions) {
    Arrays.stream(solutions).forEach(run.progress()::solution);
    run.progress().bound(bound);
    return Outcome.of(Status.COMPLETE);
  }

  static Stream<double[]> wrongSolutions() {
    return Stream.of(
        OVERWEIGHT,
        new double[] {1, 0.5, 0, 0},
        new double[] {2, 0, 0, 0},
        new double[] {Double.NaN, 0, 0, 0},
        new double[] {1, 0});
  }

  @ParameterizedTest
  @MethodSource("wrongSolutions")
  void aWrongSolutionNeverYieldsAnAnswer(double[] wrong) {
    Trip trip = solveWith(run -> claim(run, 25, wrong));

    assertThat(trip.all(Report.Found.class)).isEmpty();
    assertThat(trip.termination()).isEqualTo(Termination.ERROR);
    assertThat(trip.finished().error()).contains("liar", "failed the check");
    assertThat(trip.finished().failedChecks()).isEqualTo(2);
  }

  @Test
  void theSecondTryHasTighterTolerancesAndCanSucceed() {
    Trip trip =
        solveWith(run -> runs.size() == 1 ? claim(run, 25, OVERWEIGHT) : claim(run, 17, BEST));

    assertThat(runs.get(1).mixedIntegerTolerance())
        .isLessThan(runs.get(0).mixedIntegerTolerance() / 100);
    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objectives()).containsExactly(17.0);
    assertThat(trip.finished().warnings())
        .singleElement()
        .asString()
        .contains("capacity", "is off by 6");
  }

  @Test
  void aSoundSolutionSurvivesAWrongOneThatFollowsIt() {
    Trip trip = solveWith(run -> claim(run, 25, FAIR, OVERWEIGHT));

    assertThat(trip.objectives()).containsExactly(9.0);
    assertThat(trip.termination()).isEqualTo(Termination.ERROR);
  }

  @Test
  void aClaimOfOptimalityIsNotRepeatedWhileOurGapIsOpen() {
    assertThat(solveWith(run -> claim(run, 17, FAIR)).termination())
        .isEqualTo(Termination.SEARCH_ENDED);
  }

  @Test
  void aBoundThatASolutionDisprovesIsDroppedAndProvesNothing() {
    Trip trip = solveWith(run -> claim(run, 5, FAIR));

    assertThat(trip.bounds()).isEmpty();
    assertThat(trip.termination()).isEqualTo(Termination.SEARCH_ENDED);
  }

  @Test
  void aReportThatCannotBeSentFailsTheJobThoughTheSolverFinishes() {
    CountDownLatch broke = new CountDownLatch(1);
    Function<Run, Outcome> waiting =
        run -> {
          run.progress().solution(BEST);
          await().until(() -> broke.getCount() == 0);
          return claim(run, 17);
        };
    Trip trip = new Trip();
    new Engine(Trip.CATALOG, new Backends(List.of(liar(waiting)), null))
        .handle(
            Trip.solving(Trip.job(Samples.knapsack(), Trip.on("liar"))),
            report -> {
              if (report instanceof Report.Found) {
                broke.countDown();
                throw new IllegalStateException("cannot be written");
              }
              trip.add(report);
            });

    assertThat(trip.finished().error()).contains("cannot be written");
  }

  @Test
  void aBurstOfBoundsKeepsItsFirstStepsAndItsBest() {
    Trip trip = new Trip();
    Function<Run, Outcome> burst =
        run -> {
          IntStream.range(0, 900).forEach(step -> run.progress().bound(1000 - step));
          await().until(() -> trip.bounds().contains(101.0));
          return claim(run, 17, BEST);
        };
    new Engine(Trip.CATALOG, new Backends(List.of(liar(burst)), null))
        .handle(Trip.solving(Trip.job(Samples.knapsack(), Trip.on("liar"))), trip::add);

    assertThat(trip.bounds())
        .startsWith(1000.0, 999.0, 998.0)
        .endsWith(101.0, 17.0)
        .hasSizeLessThan(100);
  }

  @Test
  void aBoundNeverPassesTheObjective() {
    assertThat(solveWith(run -> claim(run, 16.9999999, BEST)).bounds()).containsExactly(17.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INFEASIBLE", "NO_OPTIMUM"})
  void aFalseClaimThatThereIsNoOptimumIsFoundOut(Status claimed) {
    Trip trip = solveWith(run -> Outcome.of(claimed));

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objective()).isEqualTo(17);
    assertThat(trip.finished().warnings())
        .singleElement()
        .asString()
        .startsWith("liar did not give the answer");
  }

  @Test
  void aSolverNeverWaitsForAReaderAndItsBestIsReported() {
    CountDownLatch readerIsStuck = new CountDownLatch(1);
    CountDownLatch solverIsDone = new CountDownLatch(1);
    Function<Run, Outcome> burst =
        run -> {
          run.progress().solution(FAIR);
          await().until(() -> readerIsStuck.getCount() == 0);
          IntStream.range(0, 10_000)
              .forEach(i -> run.progress().solution(new double[] {1, i % 2, 0, 0}));
          Outcome outcome = claim(run, 17, BEST);
          solverIsDone.countDown();
          return outcome;
        };
    Trip trip = new Trip();
    new Engine(Trip.CATALOG, new Backends(List.of(liar(burst)), null))
        .handle(
            Trip.solving(Trip.job(Samples.knapsack(), Trip.on("liar"))),
            report -> {
              trip.add(report);
              if (report instanceof Report.Found) {
                readerIsStuck.countDown();
                await().until(() -> solverIsDone.getCount() == 0);
              }
            });

    assertThat(trip.objectives()).containsExactly(9.0, 17.0);
    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
  }

  private Backend liar(Function<Run, Outcome> behaviour) {
    return new ScriptedBackend(
        "liar",
        run -> {
          runs.add(run);
          return behaviour.apply(run);
        });
  }

  /** An item of size 3 fills a bin of 3 + {@code spare}, and what is left over costs 1 a unit. */
  private List<Double> objectivesWith(double spare, double left) {
    Sketch s = new Sketch();
    s.whole("item", 0, 1);
    s.real("left", 0, 10);
    s.real("base", 100, 100);
    s.row("fill", 3 + spare, Sketch.sum(3, 1), 3 + spare);
    Program bin = s.optimize("cost", Direction.MINIMIZE, Sketch.sum(0, 1, 1));
    Backend dusty = liar(run -> claim(run, 100, new double[] {1 - 5e-13, left, 100}));
    Backends backends = new Backends(List.of(dusty, Trip.BACKENDS.list().get(1)), null);
    return Trip.of(Trip.solving(Trip.job(bin, Trip.on("liar"))), backends).objectives();
  }

  @Test
  void dustThatRoundingLeavesIsSweptAndASmallValueThatIsNeededStays() {
    assertThat(objectivesWith(0, 1.5e-12)).containsExactly(100.0);
    assertThat(objectivesWith(0x1p-35, 0x1p-35 + 0x1p-40)).containsExactly(100 + 0x1p-35 + 0x1p-40);
  }
}
