package io.solveq.e2e.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlpkExamplesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"transp.mod", "maxflow.mod", "fctp.mod", "cf12a.mod", "queens.mod", "prod.mod"})
  void whatGlpsolWritesFromItsExamplesHasItsOptimumHere(String example) {
    assertThat(compare(folder, example)).as("formats compared").isEqualTo(3);
  }

  @Test
  void anMpsFileWithRemarksAndBlankFieldsHasItsOptimumHere() {
    Path file = OtherSolvers.GLPK_EXAMPLES.resolve("alloy.mps");
    OtherSolvers.require(Files.exists(file), "GLPK's folder of examples");
    double optimum = OtherSolvers.glpsol(folder, "--mps", file.toString()).orElseThrow();
    Solves.assertOptimum(Solves.http().solve(Solves.request("mip"), Http.Upload.of(file)), optimum);
  }

  /**
   * Each file is held against glpsol's optimum of that same file, since its MPS files lose the
   * sense. Returns how many of the three glpsol solved in time.
   */
  static int compare(Path folder, String example) {
    Path model = OtherSolvers.GLPK_EXAMPLES.resolve(example);
    OtherSolvers.require(Files.exists(model), "GLPK's folder of examples");
    OtherSolvers.glpsol(
        folder,
        "--tmlim",
        "0",
        "-m",
        model.toString(),
        "--wlp",
        "lp",
        "--wmps",
        "mps",
        "--wfreemps",
        "freemps");
    int compared = 0;
    for (String format : List.of("lp", "mps", "freemps")) {
      OptionalDouble optimum = OtherSolvers.glpsol(folder, "--tmlim", "3", "--" + format, format);
      if (optimum.isPresent()) {
        Job job =
            Solves.http().solve(Solves.request("mip"), Http.Upload.of(folder.resolve(format)));
        Solves.assertOptimum(job, optimum.getAsDouble());
        compared++;
      }
    }
    return compared;
  }
}
