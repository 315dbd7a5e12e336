package io.solveq.solvers.internal.solve;

import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Choice;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Other solvers start from the best solution, and run until their own bound is the stage's. */
final class SecondOpinions {
  private final StageContext stage;
  private final Effort effort;
  private boolean contested;

  SecondOpinions(StageContext stage, Effort effort) {
    this.stage = stage;
    this.effort = effort;
  }

  /** Returns why the bound is only claimed, for the case that it still is. */
  String ask(Choice lead, @Nullable Team team) {
    if (team != null) {
      // Its members go on from where they are, which is further than a new run would get.
      StopSignal stop = effort.budget(effort.risky);
      team.confirm(() -> isSettled(stop));
      if (isSettled(stop)) {
        return whyNot(stop);
      }
    }
    // Asking for a solver's version loads its library, which is not to count against the budget.
    if (others().findFirst().map(choice -> choice.backend().version()).isEmpty()) {
      if (effort.always || effort.risky) {
        settles(lead, Run.Care.PLAIN, effort.budget(effort.risky));
      }
      return stage.solvers().hasLostAny()
          ? "no other solver is left that takes this model"
          : "no other solver takes this model";
    }
    StopSignal stop = effort.budget(effort.risky);
    for (Run.Care care : List.of(Run.Care.NORMAL, Run.Care.TIGHT)) {
      if (others().anyMatch(choice -> settles(choice, care, stop))) {
        break;
      }
    }
    return whyNot(stop);
  }

  private String whyNot(StopSignal stop) {
    return !stop.isRaised()
        ? "no other solver reached it"
        : "no other solver reached it in the time that it had"
            + (effort.always ? "" : ". To wait for one, set confirm to always");
  }

  /** Whether one of them found no optimum at all. */
  boolean isContested() {
    return contested;
  }

  private Stream<Choice> others() {
    return stage
        .solvers()
        .others(
            stage.program(), stage.objective(), stage.probes().options(), stage.bound().backers());
  }

  private boolean settles(Choice choice, Run.Care care, StopSignal stop) {
    stage.reporter().log.line("Asking " + choice.solver() + " for a second opinion.");
    contested |=
        new CheckedRun(stage, choice, CheckedRun.Role.SECOND_OPINION, stop, () -> true)
            .run(care)
            .findsNoOptimum();
    return isSettled(stop);
  }

  private boolean isSettled(StopSignal stop) {
    return stop.isRaised() || !stage.incumbent().meetsGap() || !stage.bound().isOnlyClaimed();
  }
}
