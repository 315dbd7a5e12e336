package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.function.IntConsumer;

/** {@code lower <= body <= upper} whenever the binary column equals {@code when}. */
public record Indicator(int column, boolean when, Linear body, double lower, double upper)
    implements Rule {
  public boolean appliesAt(double[] values) {
    return (values[column] > 0.5) == when;
  }

  public Bounded consequence() {
    return new Bounded(body, lower, upper);
  }

  @Override
  public void forEachColumn(IntConsumer action) {
    action.accept(column);
    body.forEachColumn(action);
  }

  @Override
  public Miss miss(Candidate candidate) {
    return appliesAt(candidate.values()) ? consequence().miss(candidate) : Miss.NONE;
  }

  @Override
  public String text(ProgramText text) {
    return "if %s = %s then %s"
        .formatted(text.name(column), when ? 1 : 0, consequence().text(text));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
