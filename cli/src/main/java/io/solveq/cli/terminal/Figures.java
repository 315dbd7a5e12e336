package io.solveq.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers and times for people to read. One that does not exist is a dash. */
public final class Figures {
  private static final MathContext DIGITS = new MathContext(10);

  private Figures() {}

  /** Ten digits, or all of a whole number's. */
  public static String number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return "-";
    }
    double size = Math.abs(value);
    BigDecimal exact = BigDecimal.valueOf(value);
    if (size >= 1e16 || (size > 0 && size < 1e-6)) {
      return exact.round(DIGITS).stripTrailingZeros().toString().toLowerCase(Locale.ROOT);
    }
    return (size >= 1e10 ? BigDecimal.valueOf(Math.round(value)) : exact.round(DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Only a closed gap is shown as 0%. */
  public static String gap(@Nullable Double gap) {
    if (gap == null) {
      return "-";
    }
    if (gap < 1e-9) {
      return "0%";
    }
    if (gap < 1e-4) {
      return "<0.01%";
    }
    return gap >= 10 ? ">999%" : String.format(Locale.ROOT, "%.2f%%", 100 * gap);
  }

  public static String seconds(double seconds) {
    if (seconds < 0.9995) {
      return Math.round(seconds * 1000) + "ms";
    }
    if (seconds < 59.95) {
      return String.format(Locale.ROOT, "%.1fs", seconds);
    }
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%dm%02ds", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%dh%02dm", whole / 3600, whole / 60 % 60);
  }

  public static String ago(@Nullable Instant time) {
    if (time == null) {
      return "-";
    }
    Duration age = Duration.between(time, Instant.now());
    if (age.toDays() > 0) {
      return age.toDays() + "d ago";
    }
    if (age.toHours() > 0) {
      return age.toHours() + "h ago";
    }
    return age.toMinutes() > 0 ? age.toMinutes() + "m ago" : Math.max(0, age.toSeconds()) + "s ago";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
