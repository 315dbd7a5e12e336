package io.solveq.program.internal.rules;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.function.IntConsumer;

/** {@code lower <= body <= upper}. In a program, the body is quadratic or nonlinear. */
public record Bounded(Formula body, double lower, double upper) implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    body.forEachColumn(action);
  }

  @Override
  public Miss miss(Candidate candidate) {
    return candidate.outside(body, lower, upper);
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.between(text.formula(body), lower, upper);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
