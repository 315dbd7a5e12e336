package io.solveq.formats.internal.mps;

import io.solveq.formats.internal.algebraic.AlgebraicFormat;
import io.solveq.formats.internal.algebraic.Export;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.Spelling;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import io.solveq.program.internal.Program;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** MPS, fixed or free. It is written free, with the first stage as the objective. */
public final class MpsFormat extends AlgebraicFormat {
  private static final FileType TYPE =
      new FileType(
          "mps",
          "MPS",
          List.of("mps", "qps", "fmps", "freemps"),
          FileTypes.amongFirstLines(4, "(?i)ROWS|OBJSENSE?(\\s+M[A-Z]+)?|OBJNAME")
              .and(FileTypes.amongFirstLines(1, "(?is)(min|max).*").negate()));

  @Override
  public FileType type() {
    return TYPE;
  }

  @Override
  public String signature() {
    return "begins with NAME or ROWS";
  }

  @Override
  protected FileDraft parse(InputFile file, Encoding encoding, Supplier<FileDraft> drafts)
      throws IOException {
    return MpsReader.read(file, encoding, drafts);
  }

  @Override
  public Optional<BiConsumer<Program, OutputStream>> writer() {
    return Optional.of(
        (program, out) ->
            writeText(out, text -> new MpsWriter(new Export(program, Spelling.MPS), text).write()));
  }
}
