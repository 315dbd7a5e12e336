package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/** Of any two spans, one ends before the other starts. So an empty one may not split another. */
public record NoOverlap(List<Span> spans) implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    spans.forEach(span -> span.forEachColumn(action));
  }

  /** The longest overlap, or the most negative size. */
  @Override
  public Miss miss(Candidate candidate) {
    List<Span.Placed> placed =
        spans.stream()
            .flatMap(span -> span.place(candidate).stream())
            .sorted(Comparator.comparingDouble(span -> span.start() + span.end()))
            .toList();
    double miss = 0;
    double busyUntil = Double.NEGATIVE_INFINITY;
    for (Span.Placed span : placed) {
      miss = Math.max(miss, Math.max(-span.size(), busyUntil - span.start()));
      busyUntil = Math.max(busyUntil, span.end());
    }
    return Miss.by(miss);
  }

  @Override
  public String text(ProgramText text) {
    return ProgramText.call("no_overlap", spans.size(), i -> spans.get(i).text(text));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
