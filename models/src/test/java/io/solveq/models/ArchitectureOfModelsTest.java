package io.solveq.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bundled models are examples, so they keep to what a plugin can use. */
class ArchitectureOfModelsTest {
  private static final Path SOURCES = Path.of("src/main/java/io/solveq/models");
  private static final Pattern OPEN_TO_PLUGINS =
      Pattern.compile(
          "import (static )?(java|jakarta\\.validation|org\\.jspecify|io\\.solveq\\.models"
              + "|io\\.solveq\\.modeling(?!\\.internal))\\..*");

  /** These hand a file to one of the service's own parsers. */
  private static final Set<String> FILE_READERS = Set.of("mip", "cpsat", "TsplibFile.java");

  @Test
  void noModelImportsASolverOrTheKitsInternals() throws IOException {
    List<String> imports = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (FILE_READERS.stream()
            .noneMatch(name -> file.endsWith(name) || file.getParent().endsWith(name))) {
          Files.readAllLines(file).stream()
              .filter(line -> line.startsWith("import "))
              .forEach(imports::add);
        }
      }
    }

    assertThat(imports).isNotEmpty().allMatch(OPEN_TO_PLUGINS.asMatchPredicate());
  }
}
