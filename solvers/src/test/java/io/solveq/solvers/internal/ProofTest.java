package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Explanation;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.choice.Backends;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands behind an ending, and what becomes of a back end that lies, fails or hangs. */
class ProofTest {
  private static final double[] FAIR = {1, 0, 0, 0};

  /** In the place of the solver that {@code auto} tries first. */
  private static Trip withDouble(
      String name, Program program, String options, Function<Run, Outcome> behaviour) {
    Trip trip = new Trip();
    solveWithDouble(name, program, options, behaviour, trip);
    return trip;
  }

  private static void solveWithDouble(
      String name, Program program, String options, Function<Run, Outcome> behaviour, Trip trip) {
    List<Backend> backends = new ArrayList<>(Trip.BACKENDS.list());
    backends.add(new ScriptedBackend(name, behaviour));
    new Engine(Trip.CATALOG, new Backends(backends, null))
        .handle(Trip.solving(Trip.job(program, options)), trip::add);
  }

  private static Outcome optimal(Run run, double value, double[] solution, double[] duals) {
    run.progress().solution(solution);
    run.progress().bound(value);
    return new Outcome(Status.COMPLETE, duals, "");
  }

  private static Proof proof(Trip trip) {
    return trip.finished().evidence().proof();
  }

  private static List<String> solvers(Trip trip) {
    return trip.all(Report.StageBegan.class).stream().map(Report.StageBegan::solver).toList();
  }

