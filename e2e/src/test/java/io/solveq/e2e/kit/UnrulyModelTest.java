package io.solveq.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.support.Timed;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnrulyModelTest {
  private final Http http = TestStack.shared().http();

  private Job solve(String behaviour) {
    double seconds = behaviour.equals("never_return") ? 1.5 : 60;
    return http.solve(
        Map.of(
            "model",
            "unruly",
            "instance",
            Map.of("behaviour", behaviour),
            "options",
            Map.of("time_limit", seconds)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "throw | the depot is closed",
        "miss_key | stack has no key [nort]. The nearest is [north]",
        "throw_in_solution | the report is lost",
        "never_return | time limit"
      })
  @Timed
  void itFailsItsOwnJobAtTheAuthorsLineAndTheNextJobRuns(String behaviour, String message) {
    Job failed = solve(behaviour);

    assertThat(failed.state()).isEqualTo(JobState.FAILED);
    assertThat(failed.error()).contains(message);
    assertThat(http.get("/v1/jobs/" + failed.id() + "/log").text())
        .containsPattern("Unruly\\.java:\\d+");
    assertThat(failed.attempts()).hasSize(1);
    assertThat(solve("behave").objective()).isEqualTo(7);
  }
}
