package io.solveq.modeling.internal.check;

/** How far a constraint is from holding, and the size of the numbers in it. */
record Miss(double amount, double scale) {
  static final Miss NONE = new Miss(0, 0);

  /** Of a constraint on whole numbers, which no tolerance is scaled up for. */
  static Miss by(double amount) {
    return new Miss(amount, 0);
  }

  static Miss outside(double value, double lower, double upper, double largestTerm) {
    if (!Double.isFinite(value)) {
      return by(Double.POSITIVE_INFINITY);
    }
    if (value < lower) {
      return new Miss(lower - value, Math.max(Math.abs(lower), largestTerm));
    }
    return value > upper ? new Miss(value - upper, Math.max(Math.abs(upper), largestTerm)) : NONE;
  }
}
