package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.SolveOptions;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.conditioning.Risks;
import org.jspecify.annotations.Nullable;

/** How much a stage spends on backing its bound: little on a plain model, more on risky numbers. */
final class Effort {
  /** Up to this many variables and nonzeros, a second solver is done in a moment. */
  private static final int TINY = 200;

  /** Up to this size, an exact solver's word is enough by default. */
  private static final int SMALL = 20_000;

  private static final double SECONDS_IF_TINY = 1;
  private static final double SECONDS_IF_PLAIN = 0.05;
  private static final double SHARE_IF_PLAIN = 0.08;
  private static final double SECONDS_IF_RISKY = 2;
  private static final double SHARE_IF_RISKY = 0.5;

  final boolean never;
  final boolean always;
  final boolean tiny;
  final boolean risky;
  private final @Nullable String trusted;
  private final StageContext stage;
  private final double began;

  /** Warns of the risks that matter to the first solver. */
  Effort(StageContext stage, Choice first, boolean inTeam) {
    this.stage = stage;
    this.began = stage.reporter().elapsed();
    this.never = stage.options().confirm().equals(SolveOptions.NEVER);
    this.always = stage.options().confirm().equals(SolveOptions.ALWAYS);
    this.tiny = first.program().size() <= TINY;
    boolean exact = first.search().isExact();
    this.trusted = exact && first.program().size() <= SMALL && !always ? first.solver() : null;
    if (exact) {
      this.risky = inTeam && Risks.of(stage.program(), stage.objective()).any();
    } else {
      Risks risks = Risks.of(stage.program(), stage.objective());
      risks.warnings().forEach(stage.findings()::warn);
      // A solver in whole numbers is inexact only where they are large enough to overflow.
      this.risky = risks.any() || first.backend().has(Backend.Trait.WHOLE_NUMBERS);
    }
  }

  /** Whether the bound has the word of a solver that is exact on this small program. */
  boolean trustsExactSolver() {
    return trusted != null && stage.bound().backers().contains(trusted);
  }

  /** A budget that starts now. */
  StopSignal budget(boolean suspect) {
    double spent = stage.reporter().elapsed() - began;
    double usual =
        suspect
            ? SECONDS_IF_RISKY + SHARE_IF_RISKY * spent
            : (tiny ? SECONDS_IF_TINY : SECONDS_IF_PLAIN) + SHARE_IF_PLAIN * spent;
    double seconds = never ? 0 : always ? Double.POSITIVE_INFINITY : usual;
    // Later stages need time too.
    return stage
        .stop()
        .within(Math.min(seconds, stage.stop().secondsLeft() / (stage.plan().isLast() ? 1 : 2)));
  }
}
