package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.function.IntConsumer;

/** {@code target} equals the choice at {@code index}, from 0. All are whole numbers. */
public record Element(Linear index, List<Linear> choices, Linear target) implements Rule {
  @Override
  public void forEachColumn(IntConsumer action) {
    index.forEachColumn(action);
    choices.forEach(choice -> choice.forEachColumn(action));
    target.forEachColumn(action);
  }

  @Override
  public Miss miss(Candidate candidate) {
    double at = candidate.valueOf(index);
    int nearest = (int) Math.max(0, Math.min(choices.size() - 1, Math.rint(at)));
    return Miss.by(
        Math.max(
            Math.abs(at - nearest),
            Math.abs(candidate.valueOf(choices.get(nearest)) - candidate.valueOf(target))));
  }

  @Override
  public String text(ProgramText text) {
    return "%s = %s[%s]"
        .formatted(
            text.formula(target),
            ProgramText.call("", choices.size(), i -> text.formula(choices.get(i))),
            text.formula(index));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
