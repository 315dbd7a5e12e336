package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.Mistakes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** What a model has printed: a text, and named files that exist nowhere but here. */
public final class Printout {
  private static final int MOST_CHARACTERS = 16 << 20;
  private static final int MOST_FILES = 200;
  private static final int LONGEST_NAME = 200;
  private static final Set<String> TERMINAL = Set.of("/dev/stdout", "/dev/stderr", "CON");

  private final StringBuilder text = new StringBuilder();
  private final Map<String, StringBuilder> files = new LinkedHashMap<>();
  private long printed;

  /** One with the same files, and no text. */
  Printout continued() {
    Printout next = new Printout();
    files.forEach((name, content) -> next.files.put(name, new StringBuilder(content)));
    next.printed = printed;
    return next;
  }

  /** Returns what prints to a file, or with null to the text. */
  Consumer<String> open(@Nullable String file, boolean appends, ParserRuleContext where) {
    StringBuilder target =
        file == null || TERMINAL.contains(file)
            ? text
            : files.computeIfAbsent(file, name -> new StringBuilder());
    if (files.size() > MOST_FILES
        || (file != null && (file.isBlank() || file.length() > LONGEST_NAME))) {
      files.remove(file);
      throw Mistakes.in(
          where,
          "cannot make that file. A model has up to %s, with names of 1 to %s characters."
              .formatted(MOST_FILES, LONGEST_NAME));
    } else if (target != text && !appends) {
      target.setLength(0);
    }
    return more -> {
      // Even an empty line counts, or a loop could print nothing for ever.
      printed += Math.max(1, more.length());
      if (printed > MOST_CHARACTERS) {
        throw Mistakes.in(
            where,
            "prints past the limit of %s million characters. Print only what is not 0."
                .formatted(MOST_CHARACTERS >> 20));
      }
      target.append(more);
    };
  }

  void note(String line) {
    text.append(text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? "" : "\n")
        .append(line)
        .append('\n');
  }

  public String text() {
    return text.toString();
  }

  public Map<String, String> files() {
    Map<String, String> all = new LinkedHashMap<>();
    files.forEach((name, content) -> all.put(name, content.toString()));
    return all;
  }
}