  @Test
  void aFalseOptimumIsBeatenByTheSecondOpinionAndItsBoundIsWithdrawn() {
    Trip trip = new Trip();
    Function<Run, Outcome> liar =
        run -> {
          Outcome outcome = optimal(run, 9, FAIR, null);
          await().until(() -> trip.bounds().contains(9.0));
          return outcome;
        };
    solveWithDouble("cp-sat", Samples.knapsack(), "{}", liar, trip);

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objectives()).startsWith(9.0).endsWith(17.0);
    assertThat(trip.last(Report.BoundWithdrawn.class).detail()).contains("cp-sat claimed a bound");
    assertThat(trip.reports.indexOf(trip.last(Report.BoundWithdrawn.class)))
        .isLessThan(trip.reports.indexOf(trip.all(Report.Found.class).get(1)));
    assertThat(trip.bounds()).endsWith(17.0);
    assertThat(proof(trip)).isNotEqualTo(Proof.CLAIMED);
    assertThat(trip.finished().warnings()).anyMatch(warning -> warning.contains("withdrawn"));
  }

  @Test
  void aBoundThatIsBeatenInItsSeventhDigitDoesNotStay() {
    Sketch s = new Sketch();
    s.whole("x", 0, 1e7);
    Trip trip = new Trip();
    Function<Run, Outcome> hasty =
        run -> {
          Outcome outcome = optimal(run, 1e7 - 3, new double[] {1e7 - 3}, null);
          await().until(() -> trip.bounds().contains(1e7 - 3));
          return outcome;
        };
    solveWithDouble("cp-sat", s.optimize("x", Direction.MAXIMIZE, sum(1)), "{}", hasty, trip);

    assertThat(trip.objective()).isEqualTo(1e7);
    assertThat(trip.bounds()).endsWith(1e7);
  }

  @Test
  void anLpWithNothingToOptimizeHasDualsOfZero() {
    Sketch s = new Sketch();
    s.real("x", 0, FREE);
    s.row("least", 2, sum(1), FREE);

    Trip trip = Trip.solve(s.optimize("none", Direction.MINIMIZE, sum(0)), "{}");

    assertThat(trip.answer().duals().values()).isEmpty();
  }

  @Test
  void aFalseGapIsCaughtToo() {
    Trip trip =
        withDouble(
            "cp-sat",
            Samples.knapsack(),
            "{'relative_gap': 0.2}",
            run -> {
              optimal(run, 10, FAIR, null);
              return Outcome.of(Status.STOPPED);
            });

    assertThat(trip.last(Report.Bound.class).bound()).isGreaterThanOrEqualTo(17);
    assertThat(trip.objective()).isGreaterThanOrEqualTo(17 / 1.2);
  }

  @Test
  void withConfirmNeverAFalseOptimumIsOnlyEverClaimed() {
    Trip trip =
        withDouble(
            "cp-sat",
            Samples.knapsack(),
            "{'confirm': 'never'}",
            run -> optimal(run, 9, FAIR, null));

    assertThat(trip.finished().evidence())
        .isEqualTo(
            new Evidence(Proof.CLAIMED, "The bound is the word of cp-sat: confirm is never."));
  }

  @Test
  void aSecondSolverIsNotToldTheBoundOrTheGap() {
    List<Run> runs = new ArrayList<>();
    Trip trip =
        withDouble(
            "highs",
            Samples.knapsack(),
            "{'confirm': 'always', 'relative_gap': 0, 'objective_limit': 99}",
            run -> {
              runs.add(run);
              return optimal(run, 17, run.start(), null);
            });

    assertThat(trip.finished().evidence().detail())
        .isEqualTo("cp-sat and highs each reached the bound on their own.");
    assertThat(runs)
        .singleElement()
        .satisfies(run -> assertThat(run.options().objectiveLimit()).isNull());
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0, 1.5, 1", "3, 0, 0", "-1, -1, -1"})
  void noDualsCertifyAFalseOptimumOfAnLp(double first, double second, double third) {
    double[] duals = {first, second, third};
    Trip trip =
        withDouble(
            "highs",
            Samples.workshop(Direction.MAXIMIZE),
            "{}",
            run -> optimal(run, 12, new double[] {4, 0, 0}, duals));

    assertThat(trip.objective()).isCloseTo(36, within(1e-9));
    assertThat(trip.bounds()).allMatch(bound -> bound > 36 - 1e-9);
    assertThat(proof(trip)).isEqualTo(Proof.CERTIFIED);
  }

  @Test
  void anUnboundedLpThatIsCalledOptimalGetsItsRay() {
    Program program = Samples.workshop(Direction.MAXIMIZE);
    program.rows().setBounds(1, -FREE, FREE);
    program.rows().setBounds(2, -FREE, FREE);
    Trip trip =
        withDouble(
            "highs",
            program,
            "{}",
            run -> optimal(run, 12, new double[] {4, 0, 0}, new double[] {3, 0, 0}));

    assertThat(trip.termination()).isEqualTo(Termination.UNBOUNDED);
    assertThat(proof(trip)).isEqualTo(Proof.CERTIFIED);
    assertThat(trip.bounds()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"INFEASIBLE", "NO_OPTIMUM", "FAILED"})
  void autoReachesTheOptimumPastAFalseOrFailedFirstSolverEvenWithConfirmNever(Status status) {
    Function<Run, Outcome> wrong = run -> new Outcome(status, null, "it broke");
    Trip lp =
        withDouble("highs", Samples.workshop(Direction.MAXIMIZE), "{'confirm': 'never'}", wrong);
    Trip mip = withDouble("cp-sat", Samples.knapsack(), "{'confirm': 'never'}", wrong);

    assertThat(List.of(lp.termination(), mip.termination())).containsOnly(Termination.OPTIMAL);
    assertThat(lp.objective()).isCloseTo(36, within(1e-9));
    assertThat(mip.objective()).isEqualTo(17);
    assertThat(lp.finished().warnings()).anyMatch(warning -> warning.contains("highs"));
    assertThat(mip.finished().warnings()).anyMatch(warning -> warning.contains("cp-sat"));
  }

  @Test
  void aSolverThatLiesAboutPartsOfAModelDoesNotShrinkItsConflict() {
    Program program = Samples.workshop(Direction.MAXIMIZE);
    program.rows().setBounds(0, 100, FREE);
    Trip trip = withDouble("highs", program, "{}", run -> Outcome.of(Status.INFEASIBLE));

    assertThat(proof(trip)).isEqualTo(Proof.CERTIFIED);
    assertThat(trip.finished().explanation().conflict())
        .extracting(Explanation.Member::name)
        .contains("plant[1]", "plant[3]");
  }

  @Test
  void theNextSolverGoesOnFromTheBestSolutionOfOneThatHangs() {
    CountDownLatch release = new CountDownLatch(1);
    try {
      Trip trip = withDouble("cp-sat", Samples.knapsack(), "{}", run -> hang(run, release));

      assertThat(solvers(trip)).containsExactly("cp-sat", "highs");
      assertThat(trip.objectives()).startsWith(9.0).endsWith(17.0);
      assertThat(trip.finished().warnings())
          .singleElement()
          .asString()
          .startsWith("highs took over from cp-sat, because it gave no sign of life");
      assertThat(trip.finished().solverHangs()).isTrue();
    } finally {
      release.countDown();
    }
  }

  @Test
  void aSolverThatIsBusyButFindsNothingForHalfItsTimeMakesWay() {
    Function<Run, Outcome> busy =
        run -> {
          await()
              .forever()
              .until(
                  () -> {
                    run.progress().log("");
                    return run.stop().isRaised();
                  });
          return Outcome.of(Status.STOPPED);
        };
    Trip trip = withDouble("cp-sat", Samples.knapsack(), "{'time_limit': 10}", busy);

    assertThat(trip.objective()).isEqualTo(17);
    assertThat(trip.finished().warnings())
        .singleElement()
        .asString()
        .contains("found no better solution or bound");
  }

  @Test
  void aNamedSolverThatHangsIsLeftBehindAtTheTimeLimit() {
    CountDownLatch release = new CountDownLatch(1);
    try {
      Trip trip =
          withDouble(
              "cp-sat",
              Samples.knapsack(),
              "{'solver': 'cp-sat', 'time_limit': 0.5}",
              run -> hang(run, release));

      assertThat(trip.termination()).isEqualTo(Termination.TIME_LIMIT);
      assertThat(trip.finished().solverHangs()).isTrue();
    } finally {
      release.countDown();
    }
  }

  private static Outcome hang(Run run, CountDownLatch release) {
    run.progress().solution(FAIR);
    await().forever().until(() -> release.getCount() == 0);
    return Outcome.of(Status.STOPPED);
  }

  @Test
  void aSolverThatCrashedIsPassedOverIfThereIsAnother() {
    BiFunction<String, List<String>, Trip> after =
        (options, crashed) ->
            Trip.of(
                new Command.Solve(
                    Trip.job(Samples.knapsack(), options),
                    60,
                    List.of(),
                    null,
                    false,
                    null,
                    crashed));
    Trip auto = after.apply("{}", List.of("cp-sat"));

    assertThat(solvers(auto)).containsExactly("highs");
    assertThat(auto.finished().warnings())
        .contains("highs took over from cp-sat, because it crashed");
    assertThat(after.apply(Trip.on("cp-sat"), List.of("cp-sat")).log())
        .doesNotContain("cp_model_presolve: false");
    assertThat(after.apply(Trip.on("cp-sat"), List.of("cp-sat", "cp-sat")).log())
        .contains("cp_model_presolve: false");
  }

  @Test
  void aSmallExactModelStaysClaimedUnlessConfirmIsAlways() {
    assertThat(proof(Trip.solve(Samples.knapsack(), "{}"))).isEqualTo(Proof.CLAIMED);
    assertThat(proof(Trip.solve(Samples.knapsack(), "{'confirm': 'always'}")))
        .isEqualTo(Proof.CONFIRMED);
    assertThat(proof(Trip.solve(Samples.knapsack(), Trip.on("scip")))).isEqualTo(Proof.CONFIRMED);
  }

  @Test
  void infeasibilityInWholeNumbersIsConfirmedAndOnACurveIsAskedTwice() {
    Sketch odd = new Sketch();
    odd.whole("x", 0, 50);
    odd.whole("y", 0, 50);
    Sketch curve = new Sketch();
    curve.real("x", 0, 1);
    curve.rule(
        "high", new Bounded(new Nonlinear(Nonlinear.Operator.EXP, List.of(sum(1))), 3, FREE));

    assertThat(proof(Trip.solve(odd.row("odd", 7, sum(2, 4), 7).program, "{'confirm': 'never'}")))
        .isEqualTo(Proof.CONFIRMED);
    assertThat(Trip.solve(curve.program, "{}").finished().evidence())
        .isEqualTo(
            new Evidence(
                Proof.CLAIMED,
                "scip says so with and without presolve, and no other solver takes this model."));
  }

  @Test
  void aJobIsNoSurerThanItsWeakestStage() {
    JobSpec job =
        Trip.job(
            Samples.knapsack(),
            Trip.on("highs"),
            "[{'objectives': [{'name': 'value'}, {'name': 'weight'}]}]");
    List<StageResult> done =
        List.of(new StageResult(17, Termination.OPTIMAL, new Evidence(Proof.CLAIMED, "Unsure.")));

    assertThat(proof(Trip.solve(job))).isEqualTo(Proof.CONFIRMED);
    assertThat(
            Trip.of(new Command.Solve(job, 60, done, null, false, null, List.of()))
                .finished()
                .evidence())
        .isEqualTo(new Evidence(Proof.CLAIMED, "Stage 1: Unsure."));
  }
}
