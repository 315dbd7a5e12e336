package io.solveq.e2e.files;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.e2e.support.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example that glpsol solves in a few seconds. It takes minutes, so it runs on request. */
class AllGlpkExamplesTrial {
  /** These print text and have no variables, or take long to translate. */
  private static final Set<String> NOT_MODELS =
      Set.of("cal.mod", "graph.mod", "sorting.mod", "huge.mod");

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(OtherSolvers.GLPK_EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".mod") && !NOT_MODELS.contains(name))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void whatGlpsolWritesHasItsOptimumHere(String example, @TempDir Path folder) {
    assumeTrue(GlpkExamplesTest.compare(folder, example) > 0, "glpsol proves no optimum in time");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theTextItselfHasGlpsolsOptimum(String example, @TempDir Path folder) {
    Path model = OtherSolvers.GLPK_EXAMPLES.resolve(example);
    OptionalDouble optimum = OtherSolvers.glpsol(folder, "--tmlim", "5", "-m", model.toString());
    assumeTrue(optimum.isPresent(), "glpsol proves no optimum in time");
    Solves.assertOptimum(
        Solves.http().solve(Solves.request("mathprog"), Http.Upload.of(model)),
        optimum.getAsDouble());
  }
}
