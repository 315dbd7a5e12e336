package io.solveq.formats.internal.lp;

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
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The LP format of CPLEX. It is written with the first stage as the objective. */
public final class LpFormat extends AlgebraicFormat {
  /** A modeling language may begin with "minimize" too, but its statements end in semicolons. */
  private static final Predicate<FileType.Start> STATEMENTS =
      FileTypes.amongFirstLines(20, ".*;")
          .and(
              FileTypes.amongFirstLines(20, "(?i)subject\\s+to|such\\s+that|s\\.?t\\.?|bounds|end")
                  .negate());

  private static final FileType TYPE =
      new FileType(
          "lp",
          "CPLEX LP",
          List.of("lp"),
          FileTypes.amongFirstLines(1, "(?i)(min|max)(imi[sz]e|imum)?(\\s+[^\\s:;,].*|\\\\.*)?")
              .and(STATEMENTS.negate()));

  @Override
  public FileType type() {
    return TYPE;
  }

  @Override
  public String signature() {
    return "begins with Minimize or Maximize";
  }

  @Override
  protected FileDraft parse(InputFile file, Encoding encoding, Supplier<FileDraft> drafts)
      throws IOException {
    return LpReader.read(file, encoding, drafts);
  }

  @Override
  public Optional<BiConsumer<Program, OutputStream>> writer() {
    return Optional.of(
        (program, out) ->
            writeText(out, text -> new LpWriter(new Export(program, Spelling.LP), text).write()));
  }
}
