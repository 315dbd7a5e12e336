package io.solveq.language.internal.syntax;

import java.util.Set;
import org.antlr.v4.runtime.Token;

/** What a text is, told from its content, since people name a model and its data alike. */
public enum TextKind {
  MODEL,
  DATA,
  OTHER;

  /** A model has more than sets and parameters well before this. */
  private static final int TOKENS_READ = 20_000;

  private static final Set<String> IN_BOTH = Set.of("set", "param");

  public static TextKind of(String text) {
    DataLexer lexer =
        new DataLexer(
            ModelFileText.characters(
                "", text.substring(0, Math.min(text.length(), 50 * TOKENS_READ))));
    String first = lexer.nextToken().getText();
    if (!IN_BOTH.contains(first)) {
      return first.equals("data")
          ? DATA
          : first.matches(
                  "var|s\\.t\\.|subject|subj|m(in|ax)imize|objective|drop|restore|solve|printf|display|check|for|table")
              ? MODEL
              : OTHER;
    }
    String before = first;
    boolean assigns = false;
    for (int read = 0; read < TOKENS_READ; read++) {
      Token token = lexer.nextToken();
      String word = token.getText();
      if (token.getType() == Token.EOF || (before.equals(";") && word.equals("end"))) {
        break;
      } else if (word.equals("{") || (before.equals(";") && !IN_BOTH.contains(word))) {
        return MODEL;
      }
      assigns |= token.getType() == DataLexer.NUMBER || word.startsWith(":");
      before = word;
    }
    return assigns ? DATA : MODEL;
  }
}
