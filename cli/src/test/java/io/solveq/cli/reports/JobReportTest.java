package io.solveq.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Explanation;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobReportTest {
  @Test
  void anExplanationWithNoMembersSaysSo() {
    assertThat(JobReport.heading(new Explanation(List.of(), false, List.of())))
        .contains("no cause");
  }
}
