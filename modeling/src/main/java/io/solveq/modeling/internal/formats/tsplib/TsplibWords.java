package io.solveq.modeling.internal.formats.tsplib;

import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.Refusals;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a TSPLIB file, in which a colon counts as a space. */
final class TsplibWords {
  private static final Pattern WORD = Pattern.compile("[^\\s:\\x1A]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final String file;
  private final BufferedReader text;
  private Matcher words = WORD.matcher("");
  private int line;
  private int column = 1;

  TsplibWords(String file, BufferedReader text) {
    this.file = file;
    this.text = text;
  }

  @Nullable String next() throws IOException {
    while (!words.find()) {
      String row = text.readLine();
      if (row == null) {
        return null;
      }
      line++;
      words = WORD.matcher(row);
    }
    column = words.start() + 1;
    return words.group();
  }

  /** The next word of this line, in upper case. The rest of the line is passed over. */
  String value() {
    String value = "";
    if (words.find()) {
      column = words.start() + 1;
      value = words.group().toUpperCase(Locale.ROOT);
    }
    words = WORD.matcher("");
    return value;
  }

  void expectLineEnd(String fault) {
    if (words.find()) {
      column = words.start() + 1;
      throw refuse(Refusals.quote(words.group()) + " " + fault);
    }
    words = WORD.matcher("");
  }

  double number(String what) throws IOException {
    String word = next();
    if (word == null) {
      throw refuse("the file ends where " + what + " belongs, so it may be cut short.");
    }
    if (!NUMBER.matcher(word).matches() || Math.abs(Double.parseDouble(word)) > 1e15) {
      throw refuse(Refusals.quote(word) + " stands where " + what + " belongs. Check DIMENSION.");
    }
    return Double.parseDouble(word);
  }

  BadInput refuse(String detail) {
    return Refusals.unparseable(file, Math.max(1, line), column, detail);
  }
}
