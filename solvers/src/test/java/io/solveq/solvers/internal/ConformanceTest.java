package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Explanation;
import io.solveq.common.Fault;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.job.ValuesByName;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end must do alike, on the kinds of program that it takes. */
class ConformanceTest {
  private static final Program SLOW_LP = Samples.slowLp();
  private static final Set<String> LP_ONLY = Set.of("glop", "pdlp", "ipm");

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "highs", "scip", "cbc", "glop", "pdlp", "ipm"})
  @interface OnAll {}

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "highs", "scip", "cbc"})
  @interface OnInteger {}

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc", "glop", "pdlp", "ipm"})
  @interface OnContinuous {}

  /** Two variables from 0 to 10, whole only where the solver needs that. */
  private static Sketch pair(String solver) {
    Sketch s = new Sketch();
    ColumnKind kind = solver.equals("cp-sat") ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS;
    s.column("x", kind, 0, 10);
    s.column("y", kind, 0, 10);
    return s;
  }

  private static Program easy(String solver) {
    return LP_ONLY.contains(solver) ? Samples.workshop(Direction.MAXIMIZE) : Samples.knapsack();
  }

  private static Program endless(String solver) {
    return LP_ONLY.contains(solver) ? SLOW_LP : Samples.marketSplit(false);
  }

  @OnAll
  void reachesTheOptimumInBothSensesWithAConstantAndARange(String solver) {
    for (Direction sense : Direction.values()) {
      Sketch s = pair(solver).row("range", 2, sum(0.5, 0.5), 6).row("free", -FREE, sum(1, 1), FREE);
      Linear cost = Sum.of(sum(1.5, 2)).plus(Linear.constant(-7.25), 1).linear();
      Trip trip = Trip.solve(s.optimize("cost", sense, cost), Trip.on(solver));

      assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
      assertThat(trip.objective())
          .isCloseTo(sense == Direction.MINIMIZE ? -1.25 : 15.75, within(1e-6));
      assertThat(trip.last(Report.Bound.class).bound()).isCloseTo(trip.objective(), within(1e-6));
      assertThat(trip.last(Report.StageBegan.class).solver()).isEqualTo(solver);
      assertThat(trip.last(Report.StageBegan.class).solverVersion()).matches("\\d+\\.\\d+\\.\\d+");
      assertThat(trip.log().lines().count()).isGreaterThan(2);
    }
  }

  @OnAll
  void withNoObjectiveAnySolutionIsOptimal(String solver) {
    Trip trip = Trip.solve(pair(solver).row("sum", 7, sum(1, 1), 7).program, Trip.on(solver));

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.values()[0] + trip.values()[1]).isCloseTo(7, within(1e-5));
  }

  @OnAll
  void copesWithNoRowsNoColumnsAndBoundsThatCross(String solver) {
    assertThat(
            Trip.solve(pair(solver).optimize("x", Direction.MAXIMIZE, sum(1, -1)), Trip.on(solver))
                .objective())
        .isCloseTo(10, within(1e-6));
    assertThat(
            Trip.solve(
                    new Sketch().optimize("c", Direction.MINIMIZE, Linear.constant(3)),
                    Trip.on(solver))
                .objective())
        .isEqualTo(3);
    assertThat(
            Trip.solve(pair(solver).row("never", 1, Linear.ZERO, 2).program, Trip.on(solver))
                .termination())
        .isEqualTo(Termination.INFEASIBLE);
    Program crossed = pair(solver).program;
    crossed.columns().setBounds(1, 3, 2);
    assertThat(Trip.solve(crossed, Trip.on(solver)).finished().explanation().conflict())
        .extracting(Explanation.Member::text)
        .containsExactly("y >= 3", "y <= 2");
  }

  @OnAll
  void namesAMinimalConflictWithItsBounds(String solver) {
    Sketch s = pair(solver).row("harmless", -FREE, sum(1, 1), 50).row("lead", 4, sum(1, -1), FREE);
    Trip trip =
        Trip.solve(
            s.row("floor", 7, sum(0, 1), FREE).optimize("x", Direction.MINIMIZE, sum(1)),
            Trip.on(solver));

    assertThat(trip.termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(trip.objectives()).isEmpty();
    assertThat(trip.finished().explanation().minimal()).isTrue();
    assertThat(trip.finished().explanation().conflict())
        .extracting(Explanation.Member::text)
        .containsExactly("x - y >= 4", "y >= 7", "x <= 10");
  }

  @OnContinuous
  void tellsUnboundedFromInfeasibleWhenBothHaveARay(String solver) {
    Sketch s = pair(solver);
    s.real("up", 0, FREE);
    s.real("down", -FREE, 0);
    Program program =
        s.row("tied", -FREE, sum(0, 0, 1, 1), 5).optimize("up", Direction.MAXIMIZE, sum(1, 0, 1));
    Trip open = Trip.solve(program, Trip.on(solver));
    assertThat(open.termination()).isEqualTo(Termination.UNBOUNDED);
    assertThat(open.finished().explanation().unbounded())
        .extracting(Explanation.Member::text)
        .containsExactly("up can grow without limit", "down can fall without limit");

    s.row("more", 3, sum(1, -1), FREE).row("less", 3, sum(-1, 1), FREE);
    assertThat(Trip.solve(program, Trip.on(solver)).termination())
        .isEqualTo(Termination.INFEASIBLE);
  }

  @OnContinuous
  void aDualIsTheObjectivesChangePerUnitOfRightHandSide(String solver) {
    for (Direction sense : Direction.values()) {
      int sign = sense == Direction.MAXIMIZE ? 1 : -1;
      Answer answer = Trip.solve(Samples.workshop(sense), Trip.on(solver)).answer();

      var duals = ValuesByName.index(answer.duals());
      assertThat(new double[] {duals.get("plant[1]"), duals.get("plant[2]"), duals.get("plant[3]")})
          .containsExactly(new double[] {0, 1.5 * sign, sign}, within(1e-6));
      assertThat(ValuesByName.index(answer.reducedCosts()).get("make[garden gates]"))
          .isCloseTo(-3 * sign, within(1e-6));
    }
  }

  @OnAll
  void holdsEarlierStagesWithinTheirKeep(String solver) {
    Sketch s = pair(solver).row("shared", -FREE, sum(1, 1), 12);
    s.program.stages().add(new Stage(s.objective("x", Direction.MAXIMIZE, sum(1)), 0.7));
    Trip trip = Trip.solve(s.optimize("y", Direction.MAXIMIZE, sum(0, 1)), Trip.on(solver));

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.values()).containsExactly(new double[] {7, 5}, within(1e-5));
    assertThat(trip.last(Report.StageBegan.class).done().get(0).objective())
        .isCloseTo(10, within(1e-6));
  }

  @OnAll
  void endsAtItsTimeLimit(String solver) {
    Trip trip = Trip.solve(endless(solver), "{'solver': '" + solver + "', 'time_limit': 0.4}");

    assertThat(trip.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(trip.finished().time()).isGreaterThan(0.39);
  }

  /** The time limit is an hour, so a missed stop would show as a hang. */
  @OnAll
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void stopsJustBeforeAndJustAfterItsSearchBegins(String solver) {
    Command.Solve solve =
        Trip.solving(Trip.job(endless(solver), "{'solver': '" + solver + "', 'time_limit': 3600}"));

    assertThat(Trip.until(solve, trip -> true).termination()).isEqualTo(Termination.CANCELED);
    assertThat(Trip.until(solve, trip -> trip.log().lines().count() > 1).termination())
        .isEqualTo(Termination.CANCELED);
  }

  @OnInteger
  void streamsImprovingSolutionsAndBoundsInBothSensesAndKeepsTheBestOnCancel(String solver) {
    for (boolean maximize : new boolean[] {false, true}) {
      Trip trip =
          Trip.until(
              Trip.solving(Trip.job(Samples.marketSplit(maximize), Trip.on(solver))),
              sofar -> sofar.objectives().size() >= 2 && !sofar.bounds().isEmpty());

      Comparator<Double> better = maximize ? Comparator.naturalOrder() : Comparator.reverseOrder();
      assertThat(trip.termination()).isEqualTo(Termination.CANCELED);
      assertThat(trip.objectives())
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(better);
      assertThat(trip.bounds()).isSortedAccordingTo(better.reversed());
      assertThat(trip.last(Report.Bound.class).bound())
          .isCloseTo(maximize ? -100 : 100, within(1e-3));
    }
  }

  @OnInteger
  void stopsAtOurOwnGapsAndAtTheObjectiveLimit(String solver) {
    Program program = Samples.marketSplit(false);
    String on = "{'solver': '" + solver + "', 'time_limit': 60, ";

    Trip relative = Trip.solve(program, on + "'relative_gap': 0.6}");
    assertThat(relative.termination()).isEqualTo(Termination.GAP_LIMIT);
    assertThat(Gaps.relative(relative.objective(), relative.last(Report.Bound.class).bound()))
        .isBetween(1e-6, 0.6);

    Trip absolute = Trip.solve(program, on + "'absolute_gap': 150}");
    assertThat(absolute.termination()).isEqualTo(Termination.GAP_LIMIT);
    assertThat(absolute.objective()).isLessThan(250.1);

    Trip limit = Trip.solve(program, on + "'objective_limit': 250, 'threads': 2}");
    assertThat(limit.termination()).isEqualTo(Termination.OBJECTIVE_LIMIT);
    assertThat(limit.objective()).isLessThanOrEqualTo(250);
  }

  @OnInteger
  void heuristicsAloneFindASolutionAndProveNoOptimum(String solver) {
    Trip trip =
        Trip.until(
            Trip.solving(
                Trip.job(
                    Samples.marketSplit(false),
                    "{'solver': '" + solver + "', 'heuristics_only': true}")),
            sofar -> solver.equals("cp-sat") && !sofar.objectives().isEmpty());

    assertThat(trip.termination())
        .isEqualTo(solver.equals("cp-sat") ? Termination.CANCELED : Termination.SEARCH_ENDED);
    assertThat(trip.answer().check().feasible()).isTrue();
  }

  @OnAll
  void takesEveryOptionAndEverySafeParameter(String solver) {
    Backend backend =
        Trip.BACKENDS.list().stream().filter(b -> b.name().equals(solver)).findAny().orElseThrow();
    double best = Trip.solve(easy(solver), Trip.on(solver)).objective();
    String options =
        "{'solver': '%s', 'threads': 2, 'presolve': false, 'seed': %s, 'feasibility_tolerance': 1e-8, 'integrality_tolerance': 1e-8}"
            .formatted(solver, Set.of("pdlp", "ipm").contains(solver) ? 0 : 42);
    assertThat(Trip.solve(easy(solver), options).objective()).isCloseTo(best, within(1e-6));

    backend
        .parameters()
        .samples()
        .forEach(
            (name, value) -> {
              String own =
                  "{'solver': '%s', 'solver_parameters': {'%s': %s}}"
                      .formatted(solver, name, value);
              Report.Finished end = Trip.solve(easy(solver), own).finished();
              assertThat(end.error()).as(name).isNull();
              assertThat(end.warnings()).as(name).isEmpty();
            });
  }

  @OnAll
  void refusesAParameterThatCouldTouchAFile(String solver) {
    String options = "{'solver': '" + solver + "', 'solver_parameters': {'log/file': 'out.txt'}}";

    assertThat(Trip.of(new Command.Validate(Trip.job(easy(solver), options))).faults())
        .extracting(Fault::pointer)
        .containsExactly("/options/solver_parameters/log~1file");
    assertThat(Trip.solve(easy(solver), options).finished().error()).contains("log/file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'solver': 'cp-sat'} | /options/solver | such as make[doors]. Use auto, or highs or scip or cbc or glop or pdlp",
        "{'solver': 'gurobi'} | /options/solver | cp-sat, highs",
        "{'solver': 'pdlp', 'seed': 1} | /options/seed | pdlp makes no random choices",
        "{'solver': 'glop', 'heuristics_only': true} | /options/heuristics_only | glop has no heuristics",
        "{'heuristics_only': true} | /options/heuristics_only | no heuristics",
        "{'solver_parameters': {'solver': 'ipm'}} | /options/solver_parameters | Name the solver",
        "{'solver': 'glop', 'solver_parameters': {'initial_basis': 'NONE x: 1'}} | /options/solver_parameters/initial_basis | one of TRIANGULAR",
        "{'solver': 'highs', 'solver_parameters': {'mip_max_nodes': 1.5}} | /options/solver_parameters/mip_max_nodes | a whole number"
      })
  void whatCannotBeHonouredIsRefusedByName(String options, String pointer, String words) {
    List<Fault> faults =
        Trip.of(new Command.Validate(Trip.job(Samples.workshop(Direction.MAXIMIZE), options)))
            .faults();

    assertThat(faults).extracting(Fault::pointer).containsExactly(pointer);
    assertThat(faults.get(0).detail()).contains(words);
  }
}
