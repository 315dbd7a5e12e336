package io.solveq.formats.internal.lp;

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
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;

/** Writes the CPLEX LP format. */
final class LpWriter {
  private static final int LINE_WIDTH = 100;

  private final Export export;
  private final Writer out;
  private final BitSet mentioned = new BitSet();
  private int width;

  private LpWriter(Export export, Writer out) {
    this.export = export;
    this.out = out;
  }

  static void write(Program program, Writer out) throws IOException {
    new LpWriter(new Export(program, Spelling.LP), out).writeSections();
  }

  private void writeSections() throws IOException {
    export.writeComments(out, "\\");
    out.write(export.sense == Direction.MAXIMIZE ? "Maximize\n" : "Minimize\n");
    writeObjective();
    out.write("Subject To\n");
    for (int i = 0; i < export.constraints.size(); i++) {
      writeConstraint(export.constraintName(i), export.constraints.get(i));
    }
    out.write("Bounds\n");
    for (int column = 0; column < export.columns.size(); column++) {
      writeBounds(column);
    }
    writeList("Generals", ColumnKind::isInteger);
    writeList("Semi-continuous", ColumnKind::isSemi);
    writeSets();
    out.write("End\n");
  }

  /** A variable that nothing mentions gets a cost of 0, since some readers would drop it. */
  private void writeObjective() throws IOException {
    Linear linear = Formulas.linearPart(export.objective);
    Arrays.stream(linear.columns()).forEach(mentioned::set);
    for (Export.Constraint row : export.constraints) {
      Arrays.stream(Formulas.linearPart(row.body()).columns()).forEach(mentioned::set);
    }
    put(export.objectiveName() + ":");
    writeLinear(linear);
    for (int column = 0; column < export.columns.size(); column++) {
      if (!mentioned.get(column)) {
        term(0, export.columnNames.get(column));
      }
    }
    if (export.objective instanceof Quadratic terms) {
      writeProducts(terms, 2);
      put("/ 2");
    }
    if (linear.constant() != 0) {
      term(linear.constant(), "");
    }
    endLine();
  }

  private void writeConstraint(String name, Export.Constraint row) throws IOException {
    put(name + ":");
    Indicator indicator = row.indicator();
    if (indicator != null) {
      put(export.columnNames.get(indicator.column()) + (indicator.when() ? " = 1 ->" : " = 0 ->"));
    }
    writeLinear(Formulas.linearPart(row.body()));
    if (row.body() instanceof Quadratic terms) {
      writeProducts(terms, 1);
    }
    if (Double.isFinite(row.lower())) {
      put((row.lower() == row.upper() ? "= " : ">= ") + Numbers.format(row.lower()));
    } else {
      put("<= " + Numbers.format(row.upper()));
    }
    endLine();
  }

  private void writeLinear(Linear linear) throws IOException {
    if (linear.size() == 0 && export.columns.size() > 0) {
      term(0, export.columnNames.get(0));
    }
    for (int i = 0; i < linear.size(); i++) {
      term(linear.coefficients()[i], export.columnNames.get(linear.columns()[i]));
    }
  }

  private void writeProducts(Quadratic terms, double factor) throws IOException {
    put("+ [");
    for (int i = 0; i < terms.coefficients().length; i++) {
      int first = terms.first()[i];
      int second = terms.second()[i];
      String rest = first == second ? " ^ 2" : " * " + export.columnNames.get(second);
      term(factor * terms.coefficients()[i], export.columnNames.get(first) + rest);
    }
    put("]");
  }

  private void writeBounds(int column) throws IOException {
    double lower = export.columns.lower(column);
    double upper = export.columns.upper(column);
    String name = export.columnNames.get(column);
    if (lower == upper) {
      put(name + " = " + Numbers.format(lower));
    } else if (Double.isFinite(upper)) {
      String from = Double.isFinite(lower) ? Numbers.format(lower) : "-inf";
      put(from + " <= " + name + " <= " + Numbers.format(upper));
    } else if (lower != 0) {
      put(name + (Double.isFinite(lower) ? " >= " + Numbers.format(lower) : " free"));
    }
    endLine();
  }

  private void writeList(String heading, Predicate<ColumnKind> listed) throws IOException {
    boolean begun = false;
    for (int column = 0; column < export.columns.size(); column++) {
      if (listed.test(export.columns.kind(column))) {
        out.write(begun ? "" : heading + "\n");
        begun = true;
        put(export.columnNames.get(column));
      }
    }
    endLine();
  }

  private void writeSets() throws IOException {
    out.write(export.sets.isEmpty() ? "" : "SOS\n");
    for (int i = 0; i < export.sets.size(); i++) {
      Sos set = export.sets.get(i);
      put(export.setName(i) + ": S" + set.type() + "::");
      for (int at = 0; at < set.columns().length; at++) {
        put(export.columnNames.get(set.columns()[at]) + ":" + Numbers.format(set.weights()[at]));
      }
      endLine();
    }
  }

  private void term(double coefficient, String name) throws IOException {
    put(
        ((coefficient < 0 ? "- " : "+ ") + Numbers.format(Math.abs(coefficient)) + " " + name)
            .strip());
  }

  private void put(String piece) throws IOException {
    if (width + piece.length() > LINE_WIDTH) {
      endLine();
    }
    out.write(' ');
    out.write(piece);
    width += piece.length() + 1;
  }

  private void endLine() throws IOException {
    if (width > 0) {
      out.write('\n');
    }
    width = 0;
  }
}
