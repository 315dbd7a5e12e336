package io.solveq.solvers.internal.team;

import static io.solveq.common.internal.SolverName.CBC;
import static io.solveq.common.internal.SolverName.CP_SAT;
import static io.solveq.common.internal.SolverName.GLOP;
import static io.solveq.common.internal.SolverName.HIGHS;
import static io.solveq.common.internal.SolverName.IPM;
import static io.solveq.common.internal.SolverName.PDLP;
import static io.solveq.common.internal.SolverName.SCIP;

import io.solveq.common.internal.SolverName;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import java.util.ArrayList;
import java.util.List;

/** Who may play on a program. That follows from what the program contains, and from its threads. */
public final class Roster {
  /** With all integers and this many threads, CP-SAT gets all but three for its own portfolio. */
  private static final int THREADS_FOR_PORTFOLIO = 5;

  private final List<TeamPlace> places = new ArrayList<>();

  /** The kinds that are repeated, with other seeds, while there are cores for more. */
  private final List<TeamPlace> repeated = new ArrayList<>();

  private final boolean linearProgram;

  /** {@code lead} is the back end that {@code auto} would run alone. */
  public Roster(
      Features features, String lead, boolean anySolutionWillDo, boolean risky, int threads) {
    linearProgram = features.isLinearProgram();
    boolean cpSatLeads = lead.equals(CP_SAT.id());
    if (linearProgram) {
      forLinearProgram();
    } else if (cpSatLeads && (anySolutionWillDo || !features.hasOnly(Feature.INTEGER))) {
      forConstraintProgram(threads);
    } else {
      forMixedIntegers(features, cpSatLeads, risky, threads);
    }
  }

  /** Curves are left to the one solver that is good at them. */
  public static boolean existsFor(Features features) {
    return !features.hasAny(
        Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC, Feature.NONLINEAR, Feature.LAZY);
  }

  private void forLinearProgram() {
    add(HIGHS, Emphasis.INTERIOR_POINT, 1);
    add(CBC, Emphasis.USUAL, 1);
    add(GLOP, Emphasis.HEURISTIC, 0.04);
    add(HIGHS, Emphasis.USUAL, 0.04);
    add(IPM, Emphasis.USUAL, 0.04);
    add(PDLP, Emphasis.USUAL, 0.02);
  }

  private void forConstraintProgram(int threads) {
    places.add(new TeamPlace(CP_SAT, Emphasis.USUAL, threads, 0, 1));
    repeated.add(add(CP_SAT, Emphasis.NEIGHBOURHOOD, 0.2));
    repeated.add(add(CP_SAT, Emphasis.HEURISTIC, 0.15));
    add(HIGHS, Emphasis.LEAN, 0.1);
    add(CP_SAT, Emphasis.BOUND, 0.1);
    add(SCIP, Emphasis.USUAL, 0.05);
  }

  private void forMixedIntegers(Features features, boolean cpSatLeads, boolean risky, int threads) {
    boolean whole = !features.hasAny(Feature.CONTINUOUS);
    if (whole) {
      boolean portfolio = threads >= THREADS_FOR_PORTFOLIO;
      double promise = portfolio ? 1 : cpSatLeads ? 0.55 : 0.3;
      places.add(new TeamPlace(CP_SAT, Emphasis.USUAL, portfolio ? threads - 3 : 1, 0, promise));
    }
    TeamPlace lean = add(HIGHS, Emphasis.LEAN, 1);
    // CBC is the first to be misled by risky numbers.
    if (!risky) {
      add(CBC, Emphasis.USUAL, 0.8);
    }
    repeated.add(add(HIGHS, Emphasis.NEIGHBOURHOOD, 0.6));
    repeated.add(lean);
    // It branches on sets and indicators itself, and stands in for CBC.
    double scip = features.hasAny(Feature.SOS, Feature.INDICATOR) ? 1 : risky ? 0.8 : 0.5;
    repeated.add(add(SCIP, Emphasis.USUAL, scip));
    add(HIGHS, Emphasis.USUAL, 0.25);
    add(SCIP, Emphasis.HEURISTIC, 0.1);
  }

  private TeamPlace add(SolverName solver, Emphasis emphasis, double promise) {
    places.add(new TeamPlace(solver, emphasis, 1, 0, promise));
    return places.get(places.size() - 1);
  }

  /** The methods for an LP show nothing on the way by which they could be judged. */
  public boolean judgesByProgress() {
    return !linearProgram;
  }

  /** For an LP, only the primal simplex method has feasible points long before its end. */
  public boolean isLastResort(TeamPlace place) {
    return linearProgram && place.solver() == GLOP;
  }

  /** The first places, and more of them for more cores. A later call never returns fewer. */
  public List<TeamPlace> placesFor(int cores) {
    while (!repeated.isEmpty() && places.stream().mapToInt(TeamPlace::threads).sum() < cores + 2) {
      TeamPlace last = repeated.remove(0);
      TeamPlace next = new TeamPlace(last.solver(), last.emphasis(), 1, last.copy() + 1, 0.05);
      places.add(next);
      repeated.add(next);
    }
    return List.copyOf(places);
  }
}
