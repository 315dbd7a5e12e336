package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Integer division, rounded toward zero. The result is the quotient, or else the remainder, which
 * has the numerator's sign.
 */
public record Division(Linear result, Linear numerator, Linear denominator, boolean givesRemainder)
    implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    List.of(result, numerator, denominator).forEach(part -> part.forEachColumn(action));
  }

  @Override
  public Miss miss(Candidate candidate) {
    double dividend = candidate.valueOf(numerator);
    double divisor = candidate.valueOf(denominator);
    double expected =
        givesRemainder ? dividend % divisor : (dividend - dividend % divisor) / divisor;
    double miss = Math.abs(candidate.valueOf(result) - expected);
    return Miss.by(Double.isFinite(expected) ? miss : Double.POSITIVE_INFINITY);
  }

  @Override
  public String text(ProgramText text) {
    String operator = givesRemainder ? " mod " : " div ";
    return text.formula(result)
        + " = "
        + text.grouped(numerator)
        + operator
        + text.grouped(denominator);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
