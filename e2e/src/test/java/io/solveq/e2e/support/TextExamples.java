package io.solveq.e2e.support;

import java.io.File;
import java.util.Comparator;
import java.util.stream.Stream;

/** The models in examples/mathprog. */
public final class TextExamples {
  private TextExamples() {}

  /** The core first, as publishing takes them. */
  public static Http.Upload[] files(String model) {
    File folder = TestStack.CHECKOUT.resolve("examples/mathprog/" + model).toFile();
    return Stream.of(folder.listFiles())
        .sorted(
            Comparator.comparing((File file) -> !file.getName().equals("core.mod"))
                .thenComparing(File::getName))
        .map(file -> Http.Upload.of(file.toPath()))
        .toArray(Http.Upload[]::new);
  }
}
