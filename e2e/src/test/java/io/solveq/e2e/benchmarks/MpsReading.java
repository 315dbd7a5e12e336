package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Pointer;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.files.CoveringFile;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.files.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** From a file in the page cache to a model in memory. */
final class MpsReading {
  private MpsReading() {}

  static void measure(ResultTable results) throws Exception {
    Path file = CoveringFile.write(Benchmarks.FOLDER, 100);
    int nonzeros = read(file);
    Measurements.Measurement ours =
        () -> Measurements.seconds(() -> assertThat(read(file)).isEqualTo(nonzeros));
    Measurements.Measurement peer =
        () -> {
          Pointer highs = DirectSolvers.quietHighs();
          double seconds =
              Measurements.seconds(() -> DirectSolvers.HIGHS.readModel(highs, file.toString()));
          assertThat(DirectSolvers.HIGHS.getNumNz(highs)).isEqualTo(nonzeros);
          DirectSolvers.HIGHS.destroy(highs);
          return seconds;
        };
    String what = "Reading a " + Files.size(file) / 1_000_000 + " MB MPS file";
    results.ratio(
        what, "HiGHS's reader", Measurements.Pairs.of(3, ours, peer), "s", Target.atMost(1));
    Files.delete(file);
  }

  private static int read(Path file) throws IOException {
    return ProgramFiles.read(InputFile.of("model.mps", file)).program().rows().nonzeros();
  }
}
