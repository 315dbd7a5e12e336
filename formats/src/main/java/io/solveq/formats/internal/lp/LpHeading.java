package io.solveq.formats.internal.lp;

import io.solveq.formats.internal.lp.LpTokens.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The section headings of the LP format, in every spelling. */
public enum LpHeading {
  MINIMIZE("min", "minimize", "minimise", "minimum"),
  MAXIMIZE("max", "maximize", "maximise", "maximum"),
  CONSTRAINTS("subject to", "such that", "st", "s.t.", "st.", "lazy constraints"),
  CUTS("user cuts"),
  BOUNDS("bounds", "bound"),
  GENERAL("general", "generals", "gen", "integer", "integers", "int"),
  BINARY("binary", "binaries", "bin"),
  SEMI("semi-continuous", "semi", "semis"),
  SOS("sos"),
  END("end"),
  UNSUPPORTED("general constraints", "general constraint", "gencons", "pwlobj", "pwl", "scenario");

  private static final Map<String, LpHeading> BY_SPELLING = new HashMap<>();
  private static final int LONGEST_WORD = "semi-continuous".length();

  static {
    for (LpHeading heading : values()) {
      heading.spellings.forEach(spelling -> BY_SPELLING.put(spelling, heading));
    }
  }

  private final List<String> spellings;

  LpHeading(String... spellings) {
    this.spellings = List.of(spellings);
  }

  /** A heading, and how many tokens spell it. */
  record Match(LpHeading heading, int words) {}

  /** What the next tokens spell, whether or not they are meant as a heading there. */
  static @Nullable Match at(LpTokens tokens) {
    Token first = tokens.peek();
    if (first.type != LpTokens.Type.WORD || first.length > LONGEST_WORD) {
      return null;
    }
    String word = first.text().toLowerCase(Locale.ROOT);
    Token second = tokens.peek(1);
    if (second.type == LpTokens.Type.WORD && !second.startsLine) {
      LpHeading pair = BY_SPELLING.get(word + " " + second.text().toLowerCase(Locale.ROOT));
      if (pair != null) {
        return new Match(pair, 2);
      }
    }
    LpHeading single = BY_SPELLING.get(word);
    return single == null ? null : new Match(single, 1);
  }

  /** Whether some tool would take this name for a word of the format. */
  public static boolean isReserved(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return BY_SPELLING.containsKey(word)
        || Set.of("subject", "such", "lazy", "user", "free", "s1", "s2").contains(word)
        || word.startsWith("inf")
        || word.startsWith("nan");
  }
}
