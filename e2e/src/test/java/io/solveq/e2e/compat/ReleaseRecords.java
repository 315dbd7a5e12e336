package io.solveq.e2e.compat;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.db.internal.schema.Migrations;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What was recorded from each release. A record is never edited or refreshed. */
public final class ReleaseRecords {
  private static final Path FOLDER = TestStack.CHECKOUT.resolve("e2e/src/test/resources/compat");

  private ReleaseRecords() {}

  public static List<Path> recorded(String kind) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<Path> found =
          files.filter(file -> file.getFileName().toString().startsWith(kind)).sorted().toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  static Path ofThisRelease(String kind, String extension) {
    String version = Migrations.class.getPackage().getImplementationVersion();
    return FOLDER.resolve(kind + "-" + version + "." + extension);
  }
}
