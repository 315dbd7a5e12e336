package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.SolveOptions;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.members.MemberPool;
import io.solveq.solvers.internal.team.Roster;
import java.util.concurrent.Future;
import java.util.function.Function;

/**
 * The lead's short run alone, in the solver process. Most models end within it, and so never pay
 * for a team.
 */
final class Sprint {
  /** A property with the sprint's seconds. Tests set it to 0, to have a team on any model. */
  private static final String SECONDS_PROPERTY = "solveq.team.sprint";

  private static final double SECONDS = 0.12;

  /** On one core a team starts over and takes turns, which costs about this much. */
  private static final double SECONDS_ON_ONE_CORE = 0.4;

  /** While the first member process starts, the lead may as well go on. */
  private static final double MORE_IF_COLD = 0.28;

  /** Larger programs never end within it, and their solvers are slow to stop. */
  private static final long LARGEST_SIZE = 200_000;

  /** From here on, the way to a member that is ready costs next to nothing beside the solve. */
  private static final long LARGEST_SIZE_IF_WARM = 20_000;

  private static final double LEAST_SECONDS_FOR_TEAM = 1.5;

  private Sprint() {}

  /** Whether a team is to follow the sprint, if the stage outlasts it. */
  static boolean leadsToTeam(StageContext stage) {
    SolveOptions options = stage.options();
    return options.solver().equals(SolveOptions.AUTO)
        && !options.heuristicsOnly()
        && stage.solvers().members().isPresent()
        && stage.stop().secondsLeft() >= LEAST_SECONDS_FOR_TEAM
        && TeamMemory.allowsTeam(stage)
        && Roster.existsFor(stage.features());
  }

  /** Runs the lead, and has a member process started if it looks as if one will be needed. */
  static <T> T run(StageContext stage, Function<StopSignal, T> lead) {
    MemberPool pool = stage.solvers().members().orElseThrow();
    boolean warm = pool.isWarm();
    double seconds = stage.options().threads() == 1 ? SECONDS_ON_ONE_CORE : SECONDS;
    double usual =
        stage.program().size() > (warm ? LARGEST_SIZE_IF_WARM : LARGEST_SIZE)
            ? 0
            : warm ? seconds : seconds + MORE_IF_COLD;
    String set = System.getProperty(SECONDS_PROPERTY);
    StopSignal stop = stage.stop().within(set == null ? usual : Double.parseDouble(set));
    if (warm) {
      return lead.apply(stop);
    }
    Future<?> warming = pool.warmUpAfter(seconds);
    try {
      return lead.apply(stop);
    } finally {
      warming.cancel(false);
    }
  }
}
