package io.solveq.modeling.internal.algebra;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.internal.check.ProgramText;
import io.solveq.modeling.internal.program.Nonlinear.Operator;
import io.solveq.modeling.internal.program.Rule;
import org.jspecify.annotations.Nullable;

/** An expression as its author wrote it. Terms are merged once, when it is lowered. */
public abstract class Node implements Expr {
  static final int NONLINEAR = 3;

  final @Nullable Space space;
  final int degree;

  Node(@Nullable Space space, int degree) {
    this.space = space;
    this.degree = Math.min(degree, NONLINEAR);
  }

  static Node of(Expr expression) {
    if (expression instanceof Node node) {
      return node;
    }
    throw new IllegalArgumentException(expression + " is not an expression that the kit made");
  }

  @Override
  public Expr plus(Expr other) {
    return Sum.of(new Node[] {this, of(other)}, new double[] {1, 1});
  }

  @Override
  public Expr minus(Expr other) {
    return Sum.of(new Node[] {this, of(other)}, new double[] {1, -1});
  }

  @Override
  public Expr times(Expr other) {
    Node factor = of(other);
    if (factor instanceof Constant constant) {
      return Sum.of(new Node[] {this}, new double[] {constant.value});
    }
    return this instanceof Constant ? factor.times(this) : Call.of(Operator.PRODUCT, this, factor);
  }

  @Override
  public Expr dividedBy(Expr other) {
    if (of(other) instanceof Constant constant) {
      if (constant.value == 0) {
        throw new IllegalArgumentException(this + " is divided by 0");
      }
      return times(1 / constant.value);
    }
    return Call.of(Operator.QUOTIENT, this, of(other));
  }

  @Override
  public Expr pow(double exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? new Constant(1) : this;
    }
    return exponent == 2 && degree == 1
        ? times(this)
        : Call.of(Operator.POWER, this, new Constant(exponent));
  }

  @Override
  public Expr exp() {
    return Call.of(Operator.EXP, this);
  }

  @Override
  public Expr log() {
    return Call.of(Operator.LOG, this);
  }

  @Override
  public Expr sqrt() {
    return Call.of(Operator.SQRT, this);
  }

  @Override
  public Expr sin() {
    return Call.of(Operator.SIN, this);
  }

  @Override
  public Expr cos() {
    return Call.of(Operator.COS, this);
  }

  @Override
  public Constraint between(double lower, double upper) {
    if (!(lower <= upper) || (lower == upper && Double.isInfinite(lower))) {
      throw new IllegalArgumentException(
          "%s cannot lie between %s and %s"
              .formatted(this, ProgramText.number(lower), ProgramText.number(upper)));
    }
    return new Condition(space, new Rule.Bounded(Lowering.lower(this), lower, upper));
  }

  @Override
  public double lowerBound() {
    return Range.of(Lowering.lower(this), space).lower();
  }

  @Override
  public double upperBound() {
    return Range.of(Lowering.lower(this), space).upper();
  }

  @Override
  public boolean isInteger() {
    return Range.of(Lowering.lower(this), space).whole();
  }

  @Override
  public String toString() {
    return space == null
        ? ProgramText.number(((Constant) this).value)
        : space.text().formula(Lowering.lower(this));
  }
}
