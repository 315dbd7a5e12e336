package io.solveq.language.internal.values;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each number and string that is a set's member an int, so that tuples are flat arrays. A
 * whole number from 0 up stands for itself.
 */
public final class Symbols {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\d_+.-]*");

  private final List<@Nullable String> strings = new ArrayList<>();
  private final DoubleArrayList numbers = new DoubleArrayList();
  private final ObjectIntHashMap<String> byString = new ObjectIntHashMap<>();
  private final LongIntHashMap byBits = new LongIntHashMap();

  public static boolean looksNumeric(String text) {
    return text.length() < 400
        && NUMBER.matcher(text).matches()
        && Double.isFinite(Double.parseDouble(text));
  }

  public int of(double number) {
    int whole = (int) number;
    if (whole == number && whole >= 0) {
      return whole;
    }
    long bits = Double.doubleToLongBits(number);
    int known = byBits.get(bits);
    return known < 0 ? known : byBits.addTo(bits, add(null, number));
  }

  public int of(String string) {
    int known = byString.get(string);
    return known < 0 ? known : byString.addTo(string, add(string, Double.NaN));
  }

  private int add(@Nullable String string, double number) {
    strings.add(string);
    numbers.add(number);
    return -strings.size();
  }

  /** NaN for a string. */
  public double number(int symbol) {
    return symbol >= 0 ? symbol : numbers.buffer[-symbol - 1];
  }

  public boolean isString(int symbol) {
    return Double.isNaN(number(symbol));
  }

  public String text(int symbol) {
    if (symbol >= 0) {
      return Integer.toString(symbol);
    }
    String string = strings.get(-symbol - 1);
    return string != null ? string : CFormat.general(number(symbol));
  }

  /** As it is written in a model: in quotes, unless it is a number or a plain word. */
  public String written(int symbol) {
    String text = text(symbol);
    return !isString(symbol) || PLAIN.matcher(text).matches()
        ? text
        : "'" + text.replace("'", "''") + "'";
  }

  /** As part of a variable's name, which no two symbols may share. */
  public String key(int symbol) {
    String text = text(symbol);
    if (isString(symbol)) {
      boolean survivesInACell = !text.isEmpty() && text.equals(text.strip());
      return looksNumeric(text) || text.startsWith("'") || !survivesInACell
          ? written(symbol)
          : text;
    }
    return symbol >= 0 || Double.parseDouble(text) == number(symbol)
        ? text
        : Double.toString(number(symbol));
  }

  /** Such as {@code a,1}. */
  public String written(int[] tuple, int from, int length) {
    return Arrays.stream(tuple, from, from + length)
        .mapToObj(this::written)
        .collect(Collectors.joining(","));
  }

  /** As a member of a set is written: {@code a}, or {@code (a,1)}. */
  public String member(int[] tuple, int from, int length) {
    String text = written(tuple, from, length);
    return length == 1 ? text : "(" + text + ")";
  }

  /**
   * Numbers come first, and strings keep the order in which they were first met, as a user listed
   * them.
   */
  public int compareAsMet(int one, int other) {
    return isString(one) && isString(other) ? Integer.compare(other, one) : compare(one, other);
  }

  /** Numbers come before strings. */
  public int compare(int one, int other) {
    if ((one | other) >= 0 || one == other) {
      return Integer.compare(one, other);
    }
    return isString(one) && isString(other)
        ? text(one).compareTo(text(other))
        : Double.compare(number(one), number(other));
  }
}
