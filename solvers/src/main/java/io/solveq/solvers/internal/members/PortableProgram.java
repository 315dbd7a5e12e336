package io.solveq.solvers.internal.members;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.UploadedCpModel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A program and its objective without names, and so without any of the model's own code. */
record PortableProgram(
    byte[] kinds,
    double[] columnLower,
    double[] columnUpper,
    int[] starts,
    int[] columns,
    double[] coefficients,
    double[] rowLower,
    double[] rowUpper,
    List<Rule> rules,
    Direction sense,
    Formula formula)
    implements Serializable {
  /** The solver process checks every solution, so a member need not. */
  private record Unchecked() implements Function<double[], List<String>>, Serializable {
    @Override
    public List<String> apply(double[] values) {
      return List.of();
    }
  }

  static PortableProgram of(Program program, NamedObjective objective) {
    Columns columns = program.columns();
    Rows rows = program.rows();
    byte[] kinds = new byte[columns.size()];
    for (int column = 0; column < kinds.length; column++) {
      kinds[column] = (byte) columns.kind(column).ordinal();
    }
    return new PortableProgram(
        kinds,
        Arrays.copyOf(columns.lowerBuffer(), kinds.length),
        Arrays.copyOf(columns.upperBuffer(), kinds.length),
        Arrays.copyOf(rows.startBuffer(), rows.size() + 1),
        Arrays.copyOf(rows.columnBuffer(), rows.nonzeros()),
        Arrays.copyOf(rows.coefficientBuffer(), rows.nonzeros()),
        Arrays.copyOf(rows.lowerBuffer(), rows.size()),
        Arrays.copyOf(rows.upperBuffer(), rows.size()),
        program.rules().stream()
            .map(NamedRule::rule)
            .map(
                rule ->
                    rule instanceof UploadedCpModel model
                        ? new UploadedCpModel(model.proto(), new Unchecked(), null)
                        : rule)
            .toList(),
        objective.sense(),
        objective.formula());
  }

  Program program() {
    Program program = new Program();
    Names variable = Names.single("a variable");
    Names constraint = Names.single("a constraint");
    ColumnKind[] byOrdinal = ColumnKind.values();
    for (int c = 0; c < kinds.length; c++) {
      program.columns().add(variable, c, byOrdinal[kinds[c]], columnLower[c], columnUpper[c]);
    }
    program.rows().reserve(columns.length);
    for (int row = 0; row < rowLower.length; row++) {
      for (int term = starts[row]; term < starts[row + 1]; term++) {
        program.rows().term(columns[term], coefficients[term]);
      }
      program.rows().end(constraint, row, rowLower[row], rowUpper[row]);
    }
    rules.forEach(rule -> program.addRule(constraint, 0, rule));
    return program;
  }

  NamedObjective objective() {
    return new NamedObjective("the objective", sense, formula);
  }
}
