package io.solveq.cli.terminal;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes users' text harmless to a terminal, by spelling out what would act on it. */
public final class Printable {
  /** Control characters, line separators, and the marks that reorder text. */
  private static final Pattern ACTIVE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private Printable() {}

  /** For text that must stay on its line. */
  public static String line(String text) {
    return ACTIVE.matcher(text).replaceAll(match -> spell(match.group()));
  }

  /** Keeps line ends and tabs. The spelling is JSON's, so JSON means the same afterwards. */
  public static String block(String text) {
    return ACTIVE
        .matcher(text.replace("\r\n", "\n"))
        .replaceAll(match -> "\n\t".contains(match.group()) ? match.group() : spell(match.group()));
  }

  /** The columns that it takes: two for East Asian scripts and emoji, none for a combining mark. */
  static int width(String text) {
    return text.codePoints().map(Printable::width).sum();
  }

  static String cut(String text, int columns) {
    if (width(text) <= columns) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    int used = 1;
    for (int point : text.codePoints().toArray()) {
      used += width(point);
      if (used > columns) {
        break;
      }
      kept.appendCodePoint(point);
    }
    return kept + "…";
  }

  private static int width(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(point)
            || (point >= 0x2E80 && point <= 0xA4CF)
            || (point >= 0xAC00 && point <= 0xD7A3)
            || (point >= 0xFF00 && point <= 0xFF60)
            || (point >= 0x1F300 && point <= 0x1FAFF);
    return wide ? 2 : 1;
  }

  private static String spell(String character) {
    return "\\\\u" + HexFormat.of().toHexDigits(character.charAt(0));
  }
}
