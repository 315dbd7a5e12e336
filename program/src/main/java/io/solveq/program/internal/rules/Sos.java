package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** At most {@code type} (1 or 2) columns are nonzero, and adjacent. Weights ascend. */
public record Sos(int type, int[] columns, double[] weights) implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    Arrays.stream(columns).forEach(action);
  }

  /** The largest member that would have to be 0, when the best one or two neighbours may stay. */
  @Override
  public Miss miss(Candidate candidate) {
    double[] values = candidate.values();
    double[] largestFrom = new double[columns.length + type];
    for (int i = columns.length - 1; i >= 0; i--) {
      largestFrom[i] = Math.max(largestFrom[i + 1], Math.abs(values[columns[i]]));
    }
    double least = largestFrom[0];
    double largestBefore = 0;
    for (int i = 0; i < columns.length; i++) {
      least = Math.min(least, Math.max(largestBefore, largestFrom[i + type]));
      largestBefore = Math.max(largestBefore, Math.abs(values[columns[i]]));
    }
    return Miss.by(least);
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call("sos" + type, columns.length, i -> text.name(columns[i]));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
