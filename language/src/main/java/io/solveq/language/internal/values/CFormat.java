package io.solveq.language.internal.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One conversion of C's printf. Java's own rounds a number's shortest decimal form and not its
 * exact value, and its %g keeps trailing zeros.
 *
 * @param precision negative if none is given
 */
public record CFormat(String flags, int width, int precision, char conversion) {
  /** A conversion, with its flags, width, precision and letter as groups. */
  public static final Pattern SPECIFIER =
      Pattern.compile("%([-+ #0]*+)(\\d{0,4})(?:\\.(\\d{0,3}))?([difFeEgGs])");

  private static final CFormat GENERAL = new CFormat("", 0, 15, 'g');
  private static final int USUAL_PRECISION = 6;

  public static CFormat of(MatchResult found) {
    int precision = found.group(3) == null ? -1 : Integer.parseInt("0" + found.group(3));
    return new CFormat(
        found.group(1),
        Integer.parseInt("0" + found.group(2)),
        precision,
        found.group(4).charAt(0));
  }

  /** How the language writes a number. */
  public static String general(double number) {
    return number == (int) number ? Integer.toString((int) number) : GENERAL.format(number);
  }

  public String format(String text) {
    return padded(
        "",
        precision >= 0 && precision < text.length() ? text.substring(0, precision) : text,
        false);
  }

  public String format(double number) {
    boolean whole = conversion == 'd' || conversion == 'i';
    double shown = whole ? Math.floor(number + 0.5) : number;
    BigDecimal size = new BigDecimal(Math.abs(shown));
    int digits = precision < 0 ? USUAL_PRECISION : precision;
    String body =
        switch (Character.toLowerCase(conversion)) {
          case 'f' -> fixed(size, digits);
          case 'e' -> scientific(size, digits);
          case 'g' -> shortest(size, Math.max(1, digits));
          default -> precision == 0 && shown == 0 ? "" : zeros(size.toPlainString(), precision);
        };
    String sign = shown < 0 ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    return padded(
        sign,
        Character.isUpperCase(conversion) ? body.toUpperCase(Locale.ROOT) : body,
        has('0') && !(whole && precision >= 0));
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private String fixed(BigDecimal size, int digits) {
    return size.setScale(digits, RoundingMode.HALF_EVEN).toPlainString()
        + (digits == 0 && has('#') ? "." : "");
  }

  private String scientific(BigDecimal size, int digits) {
    int exponent = exponent(size, digits + 1);
    return fixed(size.scaleByPowerOfTen(-exponent), digits)
        + (exponent < 0 ? "e-" : "e+")
        + zeros(Integer.toString(Math.abs(exponent)), 2);
  }

  private String shortest(BigDecimal size, int digits) {
    int exponent = exponent(size, digits);
    String text =
        exponent < -4 || exponent >= digits
            ? scientific(size, digits - 1)
            : fixed(size, digits - 1 - exponent);
    return has('#') || !text.contains(".") ? text : text.replaceFirst("\\.?0*(e.*)?$", "$1");
  }

  /** Of the number once it is rounded to so many digits. */
  private static int exponent(BigDecimal size, int digits) {
    BigDecimal rounded = size.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return size.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
  }

  private static String zeros(String digits, int length) {
    return "0".repeat(Math.max(0, length - digits.length())) + digits;
  }

  private String padded(String sign, String body, boolean withZeros) {
    String room = " ".repeat(Math.max(0, width - sign.length() - body.length()));
    if (has('-')) {
      return sign + body + room;
    }
    return withZeros ? sign + room.replace(' ', '0') + body : room + sign + body;
  }
}
