package io.solveq.formats.internal.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the names of sheets and columns are compared. */
final class Words {
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]$");

  private Words() {}

  /** "Setup Cost", "setupCost" and "setup_cost" have one key. */
  static String key(String name) {
    return NOT_ALPHANUMERIC.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The key of "cost (EUR)" without its unit. */
  static String bareKey(String name) {
    return key(bare(name));
  }

  /** Without its unit. */
  static String bare(String name) {
    return UNIT.matcher(name).replaceFirst("");
  }

  /** The "EUR" of "cost (EUR)", or nothing. */
  static String unit(String name) {
    Matcher unit = UNIT.matcher(name);
    return unit.find() ? name.substring(unit.start() + 1, unit.end() - 1).strip() : "";
  }

  static String snakeCase(String name) {
    String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    String words = NOT_ALPHANUMERIC.matcher(spaced).replaceAll(" ").strip();
    return words.replace(' ', '_').toLowerCase(Locale.ROOT);
  }

  static String singular(String name) {
    if (name.endsWith("ies")) {
      return name.substring(0, name.length() - 3) + "y";
    }
    return name.replaceFirst("(?<=ss|us|x|ch|sh)es$|(?<=[^su])s$", "");
  }

  /** Without the visible and invisible space around it, and with accents composed. */
  static String clean(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
