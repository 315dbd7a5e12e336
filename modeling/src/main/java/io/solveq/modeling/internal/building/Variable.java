package io.solveq.modeling.internal.building;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.internal.expressions.ColumnNode;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.text.ProgramText;
import java.util.function.ToDoubleFunction;

/** A handle on one column. */
final class Variable extends ColumnNode implements Var {
  private static final double ROUNDING = 1e-9;

  private final Draft draft;

  Variable(Draft draft, int column) {
    super(draft.space, column);
    this.draft = draft;
  }

  @Override
  public String name() {
    return columns().label(column).name();
  }

  @Override
  public Var bounded(double lower, double upper) {
    draft.requireOpen();
    boolean whole = columns().kind(column).isInteger();
    double low = (whole ? Math.ceil(lower - ROUNDING) : lower) + 0.0;
    double high = (whole ? Math.floor(upper + ROUNDING) : upper) + 0.0;
    if (!(low <= high) || (low == high && Double.isInfinite(low))) {
      throw new IllegalArgumentException(
          "%s has no value from %s to %s"
              .formatted(name(), ProgramText.number(lower), ProgramText.number(upper)));
    }
    if (low < columns().lower(column) || high > columns().upper(column)) {
      requireFreeToWiden();
    }
    columns().setBounds(column, low, high);
    return this;
  }

  void whole() {
    boolean semi = columns().kind(column).isSemi();
    columns().setKind(column, semi ? ColumnKind.SEMI_INTEGER : ColumnKind.INTEGER);
    bounded(columns().lower(column), columns().upper(column));
  }

  @Override
  public Var orZero() {
    draft.requireOpen();
    requireFreeToWiden();
    boolean whole = columns().kind(column).isInteger();
    columns().setKind(column, whole ? ColumnKind.SEMI_INTEGER : ColumnKind.SEMI_CONTINUOUS);
    return this;
  }

  private void requireFreeToWiden() {
    if (draft.space.isReliedOn(column)) {
      throw new IllegalStateException(
          "The bounds of " + name() + " cannot widen after they have been used. Set them first");
    }
  }

  @Override
  public Var describedAs(String description) {
    draft.familyOf(column).description = description;
    return this;
  }

  @Override
  public Var definedAs(Expr definition) {
    Family family = draft.familyOf(column);
    new Scope(draft, family.name, columns().label(column).key(), family.dimensions)
        .constraint("definition", eq(definition));
    draft.derivations.addDefinition(column, definition);
    return this;
  }

  @Override
  public Var computedBy(ToDoubleFunction<Values> value) {
    draft.derivations.add(column, value, true);
    return this;
  }

  @Override
  public Var defaultingTo(ToDoubleFunction<Values> value) {
    draft.derivations.add(column, value, false);
    return this;
  }

  private Columns columns() {
    return draft.program.columns();
  }
}
