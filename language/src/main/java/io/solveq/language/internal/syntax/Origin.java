package io.solveq.language.internal.syntax;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import org.antlr.v4.runtime.Token;

/** Where a user wrote something: a place in a file, or in a document. */
public interface Origin {
  Fault fault(String detail);

  default BadInput refuse(String detail) {
    return new BadInput(BadInput.Kind.INVALID, fault(detail));
  }

  /** It keeps the place alone, since data has millions of tokens. */
  static Origin of(Token token) {
    String file = token.getInputStream().getSourceName();
    int line = token.getLine();
    int column = token.getCharPositionInLine() + 1;
    return detail -> new Fault(null, file, null, line, column, detail);
  }
}
