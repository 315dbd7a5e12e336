package io.solveq.solvers.internal.solve;

import io.solveq.solvers.internal.backend.Outcome;

/**
 * Why a solver's run did not settle a stage. It was {@code imprecise} if tighter tolerances may
 * help, and is {@code faulty} unless all that is wrong is a gap.
 */
record Setback(String reason, boolean imprecise, boolean faulty) {
  static Setback breakdown(String reason) {
    return new Setback(reason, false, true);
  }

  static Setback of(StageContext stage, CheckedRun run, Outcome outcome) {
    if (stage.bound().isDisproved(run.name())) {
      return new Setback("a checked solution beats its bound", false, false);
    } else if (outcome.status() == Outcome.Status.INCONCLUSIVE) {
      return new Setback(outcome.detail(), false, stage.incumbent().values() == null);
    } else if (outcome.status() == Outcome.Status.FAILED
        || outcome.status() == Outcome.Status.REFUSED
        || outcome.status() == Outcome.Status.STALLED) {
      return breakdown(outcome.detail());
    } else if (run.fault() != null) {
      return new Setback("its solution failed the check: " + run.fault(), true, true);
    }
    return new Setback(
        run.awaitsCertificate()
            ? "its optimum has no duals that pass the check"
            : run.endedUnasked(outcome)
                ? "it claimed an optimum that no checked solution reaches"
                : "it had been stopped at another's bound, which was withdrawn",
        true,
        stage.incumbent().values() == null);
  }
}
