package io.solveq.language.internal.syntax;

import static java.util.Objects.requireNonNullElse;

import io.solveq.language.internal.syntax.MathProgParser.HeadingContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Finds the comment that describes a declaration, or a whole file. */
public record Comments(ModelFileText file) {
  /**
   * In this order: one at the end of its last line; a block comment right below it, as GLPK's
   * manual writes them; the lines of # right above it; its alias.
   */
  public String of(StatementContext statement) {
    List<Token> after =
        hidden(file.tokens().getHiddenTokensToRight(statement.getStop().getTokenIndex()));
    int last = statement.getStop().getLine();
    if (!after.isEmpty()
        && (after.get(0).getLine() == last
            || (after.get(0).getLine() == last + 1 && isBlock(after.get(0))))) {
      return text(after.subList(0, 1));
    }
    List<Token> before =
        hidden(file.tokens().getHiddenTokensToLeft(statement.getStart().getTokenIndex()));
    int from = before.size();
    for (int line = statement.getStart().getLine();
        from > 0
            && lastLine(before.get(from - 1)) == line - 1
            && !belongsAbove(before.get(from - 1)); ) {
      line = before.get(--from).getLine();
    }
    HeadingContext heading = statement.getRuleContext(HeadingContext.class, 0);
    return from == before.size() && heading != null && heading.STRING() != null
        ? ModelFileText.unquoted(heading.STRING().getText())
        : text(before.subList(from, before.size()));
  }

  /** The file's first comment, up to a blank line. */
  public String ofFile() {
    List<Token> opening = new ArrayList<>();
    for (Token token : file.tokens().getTokens()) {
      if (token.getChannel() == Token.DEFAULT_CHANNEL
          || (!opening.isEmpty()
              && token.getLine() > lastLine(opening.get(opening.size() - 1)) + 1)) {
        break;
      }
      opening.add(token);
    }
    return text(opening);
  }

  /** It describes the statement before it, or opens the file. */
  private boolean belongsAbove(Token comment) {
    if (comment.getTokenIndex() == 0) {
      return file.statements().size() > 1 && comment.getLine() == 1;
    }
    Token previous = file.tokens().get(comment.getTokenIndex() - 1);
    return previous.getChannel() == Token.DEFAULT_CHANNEL
        && comment.getLine() <= previous.getLine() + (isBlock(comment) ? 1 : 0);
  }

  private static List<Token> hidden(@Nullable List<Token> tokens) {
    return requireNonNullElse(tokens, List.of());
  }

  private static boolean isBlock(Token comment) {
    return comment.getText().startsWith("/*");
  }

  private static int lastLine(Token comment) {
    return comment.getLine() + (int) comment.getText().lines().count() - 1;
  }

  private static String text(List<Token> comments) {
    return comments.stream()
        .map(comment -> comment.getText().replaceAll(isBlock(comment) ? "^/\\*+|\\*/$" : "^#+", ""))
        .collect(Collectors.joining(" "))
        .replaceAll("[\\s\\p{Cc}]+", " ")
        .strip();
  }
}
