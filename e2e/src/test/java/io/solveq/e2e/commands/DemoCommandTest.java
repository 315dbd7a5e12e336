package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.cli.stack.Processes;
import io.solveq.e2e.support.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @Test
  void theDemoSolvesComparesListsAndLeavesNothing(@TempDir Path temporary) {
    Cli cli = new Cli(Map.of("TMPDIR", temporary.toString()));
    try (Cli.Running demo = cli.start("demo")) {
      demo.awaitOutput("is ready");
      List<ProcessHandle> family = Processes.withDescendants(demo.process().toHandle());
      assertThat(temporary).isNotEmptyDirectory();

      Cli.Result result = demo.awaitEnd().expect(0);

      assertThat(result.err()).containsPattern("objective \\d+ +bound \\d+ +gap ");
      assertThat(result.out())
          .contains("(minimize makespan)", "STEEPNESS", "jobshop/", "hiking/least_climb");
      assertThat(family).noneMatch(Processes::isRunning);
      assertThat(temporary).isEmptyDirectory();
    }
  }
}
