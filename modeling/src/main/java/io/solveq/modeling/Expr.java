package io.solveq.modeling;

import io.solveq.modeling.internal.algebra.Algebra;
import java.util.Collection;
import java.util.function.Function;

/** A function of variables: linear, quadratic or nonlinear. It is immutable. */
public interface Expr {
  static Expr of(double constant) {
    return Algebra.constant(constant);
  }

  static Expr sum(Collection<? extends Expr> terms) {
    return Algebra.sum(terms);
  }

  static <T> Expr sum(Collection<T> items, Function<T, ? extends Expr> term) {
    return Algebra.sum(items.stream().map(term).toList());
  }

  Expr plus(Expr other);

  default Expr plus(double constant) {
    return plus(of(constant));
  }

  Expr minus(Expr other);

  default Expr minus(double constant) {
    return minus(of(constant));
  }

  Expr times(Expr other);

  default Expr times(double factor) {
    return times(of(factor));
  }

  /** Real division. For whole numbers see {@link Fragment#quotient}. */
  Expr dividedBy(Expr other);

  default Expr dividedBy(double divisor) {
    return dividedBy(of(divisor));
  }

  Expr pow(double exponent);

  Expr exp();

  /** The natural logarithm. */
  Expr log();

  Expr sqrt();

  Expr sin();

  Expr cos();

  /** Either bound may be infinite. */
  Constraint between(double lower, double upper);

  default Constraint le(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  default Constraint ge(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  default Constraint eq(double value) {
    return between(value, value);
  }

  default Constraint le(Expr other) {
    return minus(other).le(0);
  }

  default Constraint ge(Expr other) {
    return minus(other).ge(0);
  }

  default Constraint eq(Expr other) {
    return minus(other).eq(0);
  }

  /** A value that this cannot fall below, by its variables' bounds; they cannot widen after. */
  double lowerBound();

  double upperBound();

  /** Whether this is a whole number in every solution. */
  boolean isInteger();
}
