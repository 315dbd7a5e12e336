package io.solveq.language.internal.syntax;

import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.syntax.MathProgParser.FileContext;
import io.solveq.language.internal.syntax.MathProgParser.SolveStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/**
 * One parsed file of a model.
 *
 * @param dataStart the semicolon of its {@code data;}, if it has a data section
 */
public record ModelFileText(
    List<StatementContext> statements, CommonTokenStream tokens, @Nullable Token dataStart) {
  private static final int DEEPEST_NESTING = 200;

  public static ModelFileText parse(String name, String text) {
    CommonTokenStream tokens = new CommonTokenStream(new MathProgLexer(characters(name, text)));
    MathProgParser parser =
        new MathProgParser(tokens) {
          @Override
          public void enterRecursionRule(
              ParserRuleContext context, int state, int rule, int precedence) {
            if (_precedenceStack.size() > 2 * DEEPEST_NESTING) {
              throw Origin.of(getCurrentToken())
                  .refuse(
                      "this is nested too deeply. Give parts of it names, as parameters or sets.");
            }
            super.enterRecursionRule(context, state, rule, precedence);
          }
        };
    parser.removeErrorListeners();
    parser.addErrorListener(new SyntaxErrors());
    // Where both readings fit, as for a dangling else, this takes the greedy one at once.
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    FileContext file = parser.file();
    if (file.end != null) {
      requireNoStatementAfterEnd(parser.getCurrentToken());
    }
    return new ModelFileText(file.statement(), tokens, file.data);
  }

  /** Remarks may follow an {@code end}. A statement there would be lost. */
  public static void requireNoStatementAfterEnd(Token next) {
    if (next.getText().matches("data|set|param|var|s\\.t\\.|subject|minimize|maximize")) {
      throw Origin.of(next)
          .refuse(
              "%s stands after end, where nothing is read. Remove that end, or put the rest in a comment."
                  .formatted(Refusals.quote(next.getText())));
    }
  }

  /** Lines may end as on any system. */
  public static CharStream characters(String name, String text) {
    return CharStreams.fromString(text.replace("\r\n", "\n").replace('\r', '\n'), name);
  }

  /** The text between a string's quotes. */
  public static String unquoted(String string) {
    String quote = string.substring(0, 1);
    return string.substring(1, string.length() - 1).replace(quote + quote, quote);
  }

  public String name() {
    return tokens.getSourceName();
  }

  /** Those before its {@code solve}, or all if it has none. */
  public List<StatementContext> beforeSolve() {
    return statements.stream()
        .takeWhile(statement -> !(statement instanceof SolveStatementContext))
        .toList();
  }

  public List<StatementContext> afterSolve() {
    return statements.stream().skip(beforeSolve().size() + 1L).toList();
  }
}
