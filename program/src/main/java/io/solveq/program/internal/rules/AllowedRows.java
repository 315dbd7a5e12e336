package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Whole terms take the values of one of the rows. */
public record AllowedRows(List<Linear> terms, List<long[]> rows) implements Rule {
  @Override
  public void forEachColumn(IntConsumer action) {
    terms.forEach(term -> term.forEachColumn(action));
  }

  /** The number of terms that differ from the nearest row. */
  @Override
  public Miss miss(Candidate candidate) {
    double[] values = terms.stream().mapToDouble(candidate::valueOf).toArray();
    return Miss.by(
        rows.stream()
            .mapToLong(
                row -> IntStream.range(0, row.length).filter(i -> row[i] != values[i]).count())
            .min()
            .orElse(1));
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call("", terms.size(), i -> text.formula(terms.get(i)))
        + " is "
        + ProgramText.call("one_of", rows.size(), i -> Arrays.toString(rows.get(i)));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
