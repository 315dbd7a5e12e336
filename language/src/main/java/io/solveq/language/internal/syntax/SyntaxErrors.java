package io.solveq.language.internal.syntax;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Stops at the first token that cannot be read, and says what would fit there. */
final class SyntaxErrors extends BaseErrorListener {
  private static final Set<String> OPENING_A_STATEMENT =
      Set.of(
          "set",
          "param",
          "var",
          "minimize",
          "maximize",
          "s.t.",
          "subject",
          "solve",
          "check",
          "display",
          "printf",
          "for",
          "table",
          "data",
          "end");

  private static final Set<String> COMMANDS_OF_AMPL =
      Set.of(
          "option", "let", "model", "reset", "include", "fix", "unfix", "repeat", "problem",
          "suffix", "print");

  private static final Map<String, String> CLOSING = Map.of("(", ")", "[", "]", "{", "}");

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      Object offending,
      int line,
      int column,
      String message,
      @Nullable RecognitionException e) {
    Token token = (Token) offending;
    List<Token> before =
        ((CommonTokenStream) ((Parser) recognizer).getTokenStream())
            .getTokens(0, token.getTokenIndex()).stream()
                .filter(each -> each.getChannel() == Token.DEFAULT_CHANNEL && each != token)
                .toList();
    int start = before.size();
    while (start > 0 && !before.get(start - 1).getText().equals(";")) {
      start--;
    }
    String what =
        token.getType() == Token.EOF
            ? "the file ends too soon."
            : Refusals.quote(token.getText()) + " cannot stand here.";
    throw new BadInput(
        BadInput.Kind.UNPARSEABLE,
        Origin.of(token).fault(what + " " + fix(before.subList(start, before.size()), token)));
  }

  /** {@code statement} has the tokens since the last semicolon. */
  private static String fix(List<Token> statement, Token token) {
    String text = token.getText();
    if (token.getType() == MathProgLexer.OPEN_COMMENT) {
      return "Close the comment with */.";
    } else if (token.getType() == MathProgLexer.STRAY) {
      return text.matches("['\"]")
          ? "Close the quote on the same line."
          : "Write operators in plain characters, such as <=, * and -.";
    } else if (statement.isEmpty()) {
      return "A statement begins with set, param, var, minimize, maximize or s.t.";
    }
    String first = statement.get(0).getText();
    Token last = statement.get(statement.size() - 1);
    Optional<Token> open = unclosed(statement);
    if (COMMANDS_OF_AMPL.contains(first)) {
      return "The command %s is AMPL's, and not MathProg's. Remove it.".formatted(first);
    } else if (statement.size() == 1 && last.getType() == MathProgLexer.NAME) {
      return "%s does not begin a statement.%s A constraint is written s.t. NAME: x + y <= 1;"
          .formatted(
              Refusals.quote(first),
              Suggestions.didYouMean(first, new TreeSet<>(OPENING_A_STATEMENT)));
    } else if (!last.getText().matches("[\\p{L}\\p{N}_.'\"].*|[])}]")
        || last.getText().matches("and|or|in|if|then|else|by|div|mod|union|cross")) {
      return "Something must follow %s.".formatted(Refusals.quote(last.getText()));
    } else if (open.isPresent() && (text.matches("[])};]") || token.getType() == Token.EOF)) {
      return "Close the %s of line %s with %s."
          .formatted(open.get().getText(), open.get().getLine(), CLOSING.get(open.get().getText()));
    } else if (token.getType() == Token.EOF
        || (token.getLine() > last.getLine() && OPENING_A_STATEMENT.contains(text))) {
      return "End the statement of line %s with a semicolon.".formatted(last.getLine());
    } else if (first.matches("s\\.t\\.|subject|subj|m..imize")
        && statement.stream().noneMatch(each -> each.getText().equals(":"))) {
      return "A name and a colon come first, as in %s NAME: ..."
          .formatted(first.startsWith("m") ? first : "s.t.");
    } else if (first.matches("set|param")
        && statement.stream().anyMatch(each -> each.getText().matches(":=?"))) {
      return "If these are data, put the line data; before them. In a model, a set is written {1, 2, 3}.";
    }
    return "An operator such as *, a comma or a semicolon may be missing after %s."
        .formatted(Refusals.quote(last.getText()));
  }

  private static Optional<Token> unclosed(List<Token> statement) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : statement) {
      if (CLOSING.containsKey(token.getText())) {
        open.push(token);
      } else if (CLOSING.containsValue(token.getText())) {
        open.poll();
      }
    }
    return Optional.ofNullable(open.peek());
  }
}
