package io.solveq.modeling.internal.input;

import java.util.Locale;

/** The refusals that every reader of files shares. */
public final class Refusals {
  private static final int LONGEST_QUOTE = 80;

  private Refusals() {}

  public static BadInput unparseable(String file, int line, int column, String detail) {
    return new BadInput(BadInput.Kind.UNPARSEABLE, InputFault.inFile(file, line, column, detail));
  }

  public static BadInput unparseable(String file, String detail) {
    return new BadInput(BadInput.Kind.UNPARSEABLE, InputFault.inFile(file, detail));
  }

  public static BadInput invalid(String file, String detail) {
    return new BadInput(BadInput.Kind.INVALID, InputFault.inFile(file, detail));
  }

  /** A user's text for a message: in quotes, short, and with its invisible characters spelled. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(
            c -> {
              if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                quoted.append(String.format(Locale.ROOT, "<U+%04X>", c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return quoted.append(cut ? "...\"" : "\"").toString();
  }
}
