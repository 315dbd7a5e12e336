package io.solveq.language.internal.data;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.syntax.DataLexer;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.Symbols;
import org.antlr.v4.runtime.Token;

/** The tokens of a data section, with one of lookahead. */
final class DataTokens {
  private final DataLexer lexer;
  private final Symbols symbols;
  private Token current;
  private String text;

  DataTokens(DataLexer lexer, Symbols symbols) {
    this.lexer = lexer;
    this.symbols = symbols;
    current = lexer.nextToken();
    text = current.getText();
  }

  Origin origin() {
    return Origin.of(current);
  }

  String text() {
    return text;
  }

  Token current() {
    return current;
  }

  boolean atEnd() {
    return current.getType() == Token.EOF;
  }

  /** A string's text has its quotes, so it is never taken for a mark or a keyword. */
  boolean is(String wanted) {
    return text.equals(wanted);
  }

  boolean skip(String wanted) {
    boolean found = is(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void require(String wanted) {
    if (!skip(wanted)) {
      throw unexpected(wanted);
    }
  }

  void advance() {
    current = lexer.nextToken();
    text = current.getText();
  }

  boolean isSymbol() {
    int type = current.getType();
    return type == DataLexer.NUMBER || type == DataLexer.WORD || type == DataLexer.STRING;
  }

  /** {@code what} says what it would be. */
  int symbol(String what) {
    if (!isSymbol()) {
      throw unexpected(what);
    }
    double number = current.getType() == DataLexer.NUMBER ? Double.parseDouble(text) : Double.NaN;
    if (Double.isInfinite(number)) {
      throw origin()
          .refuse(
              Refusals.quote(text)
                  + " is too large for a number. If it is a name, put it in quotes.");
    }
    int symbol =
        Double.isNaN(number)
            ? symbols.of(
                current.getType() == DataLexer.STRING ? ModelFileText.unquoted(text) : text)
            : symbols.of(number);
    advance();
    return symbol;
  }

  BadInput unexpected(String wanted) {
    String found = atEnd() ? "the file ends" : Refusals.quote(text) + " stands";
    String fix =
        current.getType() == DataLexer.STRAY
            ? "Put a name with such a character in quotes, on one line."
            : "Check for a missing value or semicolon before this.";
    return new BadInput(
        BadInput.Kind.UNPARSEABLE,
        origin().fault("%s where %s is needed. %s".formatted(found, wanted, fix)));
  }
}
