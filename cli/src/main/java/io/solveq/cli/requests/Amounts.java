package io.solveq.cli.requests;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Times and shares, as people type them. */
public final class Amounts {
  private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:e-?\\d{1,2})?)";

  private Amounts() {}

  /** {@code 90}, {@code 90s}, {@code 1.5m} or {@code 1h30m}, in seconds. */
  public static final class Seconds implements ITypeConverter<Double> {
    private static final Pattern PART = Pattern.compile(NUMBER + "(ms|s|m|h|d)");
    private static final Map<String, Integer> MILLIS =
        Map.of("ms", 1, "s", 1000, "m", 60_000, "h", 3_600_000, "d", 86_400_000);

    @Override
    public Double convert(String text) {
      String whole = text.matches(NUMBER) ? text + "s" : text;
      if (whole.isEmpty() || !PART.matcher(whole).replaceAll("").isEmpty()) {
        throw new TypeConversionException("'" + text + "' is not a time like 90s, 5m or 1h30m");
      }
      return PART.matcher(whole)
          .results()
          .map(
              p ->
                  new BigDecimal(p.group(1))
                      .multiply(new BigDecimal(requireNonNull(MILLIS.get(p.group(2))))))
          .reduce(BigDecimal.ZERO, BigDecimal::add)
          .movePointLeft(3)
          .doubleValue();
    }
  }

  /** {@code 1%} or {@code 0.01}. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches(NUMBER + "%?")) {
        throw new TypeConversionException("'" + text + "' is not a share like 1% or 0.01");
      }
      BigDecimal number = new BigDecimal(text.replace("%", ""), MathContext.DECIMAL128);
      if (text.endsWith("%")) {
        return number.movePointLeft(2).doubleValue();
      }
      if (number.compareTo(BigDecimal.ONE) >= 0) {
        throw new TypeConversionException(
            "'%s' would mean %s%%; write it with a percent sign"
                .formatted(text, number.movePointRight(2).toPlainString()));
      }
      return number.doubleValue();
    }
  }
}
