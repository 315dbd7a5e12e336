package io.solveq.formats.internal.algebraic;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Numbers as solvers' files spell them. */
public final class Numbers {
  /** As in HiGHS, CPLEX and SCIP, a bound of this size is no bound. */
  static final double INFINITE_FROM = 1e20;

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = DoubleStream.iterate(1, p -> p * 10).limit(23).toArray();

  private Numbers() {}

  /** The nearest double, or NaN if the text is not a number from its first byte to its last. */
  public static double parse(byte[] text, int from, int to) {
    int at = from;
    boolean negative = at < to && text[at] == '-';
    if (negative || (at < to && text[at] == '+')) {
      at++;
    }
    int first = at;
    int point = -1;
    long mantissa = 0;
    for (; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa * 10 + digit;
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int digits = at - first - (point < 0 ? 0 : 1);
    double size;
    if (digits == 0) {
      size = isInfinity(text, first, to) ? Double.POSITIVE_INFINITY : Double.NaN;
    } else if (at == to && digits <= EXACT_DIGITS) {
      // Both operands are exact, so the quotient is rounded once.
      size = point < 0 ? mantissa : mantissa / POWERS[to - point - 1];
    } else {
      size = at == to || isExponent(text, at, to) ? parseSlowly(text, first, to) : Double.NaN;
    }
    return negative ? -size : size;
  }

  public static double parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  public static double asBound(double value) {
    return Math.abs(value) >= INFINITE_FROM ? value * Double.POSITIVE_INFINITY : value;
  }

  /** The shortest text that reads back as the same double. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(value, true).replace(".0E", "E").replace('E', 'e');
  }

  private static boolean isExponent(byte[] text, int from, int to) {
    int letter = text[from] | 0x20;
    int at = from + 1;
    if (at < to && (text[at] == '+' || text[at] == '-')) {
      at++;
    }
    if ((letter != 'e' && letter != 'd') || at == to) {
      return false;
    }
    while (at < to && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at == to;
  }

  private static double parseSlowly(byte[] text, int from, int to) {
    char[] chars = new char[to - from];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (text[from + i] | 0x20) == 'd' ? 'e' : (char) text[from + i];
    }
    return NumberInput.parseDouble(chars, true);
  }

  private static boolean isInfinity(byte[] text, int from, int to) {
    if (to - from != 3 && to - from != 8) {
      return false;
    }
    String word = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }
}
