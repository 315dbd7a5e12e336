package io.solveq.program.internal.algebra;

/** A sum of products in twice the precision of a double, so that large terms cancel cleanly. */
public final class AccurateSum {
  private double high;
  private double low;

  public AccurateSum add(double term) {
    double sum = high + term;
    double taken = sum - high;
    low += (high - (sum - taken)) + (term - taken);
    high = sum;
    return this;
  }

  public AccurateSum add(double factor, double other) {
    double product = factor * other;
    low += Math.fma(factor, other, -product);
    return add(product);
  }

  public AccurateSum add(double factor, double second, double third) {
    double product = second * third;
    low += factor * Math.fma(second, third, -product);
    return add(factor, product);
  }

  public double value() {
    return minus(0);
  }

  /** The sum less a number, with no digits lost where the two are close. */
  public double minus(double number) {
    double difference = high - number;
    return Double.isFinite(difference) ? difference + low : difference;
  }
}
