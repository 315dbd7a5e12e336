package io.solveq.common.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkFolderTest {
  @TempDir Path given;

  private WorkFolder open() {
    return WorkFolder.open(
        new Settings(
            Map.of("SOLVEQ_WORK_DIR", given.toString(), "SOLVEQ_SOLVER_CLASSPATH", "lib/*")));
  }

  @Test
  void aStartRemovesWhatTheLastOwnerLeftAndNothingElse() throws IOException {
    Path operators = Files.createFile(given.resolve("notes.txt"));
    Files.createFile(Files.createDirectory(open().fresh("job")).resolve("instance"));

    assertThat(open().path()).isEmptyDirectory();
    assertThat(operators).exists();
  }

  @Test
  void deletingFollowsNoLink() throws IOException {
    Path kept = Files.createFile(Files.createDirectory(given.resolve("data")).resolve("kept"));
    WorkFolder folder = open();
    Files.createSymbolicLink(folder.fresh("link"), kept.getParent());

    WorkFolder.delete(folder.path());

    assertThat(folder.path()).doesNotExist();
    assertThat(kept).exists();
  }
}
