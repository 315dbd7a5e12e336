package io.solveq.solvers.internal.explain;

import io.solveq.common.Explanation;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import java.util.List;
import java.util.stream.IntStream;

/** Explains an unbounded program by the variables that move along its ray. */
public final class UnboundedVariables {
  private static final int MOST_LISTED = 1000;

  private UnboundedVariables() {}

  public static Explanation along(Columns columns, double[] direction) {
    List<Explanation.Member> members =
        IntStream.range(0, direction.length)
            .filter(column -> direction[column] != 0)
            .limit(MOST_LISTED)
            .mapToObj(column -> runaway(columns.label(column), direction[column] > 0))
            .toList();
    return new Explanation(List.of(), false, members);
  }

  private static Explanation.Member runaway(Label label, boolean up) {
    return Suspects.member(
        "variable", label, label.name() + (up ? " can grow" : " can fall") + " without limit");
  }
}
