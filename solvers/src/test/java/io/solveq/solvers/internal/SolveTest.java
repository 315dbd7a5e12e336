package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Sos;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  private static final String LIGHTEST =
      "[{'objectives': [{'name': 'value', 'keep': 0.9}, {'name': 'weight'}]}]";

  private static NamedValues ones(String... names) {
    return new NamedValues(
        List.of(names), DoubleStream.generate(() -> 1).limit(names.length).toArray());
  }

  private static Trip from(JobSpec job, NamedValues start, boolean partial) {
    return Trip.of(new Command.Solve(job, 60, List.of(), start, partial, null, List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "highs", "scip"})
  void aStartThatChecksIsTheFirstSolutionAlsoWhereRulesAreLowered(String solver) {
    Program program = Samples.knapsack();
    program
        .rules()
        .add(
            new NamedRule(
                Names.single("either"), 0, new Sos(1, new int[] {2, 3}, new double[] {1, 2})));
    Trip trip = from(Trip.job(program, Trip.on(solver)), ones("pack[1]", "pack[9]"), false);

    assertThat(trip.objectives()).startsWith(7.0).endsWith(17.0);
    assertThat(trip.finished().warnings()).isEmpty();
  }

  @Test
  void aStartThatNoLongerChecksIsRepairedAndNeverShown() {
    Trip trip = from(Trip.job(Samples.knapsack(), "{}"), ones("pack[0]", "pack[2]"), false);

    assertThat(trip.log())
        .contains("The start is only a hint, since capacity", "The start led to a solution");
    assertThat(trip.objectives().get(0)).isIn(8.0, 9.0);
    assertThat(trip.finished().failedChecks()).isZero();
  }

  @Test
  void aPartialHintIsCompletedAndItsUnknownNamesAreMentioned() {
    Trip trip = from(Trip.job(Samples.knapsack(), "{}"), ones("pack[2]", "sack[1]"), true);

    assertThat(trip.objectives()).startsWith(8.0, 15.0).endsWith(17.0);
    assertThat(trip.finished().warnings()).singleElement().asString().contains("sack[1]");
  }

  @Test
  void theModelsOwnHintIsUsedWhenThereIsNoStart() {
    Program program = Samples.knapsack();
    program.hints().put(2, 1);

    assertThat(Trip.solve(program, "{}").objectives()).startsWith(8.0).endsWith(17.0);
  }

  @Test
  void eachStageBeginsWithTheSolutionOfTheLast() {
    Trip trip = Trip.solve(Trip.job(Samples.knapsack(), "{}", LIGHTEST));

    assertThat(trip.objectives()).endsWith(17.0, 10.0, 9.0);
    assertThat(trip.answer().objectives()).isEqualTo(Map.of("value", 16.0, "weight", 9.0));
  }

  @Test
  void aResumedJobSkipsItsFinishedStagesAndRemembersHowTheyEnded() {
    JobSpec job = Trip.job(Samples.knapsack(), "{}", LIGHTEST);
    List<StageResult> done = List.of(new StageResult(10, Termination.GAP_LIMIT, null));
    Trip trip =
        Trip.of(
            new Command.Solve(job, 60, done, ones("pack[0]", "pack[3]"), false, 5.0, List.of()));

    assertThat(trip.all(Report.StageBegan.class))
        .extracting(Report.StageBegan::objective)
        .containsExactly("weight");
    assertThat(trip.objectives()).containsExactly(6.0, 5.0);
    assertThat(trip.bounds()).isEmpty();
    assertThat(trip.termination()).isEqualTo(Termination.GAP_LIMIT);
  }

  @Test
  void theObjectiveShownIsMeasuredFromTheDecisionsNotFromASlackHelper() {
    Sketch s = new Sketch();
    s.whole("x", 2, 9);
    s.whole("peak", 0, 100);
    s.row("peak_above", 0, sum(-1, 1), FREE);
    s.program
        .stages()
        .add(new Stage(new NamedObjective("peak", Direction.MINIMIZE, sum(0, 1), v -> v[0]), 1));
    NamedValues slack = new NamedValues(List.of("x", "peak"), new double[] {4, 100});

    assertThat(from(Trip.job(s.program, "{}"), slack, false).objectives())
        .startsWith(4.0)
        .endsWith(2.0);
  }

  @Test
  void aStopBetweenAcceptingAndRunningIsNotLost() {
    Trip trip = new Trip();
    Engine engine = new Engine(Trip.CATALOG, Trip.BACKENDS);
    Runnable solve =
        engine.accept(
            Trip.solving(Trip.job(Samples.marketSplit(false), "{'time_limit': 5}")),
            trip::add,
            () -> {});
    engine.handle(new Command.Stop(Termination.MEMORY_LIMIT), trip::add);
    solve.run();

    assertThat(trip.termination()).isEqualTo(Termination.MEMORY_LIMIT);
  }

  @Test
  void aModelsOwnMethodIsCheckedLikeAnySolverAndProvesNothing() {
    OwnMethod greedy =
        new OwnMethod(
            "greedy",
            false,
            host ->
                Stream.of(
                        new double[] {0, 1, 1, 0},
                        new double[] {1, 1, 1, 1},
                        new double[] {0, 0, 0, 1})
                    .forEach(host::offer));
    String word = ScriptedModel.register(Samples.knapsack(), greedy);
    Trip own = Trip.solve(Trip.scripted(word, "{}", "[]"));

    assertThat(own.last(Report.StageBegan.class).solver()).isEqualTo("greedy");
    assertThat(own.objectives()).containsExactly(15.0);
    assertThat(own.finished().failedChecks()).isEqualTo(1);
    assertThat(own.termination()).isEqualTo(Termination.SEARCH_ENDED);
    assertThat(Trip.solve(Trip.scripted(word, Trip.on("highs"), "[]")).objective()).isEqualTo(17);
  }

  @Test
  void aLongLogKeepsItsStartAndItsEnd() {
    String log = Trip.solve(Trip.scripted("flood", "{}", "[]")).log();

    assertThat(log.length()).isLessThan(700_000);
    assertThat(log)
        .startsWith("about to flood")
        .contains("are left out", "line 49999", "status: OPTIMAL");
  }

  @Test
  void aBigMultiplierCannotSmuggleFlowPastAClosedSwitch() {
    Sketch s = new Sketch();
    s.real("flow", 0, FREE);
    s.whole("open", 0, 1);
    s.row("need", 1, sum(1), FREE).row("only_if_open", -FREE, sum(1, -1e7), 0);
    Program program = s.optimize("cost", Direction.MINIMIZE, sum(1, 100));

    for (String solver : List.of("highs", "scip")) {
      Trip trip = Trip.solve(program, "{'solver': '" + solver + "', 'presolve': false}");
      assertThat(trip.objectives()).as(solver).containsOnly(101.0);
    }
  }

  @Test
  void cpSatRefusesACoefficientThatItWouldHaveToRound() {
    Sketch s = new Sketch();
    s.whole("x", 0, 1000);
    Program program =
        s.row("round", -FREE, sum(Math.PI), 100).optimize("x", Direction.MAXIMIZE, sum(1));

    assertThat(Trip.solve(program, Trip.on("cp-sat")).finished().error())
        .contains("round has coefficients that no multiplier makes whole", "highs or scip");
    assertThat(Trip.solve(program, "{}").objective()).isEqualTo(31);
  }

  @Test
  void aConvexObjectiveGoesToTheInteriorPointMethodAndAnyOtherCurveToScip() {
    for (double cross : new double[] {1.5, 6}) {
      Sketch s = new Sketch();
      s.real("x", -1, 1);
      s.real("y", -1, 1);
      Quadratic form =
          new Quadratic(
              sum(-1), new int[] {0, 0, 1}, new int[] {0, 1, 1}, new double[] {2, cross, 0.5});
      Trip trip = Trip.solve(s.optimize("f", Direction.MINIMIZE, form), Trip.on("auto"));

      assertThat(trip.last(Report.StageBegan.class).solver()).isEqualTo(cross < 2 ? "ipm" : "scip");
      assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
      assertThat(trip.objective()).isCloseTo(cross < 2 ? -2.0 / 7 : -4.5, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"EXP, 0.693147", "LOG, 7.389056", "SQRT, 4"})
  void scipSolvesNonlinearConstraintsGlobally(Nonlinear.Operator function, double largest) {
    Sketch s = new Sketch();
    s.real("x", 0.1, 50);
    s.rule("curve", new Bounded(new Nonlinear(function, List.of(sum(1))), -FREE, 2));

    assertThat(Trip.solve(s.optimize("x", Direction.MAXIMIZE, sum(1)), Trip.on("auto")).objective())
        .isCloseTo(largest, within(1e-5));
  }

  @Test
  void anExactStartIsNotGivenUpForAGainThatOnlyTheToleranceAllows() {
    Sketch s = new Sketch();
    IntStream.range(0, 4).forEach(i -> s.real("spend[" + i + "]", 1, 100));
    s.row("budget", -FREE, sum(1, 1, 1, 1), 100);
    List<Formula> gains =
        IntStream.range(0, 4)
            .<Formula>mapToObj(
                i -> new Nonlinear(Nonlinear.Operator.LOG, List.of(Linear.column(i))))
            .toList();
    Program program =
        s.optimize("gain", Direction.MAXIMIZE, Formulas.weighted(gains, 100, 200, 300, 400));
    IntStream.range(0, 4).forEach(i -> program.hints().put(i, 10 * (i + 1)));
    Trip trip = Trip.solve(program, Trip.on("scip"));

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.values()).containsExactly(10, 20, 30, 40);
  }

  @Test
  void aSemiContinuousVariableNeedsNoUpperBound() {
    Sketch s = new Sketch();
    s.column("batch", ColumnKind.SEMI_CONTINUOUS, 5, FREE);
    Program program = s.row("some", 1, sum(1), FREE).optimize("batch", Direction.MINIMIZE, sum(1));

    assertThat(Trip.solve(program, "{}").objective()).isCloseTo(5, within(1e-6));
    assertThat(Trip.solve(program, Trip.on("highs")).finished().error())
        .contains("batch becomes linear only if", "scip");
  }
}
