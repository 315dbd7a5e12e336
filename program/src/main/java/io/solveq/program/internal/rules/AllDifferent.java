package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** No two terms have the same value. */
public record AllDifferent(List<Linear> terms) implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    terms.forEach(term -> term.forEachColumn(action));
  }

  /** The number of repeats. */
  @Override
  public Miss miss(Candidate candidate) {
    double[] sorted = terms.stream().mapToDouble(candidate::valueOf).sorted().toArray();
    double tolerance = candidate.tolerances().feasibility();
    return Miss.by(
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] - sorted[i - 1] <= tolerance)
            .count());
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call("all_different", terms.size(), i -> text.formula(terms.get(i)));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
