package io.solveq.modeling;

import io.solveq.modeling.internal.spi.KitRuntime;
import java.util.Collection;
import java.util.function.Function;

/** A function of variables: linear, quadratic or nonlinear. It is immutable. */
public interface Expr {
  /** A constant, which must be finite. */
  static Expr of(double constant) {
    return KitRuntime.get().constant(constant);
  }

  /** The sum of the terms, or 0 if there are none. */
  static Expr sum(Collection<? extends Expr> terms) {
    return KitRuntime.get().sum(terms);
  }

  /** The sum of one term for each item. */
  static <T> Expr sum(Collection<T> items, Function<T, ? extends Expr> term) {
    return KitRuntime.get().sum(items.stream().map(term).toList());
  }

  /** The sum of this and another expression. */
  Expr plus(Expr other);

  /** The sum of this and a constant. */
  default Expr plus(double constant) {
    return plus(of(constant));
  }

  /** This less another expression. */
  Expr minus(Expr other);

  /** This less a constant. */
  default Expr minus(double constant) {
    return minus(of(constant));
  }

  /** The product. That of two linear expressions is quadratic. */
  Expr times(Expr other);

  /** This times a constant. */
  default Expr times(double factor) {
    return times(of(factor));
  }

  /** Real division. For whole numbers see {@link Fragment#quotient}. */
  Expr dividedBy(Expr other);

  /** This divided by a constant other than 0. */
  default Expr dividedBy(double divisor) {
    return dividedBy(of(divisor));
  }

  /** This to a constant power. */
  Expr pow(double exponent);

  /** The exponential function of this. */
  Expr exp();

  /** The natural logarithm. */
  Expr log();

  /** The square root. */
  Expr sqrt();

  /** The sine, of radians. */
  Expr sin();

  /** The cosine, of radians. */
  Expr cos();

  /** Either bound may be infinite. */
  Constraint between(double lower, double upper);

  /** The constraint that this is at most a constant. */
  default Constraint le(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  /** The constraint that this is at least a constant. */
  default Constraint ge(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  /** The constraint that this equals a constant. */
  default Constraint eq(double value) {
    return between(value, value);
  }

  /** The constraint that this is at most another expression. */
  default Constraint le(Expr other) {
    return minus(other).le(0);
  }

  /** The constraint that this is at least another expression. */
  default Constraint ge(Expr other) {
    return minus(other).ge(0);
  }

  /** The constraint that this equals another expression. */
  default Constraint eq(Expr other) {
    return minus(other).eq(0);
  }

  /** A value that this cannot fall below, by its variables' bounds; they cannot widen after. */
  double lowerBound();

  /** A value that this cannot rise above, by its variables' bounds; they cannot widen after. */
  double upperBound();

  /** Whether this is a whole number in every solution. */
  boolean isInteger();
}
