package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.RunningSolve.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.ResidentMemory;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Teams of real solvers in real processes. */
class TeamTest {
  private static final Program SMALL = Samples.marketSplit(false, 3, 14);
  private static final Program ENDLESS = Samples.marketSplit(false);
  private static final String SPRINT = "solveq.team.sprint";
  private static final String STALL = "solveq.stall";
  private static final Backends UNRULY = UnrulyMembers.backends();

  static final double OPTIMUM = 116;

  @BeforeEach
  void skipTheSprint() {
    System.setProperty(SPRINT, "0");
  }

  @AfterEach
  void restoreTheUsualTimes() {
    System.clearProperty(SPRINT);
    System.clearProperty(STALL);
  }

  private static String options(String more) {
    return "{'time_limit': 100, 'relative_gap': 0, " + more + "}";
  }

  private static List<String> joined(Trip trip) {
    return trip.log()
        .lines()
        .filter(line -> line.endsWith(" joins the team."))
        .map(line -> line.split(" ")[0])
        .toList();
  }

  @Test
  void aModelThatEndsWithinTheSprintHasNoTeam() {
    System.setProperty(SPRINT, "60");
    Trip trip = Trip.solve(SMALL, options("'threads': 2"));

    assertThat(trip.objective()).isEqualTo(OPTIMUM);
    assertThat(joined(trip)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "highs"})
  void withNoGapALargeConstantDoesNotEndTheSearch(String solver) {
    Program program = ENDLESS.copy();
    NamedObjective miss = program.stages().remove(0).objective();
    Formula shifted = Formulas.weighted(List.of(miss.formula(), Linear.constant(1e12)), 1, 1);
    program.stages().add(new Stage(new NamedObjective("shifted", miss.sense(), shifted), 1));
    String options = "{'time_limit': 100, 'relative_gap': 0, 'solver': '%s'}".formatted(solver);

    Trip trip =
        Trip.until(
            Trip.solving(Trip.job(program, options)),
            soFar -> soFar.objectives().size() > 1 && !soFar.bounds().isEmpty());

    assertThat(trip.termination()).as(trip.log()).isEqualTo(Termination.CANCELED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void twoBackEndsThatEachCloseTheGapConfirmIt(int threads) {
    Trip trip = Trip.solve(SMALL, options("'confirm': 'always', 'threads': " + threads));

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objective()).isEqualTo(OPTIMUM);
    assertThat(trip.finished().evidence().proof()).isEqualTo(Proof.CONFIRMED);
    assertThat(trip.finished().warnings()).isEmpty();
    assertThat(trip.log()).doesNotContain("second opinion");
    Finder finder = trip.last(Report.Found.class).by();
    assertThat(joined(trip)).contains(finder.name(), trip.last(Report.Bound.class).by());
    assertThat(finder.name()).startsWith(finder.solver());
    assertThat(trip.log()).contains("Solution 116 from " + finder.name(), "[highs:lean] ");
  }

  @ParameterizedTest
  @EnumSource(UnrulyMembers.Misdeed.class)
  void aMemberThatGoesWrongCostsThatMemberAlone(UnrulyMembers.Misdeed misdeed) {
    if (misdeed == UnrulyMembers.Misdeed.HANGS_WITH_HALF_THE_MEMORY) {
      // It keeps the others out until it has stalled, which would take a minute.
      System.setProperty(STALL, "3");
    }
    int ownMb = (int) (ResidentMemory.of(ProcessHandle.current().pid()) >> 20);
    String options =
        "{'time_limit': 100, 'relative_gap': 0, 'confirm': 'always', 'seed': %s, 'memory_limit_mb': %s}"
            .formatted(misdeed.ordinal(), ownMb + 900);
    Trip trip = Trip.of(Trip.solving(Trip.job(SMALL, options)), UNRULY);

    assertThat(trip.termination()).as(trip.log()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objective()).isEqualTo(OPTIMUM);
    assertThat(trip.last(Report.Bound.class).bound()).isEqualTo(OPTIMUM);
    assertThat(trip.finished().solverHangs()).isFalse();
    assertThat(trip.log())
        .containsPattern(
            switch (misdeed) {
              case CRASHES -> "highs:lean left the team, because its process aborted";
              case HANGS, HOARDS_MEMORY, HANGS_WITH_HALF_THE_MEMORY ->
                  "highs:lean (worked for|left the team)";
              case CLAIMS_A_FALSE_BOUND -> "highs:lean claimed a bound that a checked solution";
              case CLAIMS_INFEASIBLE -> "highs:lean .*because it called the formulation infeasible";
              case OFFERS_A_BROKEN_SOLUTION -> "A solution from highs:lean failed the check";
            });
  }

  @Test
  void aMemberThatOutgrowsTheJobsMemoryIsEndedAndTheJobGoesOn() {
    int ownMb = (int) (ResidentMemory.of(ProcessHandle.current().pid()) >> 20);
    String options =
        "{'time_limit': 100, 'threads': 2, 'seed': %s, 'memory_limit_mb': %s}"
            .formatted(UnrulyMembers.Misdeed.HOARDS_MEMORY.ordinal(), ownMb + 900);
    try (RunningSolve solve = new RunningSolve(ENDLESS, options, UNRULY)) {
      eventually(() -> solve.trip.log().matches("(?s).*highs:lean left the team[^\n]*memory.*"));
      eventually(() -> !solve.trip.objectives().isEmpty());

      assertThat(solve.cancel().termination()).isEqualTo(Termination.CANCELED);
    }
  }

  @Test
  void aStalledMemberMakesWayWhereThereIsNoRoomForAnother() {
    Program unsolved = Samples.plantedSplit();
    IntStream.range(60, 67).forEach(left -> unsolved.columns().setBounds(left, 0, 0));
    int ownMb = (int) (ResidentMemory.of(ProcessHandle.current().pid()) >> 20);
    String options =
        "{'time_limit': 16, 'threads': 2, 'seed': %s, 'memory_limit_mb': %s}"
            .formatted(UnrulyMembers.Misdeed.HANGS_WITH_HALF_THE_MEMORY.ordinal(), ownMb + 1000);
    try (RunningSolve solve = new RunningSolve(unsolved, options, UNRULY)) {
      solve.awaitLog("highs:lean left the team, to keep it within the job's memory.");
      eventually(() -> solve.trip.log().matches("(?s).*highs:lean left the team.* joins the .*"));
    }
  }

  @Test
  void aNamedSolverWithASeedAndALimitOnEffortGivesTheSameAnswerTwice() {
    String options =
        "{'solver': 'highs', 'seed': 1, 'threads': 1, 'confirm': 'never', 'solver_parameters': {'mip_max_nodes': 300}}";
    Trip first = Trip.solve(ENDLESS, options);
    Trip second = Trip.solve(ENDLESS, options);

    assertThat(first.termination()).isEqualTo(Termination.SEARCH_ENDED);
    assertThat(joined(first)).isEmpty();
    assertThat(ValuesByName.index(second.answer().values()))
        .isEqualTo(ValuesByName.index(first.answer().values()));
  }

  @Test
  void aJobWithLittleMemoryHasNoTeam() {
    Trip trip = Trip.solve(SMALL, "{'threads': 2, 'memory_limit_mb': 400}");

    assertThat(trip.objective()).isEqualTo(OPTIMUM);
    assertThat(joined(trip)).isEmpty();
  }

  @Test
  void eightThreadsFormATeamThatRunsAndStops() {
    Program program = ENDLESS.copy();
    program.columns().setKind(program.columns().size() - 1, ColumnKind.CONTINUOUS);
    try (RunningSolve solve = new RunningSolve(program, options("'threads': 8"))) {
      eventually(() -> joined(solve.trip).size() >= 8);
      eventually(() -> !solve.trip.objectives().isEmpty() && !solve.trip.bounds().isEmpty());
      Trip trip = solve.cancel();

      assertThat(trip.termination()).isEqualTo(Termination.CANCELED);
      assertThat(trip.finished().warnings()).isEmpty();
      assertThat(joined(trip))
          .doesNotHaveDuplicates()
          .contains("highs:lean", "cbc", "scip", "highs:neighbourhood");
    }
    eventually(() -> ProcessHandle.current().children().noneMatch(RunningSolve::isFrozen));
  }

  @Test
  void aConstraintProgramKeepsItsThreadsForCpSatAndGivesABorrowedCoreToItsNeighbourhoods() {
    Program program = ENDLESS.copy();
    program.addRule(
        Names.single("apart"), 0, new AllDifferent(List.of(Linear.column(0), Linear.column(1))));
    try (RunningSolve solve = new RunningSolve(program, options("'threads': 2"))) {
      solve.awaitLog("cp-sat joins the team");
      solve.send(new Command.Lend(1));
      solve.awaitLog("cp-sat:neighbourhood joins the team");

      assertThat(solve.cancel().log()).contains("The team has 2 cores", "The team has 3 cores");
    }
  }

  @Test
  void aNeighbourhoodSearchImprovesASolutionByItself() {
    Program program = Samples.plantedSplit();
    NamedObjective objective = program.stages().get(0).objective();
    double[] nothingTaken = new double[program.columns().size()];
    IntStream.range(0, 7).forEach(way -> nothingTaken[60 + way] = program.rows().upper(way));
    List<Double> found = new ArrayList<>(List.of(objective.formula().evaluate(nothingTaken)));
    StopSignal stop = StopSignal.after(60);
    SearchListener listener =
        values -> {
          assertThat(Checker.check(program, values, Tolerances.DEFAULT, 0).feasible()).isTrue();
          found.add(objective.formula().evaluate(values));
          // How many more it would find depends on how far the first one gets in its time.
          stop.raise(Termination.CANCELED);
        };
    SolveOptions options = Trip.job(program, "{}").options();

    Trip.BACKENDS.runHere(
        "highs",
        program,
        objective,
        new Run(
            options, Run.Care.NORMAL, Emphasis.NEIGHBOURHOOD, nothingTaken, stop, listener, 0, 0));

    assertThat(found)
        .hasSize(2)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void anLpGetsSimplexAndTheInteriorPointMethodAndEndsWithDuals() {
    Trip trip = Trip.solve(Samples.workshop(Direction.MAXIMIZE), options("'threads': 2"));

    assertThat(trip.objective()).isCloseTo(36, within(1e-7));
    assertThat(trip.finished().evidence().proof()).isEqualTo(Proof.CERTIFIED);
    assertThat(ValuesByName.index(trip.answer().duals()).get("plant[2]"))
        .isCloseTo(1.5, within(1e-7));
    assertThat(joined(trip)).contains("highs:interior-point");
  }

  @Test
  void aLargeLpThatIsStoppedKeepsAFeasiblePoint() {
    try (RunningSolve solve = new RunningSolve(Samples.slowLp(), options("'threads': 3"))) {
      solve.awaitLog(" from glop:heuristic");
      Trip trip = solve.cancel();

      assertThat(joined(trip)).contains("highs:interior-point", "cbc");
      assertThat(trip.answer().check().feasible()).isTrue();
      assertThat(trip.termination()).isEqualTo(Termination.CANCELED);
    }
  }

  @Test
  void twoBackEndsThatEachCloseAWideGapConfirmThatEnding() {
    Trip trip =
        Trip.solve(
            ENDLESS, "{'threads': 2, 'absolute_gap': 150, 'confirm': 'always', 'time_limit': 100}");

    assertThat(trip.termination()).isEqualTo(Termination.GAP_LIMIT);
    assertThat(trip.finished().evidence().proof()).isEqualTo(Proof.CONFIRMED);
    assertThat(trip.finished().warnings()).isEmpty();
  }
}
