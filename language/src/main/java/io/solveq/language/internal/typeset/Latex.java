package io.solveq.language.internal.typeset;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Users' names and text, as LaTeX in which none of them is a command. KaTeX takes the same. */
public final class Latex {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\{}$&#_%^~<>|\\p{Cc}\\p{Cf}]");

  private static final Pattern GREEK =
      Pattern.compile(
          "alpha|beta|[Gg]amma|[Dd]elta|epsilon|zeta|eta|[Tt]heta|kappa|[Ll]ambda|mu|nu|[Xx]i|[Pp]i|rho|[Ss]igma|tau|[Pp]hi|chi|[Pp]si|[Oo]mega");

  private Latex() {}

  public static String text(String text) {
    return SPECIAL
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(escaped(found.group())));
  }

  private static String escaped(String character) {
    return switch (character) {
      case "\\" -> "\\textbackslash{}";
      case "^" -> "\\textasciicircum{}";
      case "~" -> "\\textasciitilde{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      case "{", "}", "$", "&", "#", "_", "%" -> "\\" + character;
      default -> " ";
    };
  }

  /** For mathematics. */
  static String name(String name) {
    if (GREEK.matcher(name).matches()) {
      return "{\\" + name + "}";
    }
    return name.matches("[A-Za-z]") ? name : "\\textit{" + text(name) + "}";
  }
}
