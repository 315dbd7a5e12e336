package io.solveq.formats.internal.lp;

import io.solveq.formats.internal.algebraic.AlgebraicFormat;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.modeling.FileType;
import java.util.List;
import java.util.function.Predicate;

/** The LP format of CPLEX. It is written with the first stage as the objective. */
public final class LpFormat extends AlgebraicFormat {
  /**
   * A modeling language may begin with "minimize" too, but its statements end in semicolons. In LP
   * only a comment can.
   */
  private static final Predicate<FileType.Start> STATEMENTS =
      FileTypes.amongFirstLines(20, "[^\\\\]*;")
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

  public LpFormat() {
    super(TYPE, "begins with Minimize or Maximize", LpReader::read, LpWriter::write);
  }
}
