package io.solveq.formats.internal.files;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import java.util.Locale;
import java.util.regex.Pattern;

/** The refusals that every reader of files shares. */
public final class Refusals {
  private static final int LONGEST_QUOTE = 80;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  private Refusals() {}

  public static BadInput unparseable(String file, int line, int column, String detail) {
    return new BadInput(
        BadInput.Kind.UNPARSEABLE, new Fault(null, file, null, line, column, detail));
  }

  public static BadInput unparseable(String file, String detail) {
    return new BadInput(BadInput.Kind.UNPARSEABLE, inFile(file, detail));
  }

  public static BadInput invalid(String file, String detail) {
    return new BadInput(BadInput.Kind.INVALID, inFile(file, detail));
  }

  /** A user's text for a message: in quotes, short, and with its invisible characters spelled. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return '"'
        + visible(cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text)
        + '"';
  }

  public static String visible(String text) {
    return INVISIBLE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
  }

  public static Fault inFile(String file, String detail) {
    return new Fault(null, file, null, null, null, detail);
  }
}
