package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolveOptions;
import org.junit.jupiter.api.Test;

/** The long hunt. {@link HuntSettings} lists the system properties that change it. */
class HuntTrial {
  @Test
  void noSolverGivesAWrongAnswerAndAutoAnswersNinetyNinePercent() throws Exception {
    HuntSettings settings = HuntSettings.orElse(10_000, SolveOptions.SOLVERS, 150);
    HuntTally tally = new Hunt(settings).run();
    assertThat(tally.wrong().size()).as("wrong answers").isZero();
    assertThat(tally.unanswered(SolveOptions.AUTO).size())
        .as("models that auto left unanswered")
        .isLessThanOrEqualTo(settings.count() / 100);
  }
}
