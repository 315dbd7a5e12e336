package io.solveq.formats.internal.mps;

import io.solveq.formats.internal.algebraic.Export;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.algebraic.Spelling;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Sos;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes free MPS that leaves nothing to a reader's defaults. */
final class MpsWriter {
  private final Export export;
  private final Writer out;
  private String pendingHeading = "";

  private MpsWriter(Export export, Writer out) {
    this.export = export;
    this.out = out;
  }

  static void write(Program program, Writer out) throws IOException {
    new MpsWriter(new Export(program, Spelling.MPS), out).writeSections();
  }

  private void writeSections() throws IOException {
    export.writeComments(out, "*");
    // CBC takes the word FREE as the sign of the free format.
    out.write("NAME          solveq FREE\n");
    if (export.sense == Direction.MAXIMIZE) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n");
    line("N", export.objectiveName());
    for (int i = 0; i < export.constraints.size(); i++) {
      Export.Constraint row = export.constraints.get(i);
      String type = row.lower() == row.upper() ? "E" : Double.isFinite(row.lower()) ? "G" : "L";
      line(type, export.constraintName(i));
    }
    writeColumns();
    writeSides();
    pendingHeading = "BOUNDS\n";
    for (int column = 0; column < export.columns.size(); column++) {
      writeBounds(column);
    }
    writeSets();
    writeQuadratics();
    writeIndicators();
    out.write("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    List<Linear> bodies = new ArrayList<>(List.of(Formulas.linearPart(export.objective)));
    export.constraints.forEach(row -> bodies.add(Formulas.linearPart(row.body())));
    int[] starts = new int[export.columns.size() + 1];
    bodies.forEach(body -> Arrays.stream(body.columns()).forEach(column -> starts[column + 1]++));
    Arrays.setAll(starts, column -> column == 0 ? 0 : starts[column] + starts[column - 1]);
    int[] next = starts.clone();
    int[] rows = new int[starts[starts.length - 1]];
    double[] values = new double[rows.length];
    for (int row = 0; row < bodies.size(); row++) {
      Linear body = bodies.get(row);
      for (int i = 0; i < body.size(); i++) {
        int at = next[body.columns()[i]]++;
        rows[at] = row;
        values[at] = body.coefficients()[i];
      }
    }
    out.write("COLUMNS\n");
    boolean marked = false;
    for (int column = 0; column < export.columns.size(); column++) {
      if (marked != (export.columns.kind(column) == ColumnKind.INTEGER)) {
        marked = !marked;
        line("", "MARKER", "'MARKER'", marked ? "'INTORG'" : "'INTEND'");
      }
      String name = export.columnNames.get(column);
      if (starts[column] == starts[column + 1]) {
        line("", name, export.objectiveName(), "0");
      }
      for (int at = starts[column]; at < starts[column + 1]; at++) {
        String row = rows[at] == 0 ? export.objectiveName() : export.constraintName(rows[at] - 1);
        line("", name, row, Numbers.format(values[at]));
      }
    }
    if (marked) {
      line("", "MARKER", "'MARKER'", "'INTEND'");
    }
  }

  private void writeSides() throws IOException {
    out.write("RHS\n");
    double constant = Formulas.linearPart(export.objective).constant();
    if (constant != 0) {
      line("", "RHS_SET", export.objectiveName(), Numbers.format(-constant));
    }
    for (int i = 0; i < export.constraints.size(); i++) {
      Export.Constraint row = export.constraints.get(i);
      double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
      if (side != 0) {
        line("", "RHS_SET", export.constraintName(i), Numbers.format(side));
      }
    }
    pendingHeading = "RANGES\n";
    for (int i = 0; i < export.constraints.size(); i++) {
      double width = export.constraints.get(i).upper() - export.constraints.get(i).lower();
      if (width > 0 && Double.isFinite(width)) {
        line("", "RNG_SET", export.constraintName(i), Numbers.format(width));
      }
    }
  }

  private void writeBounds(int column) throws IOException {
    double lower = export.columns.lower(column);
    double upper = export.columns.upper(column);
    ColumnKind kind = export.columns.kind(column);
    String name = export.columnNames.get(column);
    if (!kind.isSemi() && lower == upper) {
      line("FX", "BND_SET", name, Numbers.format(lower));
      return;
    }
    if (!kind.isSemi() && Double.isInfinite(lower) && Double.isInfinite(upper)) {
      line("FR", "BND_SET", name);
      return;
    }
    if (Double.isInfinite(lower)) {
      line("MI", "BND_SET", name);
    } else if (lower != 0 || upper < 0) {
      line("LO", "BND_SET", name, Numbers.format(lower));
    }
    if (kind.isSemi()) {
      line(kind.isInteger() ? "SI" : "SC", "BND_SET", name, Numbers.format(Math.min(upper, 1e30)));
    } else if (Double.isFinite(upper)) {
      line("UP", "BND_SET", name, Numbers.format(upper));
    } else if (kind.isInteger()) {
      line("PL", "BND_SET", name);
    }
  }

  private void writeSets() throws IOException {
    pendingHeading = "SOS\n";
    for (int i = 0; i < export.sets.size(); i++) {
      Sos set = export.sets.get(i);
      line("S" + set.type(), export.setName(i));
      for (int at = 0; at < set.columns().length; at++) {
        line("", export.columnNames.get(set.columns()[at]), Numbers.format(set.weights()[at]));
      }
    }
  }

  private void writeQuadratics() throws IOException {
    if (export.objective instanceof Quadratic terms) {
      pendingHeading = "QUADOBJ\n";
      for (int i = 0; i < terms.coefficients().length; i++) {
        double factor = terms.first()[i] == terms.second()[i] ? 2 : 1;
        product(terms.first()[i], terms.second()[i], factor * terms.coefficients()[i]);
      }
    }
    for (int row = 0; row < export.constraints.size(); row++) {
      if (export.constraints.get(row).body() instanceof Quadratic terms) {
        pendingHeading = "QCMATRIX   " + export.constraintName(row) + "\n";
        for (int i = 0; i < terms.coefficients().length; i++) {
          int first = terms.first()[i];
          int second = terms.second()[i];
          product(first, second, terms.coefficients()[i] / (first == second ? 1 : 2));
          if (first != second) {
            product(second, first, terms.coefficients()[i] / 2);
          }
        }
      }
    }
  }

  private void product(int first, int second, double value) throws IOException {
    line("", export.columnNames.get(first), export.columnNames.get(second), Numbers.format(value));
  }

  private void writeIndicators() throws IOException {
    pendingHeading = "INDICATORS\n";
    for (int row = 0; row < export.constraints.size(); row++) {
      Indicator indicator = export.constraints.get(row).indicator();
      if (indicator != null) {
        String column = export.columnNames.get(indicator.column());
        line("IF", export.constraintName(row), column, indicator.when() ? "1" : "0");
      }
    }
  }

  /** Short names land in the columns of the fixed format. An empty section gets no heading. */
  private void line(String type, String... fields) throws IOException {
    out.write(pendingHeading);
    pendingHeading = "";
    out.write(" " + type + "   ".substring(type.length()));
    for (int i = 0; i < fields.length - 1; i++) {
      out.write(fields[i]);
      out.write("          ", 0, Math.max(2, 10 - fields[i].length()));
    }
    out.write(fields[fields.length - 1]);
    out.write('\n');
  }
}
