package io.solveq.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
  @TempDir Path folder;

  @Test
  void aFolderWithOtherFilesIsLeftAlone() throws IOException {
    Path precious = Files.createDirectories(folder.resolve("work/thesis"));

    assertThatThrownBy(() -> DataFolder.open(folder)).hasMessageContaining("not Solveq's");
    assertThat(precious).exists();
  }

  @Test
  void oneStackAtATimeHoldsAFolder() {
    DataFolder first = DataFolder.open(folder);

    assertThatThrownBy(() -> DataFolder.open(folder))
        .hasMessageContaining("in use by another stack");
    first.close();
    DataFolder.open(folder).close();
  }

  @Test
  void whatAKilledStackLeftIsEndedButNotAStrangerWithItsId() throws Exception {
    Process leftover = new ProcessBuilder("sleep", "60").start();
    Process stranger = new ProcessBuilder("sleep", "60").start();
    try {
      try (DataFolder killed = DataFolder.open(folder)) {
        killed.remember("kafka", leftover.toHandle());
        Files.writeString(
            killed.resolve("run/postgres.pid"), stranger.pid() + " 2001-01-01T00:00:00Z");
      }

      DataFolder.open(folder).close();

      assertThat(leftover.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(stranger.isAlive()).isTrue();
    } finally {
      leftover.destroyForcibly();
      stranger.destroyForcibly();
    }
  }
}
