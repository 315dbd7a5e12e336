package io.solveq.models.tsp;

import io.solveq.modeling.TextFile;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a TSPLIB file, in which a colon counts as a space. */
public final class TsplibWords {
  private static final Pattern WORD = Pattern.compile("[^\\s:\\x1A]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final TextFile file;
  private final int length;
  private final Iterator<String> lines;
  private final Set<String> keywords = new HashSet<>();
  private Matcher words = WORD.matcher("");
  private int line;
  private int column = 1;

  public TsplibWords(TextFile file) {
    String text = file.text();
    this.file = file;
    this.length = text.length();
    this.lines = text.lines().iterator();
  }

  public static String quote(String word) {
    return '"' + (word.length() > 80 ? word.substring(0, 80) + "..." : word) + '"';
  }

  /** Hands each keyword to {@code part}, which reads what follows it, up to the file's end. */
  public void readParts(Consumer<String> part) {
    String word = next();
    for (; word != null && !word.equalsIgnoreCase("EOF"); word = next()) {
      String keyword = word.toUpperCase(Locale.ROOT);
      if (!keyword.equals("COMMENT") && !keywords.add(keyword)) {
        throw refuse(keyword + " appears twice. Keep one of them.");
      }
      part.accept(keyword);
    }
    if (word == null) {
      file.warn(file.name() + ": it does not end with EOF. Is its last number whole?");
    } else if (next() != null) {
      throw refuse("there is more after EOF. Send one problem in a file.");
    }
  }

  /** Of the whole file, in characters. */
  public int length() {
    return length;
  }

  public boolean hasSeen(String keyword) {
    return keywords.contains(keyword);
  }

  public @Nullable String next() {
    while (!words.find()) {
      if (!lines.hasNext()) {
        return null;
      }
      line++;
      words = WORD.matcher(lines.next());
    }
    column = words.start() + 1;
    return words.group();
  }

  /** The next word of this line, in upper case. The rest of the line is passed over. */
  public String value() {
    String value = "";
    if (words.find()) {
      column = words.start() + 1;
      value = words.group().toUpperCase(Locale.ROOT);
    }
    words = WORD.matcher("");
    return value;
  }

  public String oneOf(List<String> allowed) {
    String value = value();
    if (!allowed.contains(value)) {
      throw refuse(
          "%s is not supported. Use one of %s."
              .formatted(quote(value), String.join(", ", allowed)));
    }
    return value;
  }

  public void expectLineEnd(String fault) {
    if (words.find()) {
      column = words.start() + 1;
      throw refuse(quote(words.group()) + " " + fault);
    }
    words = WORD.matcher("");
  }

  public double number(String what) {
    String word = next();
    if (word == null) {
      throw refuse("the file ends where " + what + " belongs, so it may be cut short.");
    }
    if (!NUMBER.matcher(word).matches() || Math.abs(Double.parseDouble(word)) > 1e15) {
      throw refuse(quote(word) + " stands where " + what + " belongs. Check DIMENSION.");
    }
    return Double.parseDouble(word);
  }

  public RuntimeException refuse(String detail) {
    return file.fault(Math.max(1, line), column, detail);
  }
}
