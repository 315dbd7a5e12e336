package io.solveq.formats.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Public instances with published answers. Every method skips the test where they are absent. */
public final class Reference {
  private static final Path FOLDER = Path.of(System.getProperty("solveq.reference", "reference"));

  /** A row of the manifest. {@code objective} is null where there is no optimum. */
  public record Row(
      String file, String kind, String sense, String status, @Nullable Double objective) {
    public Path path() {
      return Reference.file(file);
    }

    public boolean isHard() {
      return status.equals("hard");
    }

    @Override
    public String toString() {
      return file;
    }
  }

  private Reference() {}

  /** Such as {@code jobshop/ft06.txt}. */
  public static Path file(String name) {
    assumeTrue(
        Files.isRegularFile(FOLDER.resolve("manifest.tsv")),
        "no reference instances in " + FOLDER + "; name their folder with -Dsolveq.reference");
    return FOLDER.resolve(name).toAbsolutePath().normalize();
  }

  public static String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of these kinds, or with none given, all. */
  public static List<Row> rows(String... kinds) {
    return rowsIn("").stream()
        .filter(row -> kinds.length == 0 || List.of(kinds).contains(row.kind()))
        .toList();
  }

  /** The rows of a folder that has a manifest of its own, such as {@code faults/}. */
  public static List<Row> rowsIn(String folder) {
    Path manifest = file(folder + "manifest.tsv");
    assumeTrue(Files.isRegularFile(manifest), "the reference instances have no " + manifest);
    return text(folder + "manifest.tsv")
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            c ->
                new Row(
                    folder + c[0], c[1], c[2], c[3], c[4].isEmpty() ? null : Double.valueOf(c[4])))
        .toList();
  }

  public static Row row(String file) {
    return rows().stream().filter(row -> row.file().equals(file)).findFirst().orElseThrow();
  }
}
