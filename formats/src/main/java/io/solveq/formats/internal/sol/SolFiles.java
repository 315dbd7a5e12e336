package io.solveq.formats.internal.sol;

import io.solveq.formats.internal.algebraic.AlgebraicFormat;
import io.solveq.formats.internal.algebraic.ExportNames;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.algebraic.Spelling;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.program.internal.Program;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Solutions as {@code .sol} files: a name and a value on each line. */
public final class SolFiles {
  private SolFiles() {}

  public static boolean isSol(InputFile file) {
    return file.name().matches("(?is).*\\.(sol|mst)(\\.gz|\\.bz2)?");
  }

  /** The values by name, from a file of Solveq, Gurobi, HiGHS, SCIP, CBC, CPLEX or MIPLIB. */
  public static Map<String, Double> read(InputFile file) {
    try (OpenedFiles opened = new OpenedFiles(List.of(file), List.of())) {
      return SolReader.read(InputFile.single(opened.list(), "solution file"));
    }
  }

  /** Names are those of the MPS export, so that another solver can start from the pair. */
  public static void write(
      Program program, double[] values, @Nullable Double objective, OutputStream out) {
    ExportNames names = ExportNames.ofColumns(program, Spelling.MPS);
    AlgebraicFormat.writeText(
        out,
        text -> {
          if (objective != null) {
            text.write("# Objective value = " + Numbers.format(objective) + "\n");
          }
          names.writeMap(text, "#");
          for (int i = 0; i < Math.min(values.length, program.columns().size()); i++) {
            text.write(names.get(i) + " " + Numbers.format(values[i]) + "\n");
          }
        });
  }

  /** Each column under its own name, and under the names that exports give it. */
  public static Map<String, Integer> columnsByName(Program program) {
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < program.columns().size(); i++) {
      columns.putIfAbsent(program.columns().label(i).name(), i);
    }
    for (Spelling spelling : Spelling.values()) {
      ExportNames names = ExportNames.ofColumns(program, spelling);
      for (int i = 0; i < program.columns().size(); i++) {
        columns.putIfAbsent(names.get(i), i);
      }
    }
    return columns;
  }
}
