package io.solveq.formats.internal.mps;

import io.solveq.formats.internal.algebraic.AlgebraicFormat;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.modeling.FileType;
import java.util.List;

/** MPS, fixed or free. It is written free, with the first stage as the objective. */
public final class MpsFormat extends AlgebraicFormat {
  private static final FileType TYPE =
      new FileType(
          "mps",
          "MPS",
          List.of("mps", "qps", "fmps", "freemps"),
          FileTypes.amongFirstLines(4, "(?i)ROWS|OBJSENSE?(\\s+M[A-Z]+)?|OBJNAME")
              .and(FileTypes.amongFirstLines(1, "(?is)(min|max).*").negate()));

  public MpsFormat() {
    super(TYPE, "begins with NAME or ROWS", MpsReader::read, MpsWriter::write);
  }
}
