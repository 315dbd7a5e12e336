package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.SolveOptions;
import io.solveq.solvers.hunt.HuntVerdict.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what earlier hunts caught. To keep a failure, copy its shrunk file into the folder. */
class KeptFailuresTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "hunt");

  @AutoClose private static final Driver DRIVER = new Driver(HuntSettings.childClasspath());

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void autoIsRightAndNoSolverIsWrong(Path file) throws IOException {
    String text = Files.readString(file);
    Judge judge = Judge.of(LpParser.parse(text));
    assertThat(judge.knowsTheTruth()).isTrue();
    for (String solver : SolveOptions.SOLVERS) {
      Response response = DRIVER.solve(text, solver);
      Kind kind = judge.verdict(response).kind();
      assertThat(solver.equals(SolveOptions.AUTO) ? kind == Kind.RIGHT : !kind.isWrong())
          .withFailMessage(
              "%s is %s, but on %s it gets %s: %s",
              file.getFileName(), judge.truth(), solver, kind, response)
          .isTrue();
    }
  }
}
