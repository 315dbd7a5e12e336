package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** At least one binary column has its wanted value. */
public record Clause(int[] columns, boolean[] wanted) implements Rule {
  @Override
  public void forEachColumn(IntConsumer action) {
    Arrays.stream(columns).forEach(action);
  }

  @Override
  public Miss miss(Candidate candidate) {
    return Miss.by(
        IntStream.range(0, columns.length).anyMatch(i -> candidate.isSet(columns[i]) == wanted[i])
            ? 0
            : 1);
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call(
        "any_of", columns.length, i -> (wanted[i] ? "" : "not ") + text.name(columns[i]));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
