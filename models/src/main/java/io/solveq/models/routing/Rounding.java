package io.solveq.models.routing;

import java.math.BigDecimal;

/** What becomes of a distance or a travel time. Published optima depend on it. */
public enum Rounding {
  WHOLE,
  UP_TO_WHOLE,
  DOWN_TO_TENTHS,
  HUNDREDTHS,
  THOUSANDTHS,
  MILLIONTHS;

  /** So that 2.3, which is a little less in binary, is not cut to 2.2. */
  private static final double HAIR = 1e-9;

  double of(double exact) {
    return switch (this) {
      case WHOLE -> Math.floor(exact + 0.5);
      case UP_TO_WHOLE -> Math.ceil(exact - HAIR) + 0.0;
      case DOWN_TO_TENTHS -> Math.floor(exact * 10 + HAIR) / 10;
      case HUNDREDTHS -> Math.floor(exact * 100 + 0.5 + HAIR) / 100;
      case THOUSANDTHS -> Math.floor(exact * 1000 + 0.5 + HAIR) / 1000;
      case MILLIONTHS -> six(exact);
    };
  }

  /** Sums that are rounded like this at each step have no rounding error. */
  static double six(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  static String text(double value) {
    return BigDecimal.valueOf(six(value)).stripTrailingZeros().toPlainString();
  }
}
