package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolveOptions;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The start of {@link HuntTrial}, on {@code auto} alone. */
class HuntTest {
  @ParameterizedTest
  @CsvSource({"400, false", "150, true"})
  void badlyWrittenModelsGetNoWrongAnswerAndNearlyAllGetOne(int count, boolean inTeam)
      throws Exception {
    HuntSettings settings = HuntSettings.orElse(count, List.of(SolveOptions.AUTO), 0);
    HuntTally tally = new Hunt(inTeam ? settings.withTeam() : settings).run();

    assertThat(tally.wrong()).isEmpty();
    assertThat(tally.unanswered(SolveOptions.AUTO)).hasSizeLessThanOrEqualTo(settings.count() / 50);
  }
}
