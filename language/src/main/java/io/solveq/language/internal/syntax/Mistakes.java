package io.solveq.language.internal.syntax;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/** Refusals that point into a model's text. */
public final class Mistakes {
  private Mistakes() {}

  /** The detail follows the text at fault, as in {@code "x[i]" has no value}. */
  public static BadInput in(ParserRuleContext part, String detail) {
    return Origin.of(part.getStart()).refuse(Refusals.quote(text(part)) + " " + detail);
  }

  /** As it was written, on one line. */
  public static String text(ParserRuleContext part) {
    Token first = part.getStart();
    Interval span =
        Interval.of(
            first.getStartIndex(), Math.max(first.getStopIndex(), part.getStop().getStopIndex()));
    return first.getInputStream().getText(span).replaceAll("\\s+", " ");
  }

  /** The same refusal, which also says what was being done, unless it does so already. */
  public static BadInput during(BadInput refusal, String doing) {
    Fault fault = refusal.faults().get(0);
    String clause = " This is needed for ";
    return fault.detail().contains(clause)
        ? refusal
        : new BadInput(
            refusal.kind(),
            new Fault(
                fault.pointer(),
                fault.file(),
                fault.sheet(),
                fault.line(),
                fault.column(),
                fault.detail() + clause + doing + "."));
  }
}
