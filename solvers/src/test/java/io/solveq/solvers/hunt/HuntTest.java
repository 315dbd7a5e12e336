package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolveOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The start of {@link HuntTrial}, on {@code auto} alone. */
class HuntTest {
  @Test
  void badlyWrittenModelsGetNoWrongAnswerAndNearlyAllGetOne() throws Exception {
    HuntSettings settings = HuntSettings.orElse(400, List.of(SolveOptions.AUTO), 0);
    HuntTally tally = new Hunt(settings).run();
    assertThat(tally.wrong()).isEmpty();
    assertThat(tally.unanswered(SolveOptions.AUTO)).hasSizeLessThanOrEqualTo(settings.count() / 50);
  }
}
