package io.solveq.formats.internal.algebraic;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Sos;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program in the terms that MPS and LP share: an objective, constraints and ordered sets. */
public final class Export {
  public final Columns columns;
  public final Direction sense;
  public final Formula objective;
  public final List<Constraint> constraints = new ArrayList<>();
  public final List<Sos> sets = new ArrayList<>();
  public final ExportNames columnNames;

  private final Spelling spelling;
  private final int laterStages;
  private final List<String> labels = new ArrayList<>();

  /** The names of the objective, then of the constraints, then of the sets. */
  private final ExportNames rowNames;

  /** The body's constant is not written, since it has been moved into the bounds. */
  public record Constraint(
      Formula body, double lower, double upper, @Nullable Indicator indicator) {}

  public Export(Program program, Spelling spelling) {
    this.spelling = spelling;
    columns = program.columns();
    NamedObjective first =
        program.stages().isEmpty()
            ? new NamedObjective("objective", Direction.MINIMIZE, Linear.ZERO)
            : program.stages().get(0).objective();
    laterStages = Math.max(0, program.stages().size() - 1);
    sense = first.sense();
    objective = first.formula();
    if (objective instanceof Nonlinear) {
      throw refuse(first.name(), "a nonlinear objective");
    }
    labels.add(first.name());
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      add(rows.label(row).name(), rows.body(row), rows.lower(row), rows.upper(row), null);
    }
    List<String> setLabels = new ArrayList<>();
    for (NamedRule named : program.rules()) {
      String name = named.label().name();
      if (named.rule() instanceof Bounded rule && !(rule.body() instanceof Nonlinear)) {
        add(name, rule.body(), rule.lower(), rule.upper(), null);
      } else if (named.rule() instanceof Indicator rule) {
        add(name, rule.body(), rule.lower(), rule.upper(), rule);
      } else if (named.rule() instanceof Sos set) {
        sets.add(set);
        setLabels.add(name);
      } else {
        String kind = named.rule().getClass().getSimpleName();
        throw refuse(name, "a constraint of the kind " + kind.replace("Bounded", "Nonlinear"));
      }
    }
    labels.addAll(setLabels);
    rowNames = new ExportNames(labels, spelling);
    columnNames = ExportNames.ofColumns(program, spelling);
  }

  public String objectiveName() {
    return rowNames.get(0);
  }

  public String constraintName(int index) {
    return rowNames.get(1 + index);
  }

  public String setName(int index) {
    return rowNames.get(1 + constraints.size() + index);
  }

  public void writeComments(Writer out, String mark) throws IOException {
    out.write(mark + " Written by Solveq\n");
    if (laterStages > 0) {
      out.write(mark + " The objective is the first of " + (laterStages + 1) + " stages\n");
    }
    columnNames.writeMap(out, mark);
    rowNames.writeMap(out, mark);
  }

  private void add(
      String name, Formula body, double low, double high, @Nullable Indicator indicator) {
    double lower = low - Formulas.linearPart(body).constant();
    double upper = high - Formulas.linearPart(body).constant();
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return;
    }
    boolean ranged = Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    // Only plain rows of MPS have ranges that all tools read, and a range's width may round.
    boolean fits =
        spelling == Spelling.MPS
            && indicator == null
            && body instanceof Linear
            && lower < upper
            && lower + (upper - lower) == upper;
    if (ranged && !fits) {
      labels.add(name + "_lower");
      constraints.add(new Constraint(body, lower, Double.POSITIVE_INFINITY, indicator));
      labels.add(name + "_upper");
      constraints.add(new Constraint(body, Double.NEGATIVE_INFINITY, upper, indicator));
    } else {
      labels.add(name);
      constraints.add(new Constraint(body, lower, upper, indicator));
    }
  }

  private BadInput refuse(String name, String what) {
    return BadInput.invalid(
        "/format",
        "%s is %s, which %s cannot hold. It holds linear and quadratic terms, indicators and ordered sets."
            .formatted(Refusals.quote(name), what, spelling));
  }
}
