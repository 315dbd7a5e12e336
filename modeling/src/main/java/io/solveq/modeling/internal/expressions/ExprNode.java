package io.solveq.modeling.internal.expressions;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Nonlinear.Operator;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.text.ProgramText;
import org.jspecify.annotations.Nullable;

/**
 * An expression as its author wrote it. Like terms are merged once, when it is turned into a
 * formula.
 */
public abstract class ExprNode implements Expr {
  static final int NONLINEAR = 3;

  final @Nullable ColumnSpace space;
  final int degree;

  ExprNode(@Nullable ColumnSpace space, int degree) {
    this.space = space;
    this.degree = Math.min(degree, NONLINEAR);
  }

  static ExprNode of(Expr expression) {
    if (expression instanceof ExprNode node) {
      return node;
    }
    throw new IllegalArgumentException(expression + " is not an expression that the kit made");
  }

  @Override
  public Expr plus(Expr other) {
    return SumNode.of(new ExprNode[] {this, of(other)}, new double[] {1, 1});
  }

  @Override
  public Expr minus(Expr other) {
    return SumNode.of(new ExprNode[] {this, of(other)}, new double[] {1, -1});
  }

  @Override
  public Expr times(Expr other) {
    ExprNode factor = of(other);
    if (factor instanceof ConstantNode constant) {
      return SumNode.of(new ExprNode[] {this}, new double[] {constant.value});
    }
    return this instanceof ConstantNode
        ? factor.times(this)
        : CallNode.of(Operator.PRODUCT, this, factor);
  }

  @Override
  public Expr dividedBy(Expr other) {
    if (of(other) instanceof ConstantNode constant) {
      if (constant.value == 0) {
        throw new IllegalArgumentException(this + " is divided by 0");
      }
      return times(1 / constant.value);
    }
    return CallNode.of(Operator.QUOTIENT, this, of(other));
  }

  @Override
  public Expr pow(double exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? new ConstantNode(1) : this;
    }
    return exponent == 2 && degree == 1
        ? times(this)
        : CallNode.of(Operator.POWER, this, new ConstantNode(exponent));
  }

  @Override
  public Expr exp() {
    return CallNode.of(Operator.EXP, this);
  }

  @Override
  public Expr log() {
    return CallNode.of(Operator.LOG, this);
  }

  @Override
  public Expr sqrt() {
    return CallNode.of(Operator.SQRT, this);
  }

  @Override
  public Expr sin() {
    return CallNode.of(Operator.SIN, this);
  }

  @Override
  public Expr cos() {
    return CallNode.of(Operator.COS, this);
  }

  @Override
  public Constraint between(double lower, double upper) {
    if (!(lower <= upper) || (lower == upper && Double.isInfinite(lower))) {
      throw new IllegalArgumentException(
          "%s cannot lie between %s and %s"
              .formatted(this, ProgramText.number(lower), ProgramText.number(upper)));
    }
    return new UnnamedConstraint(space, new Bounded(Flattening.lower(this), lower, upper));
  }

  @Override
  public double lowerBound() {
    return range().least();
  }

  @Override
  public double upperBound() {
    return range().greatest();
  }

  @Override
  public boolean isInteger() {
    return Programs.isIntegral(columns(), reliedOn());
  }

  @Override
  public String toString() {
    return space == null
        ? ProgramText.number(((ConstantNode) this).value)
        : space.text().formula(Flattening.lower(this));
  }

  private Range range() {
    return Range.of(columns(), reliedOn());
  }

  private Columns columns() {
    return space == null ? new Program().columns() : space.columns();
  }

  /** The formula, whose variables may not be widened once a conclusion rests on their bounds. */
  private Formula reliedOn() {
    Formula formula = Flattening.lower(this);
    if (space != null) {
      formula.forEachColumn(space::relyOn);
    }
    return formula;
  }
}
