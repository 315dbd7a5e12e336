package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Var;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.stream.IntStream;

/** What the built-in fragments share. */
public final class FragmentResults {
  private FragmentResults() {}

  /** A fragment's result, with room for the value of any of the terms, and whole if they are. */
  public static Var like(Formulation f, List<? extends Expr> terms) {
    Var result =
        terms.stream().allMatch(Expr::isInteger)
            ? f.integer(Fragment.RESULT)
            : f.continuous(Fragment.RESULT);
    return result.bounded(
        terms.stream().mapToDouble(Expr::lowerBound).min().orElseThrow(),
        terms.stream().mapToDouble(Expr::upperBound).max().orElseThrow());
  }

  static void requireBounded(Expr operand, Var result) {
    if (Double.isInfinite(operand.lowerBound()) || Double.isInfinite(operand.upperBound())) {
      throw new IllegalArgumentException(
          "%s needs finite bounds on %s, which ranges from %s to %s. Bound its variables first"
              .formatted(
                  result.name(),
                  operand,
                  ProgramText.number(operand.lowerBound()),
                  ProgramText.number(operand.upperBound())));
    }
  }

  static List<Integer> positions(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
