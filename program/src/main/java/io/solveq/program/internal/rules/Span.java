package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.text.ProgramText;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The half-open interval from {@code start}, {@code size} long. It counts only if the binary column
 * {@code presence} is 1, or if that is {@link #ALWAYS}.
 */
public record Span(Linear start, Linear size, int presence) implements Serializable {
  public static final int ALWAYS = -1;

  record Placed(double start, double size) {
    double end() {
      return start + size;
    }
  }

  /** Empty if the span is absent. */
  Optional<Placed> place(Candidate candidate) {
    return presence == ALWAYS || candidate.isSet(presence)
        ? Optional.of(new Placed(candidate.valueOf(start), candidate.valueOf(size)))
        : Optional.empty();
  }

  void forEachColumn(IntConsumer action) {
    start.forEachColumn(action);
    size.forEachColumn(action);
    if (presence != ALWAYS) {
      action.accept(presence);
    }
  }

  String text(ProgramText text) {
    String when = presence == ALWAYS ? "" : " if " + text.name(presence);
    return text.formula(start) + " for " + text.formula(size) + when;
  }
}
