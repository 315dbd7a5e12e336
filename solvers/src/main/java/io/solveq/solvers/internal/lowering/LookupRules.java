package io.solveq.solvers.internal.lowering;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.AllowedRows;
import io.solveq.program.internal.rules.Clause;
import io.solveq.program.internal.rules.Element;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Elements, allowed rows and clauses, as rows and indicators. */
final class LookupRules {
  private LookupRules() {}

  /** Among constants it needs no indicator. */
  static void element(Element element, Rewriter out) {
    List<Linear> choices = element.choices();
    int[] picks = oneOf(choices.size(), out);
    equate(element.index(), picks, i -> i, out);
    if (choices.stream().allMatch(Formulas::isConstant)) {
      equate(element.target(), picks, i -> choices.get(i).constant(), out);
      return;
    }
    for (int i = 0; i < picks.length; i++) {
      out.when(picks[i], true, Sum.of(element.target()).plus(choices.get(i), -1), 0, 0);
    }
  }

  static void allowedRows(AllowedRows table, Rewriter out) {
    int[] picks = oneOf(table.rows().size(), out);
    IntStream.range(0, table.terms().size())
        .forEach(
            term ->
                equate(table.terms().get(term), picks, row -> table.rows().get(row)[term], out));
  }

  static void clause(Clause clause, Rewriter out) {
    Sum met = new Sum();
    for (int i = 0; i < clause.columns().length; i++) {
      met.term(clause.columns()[i], clause.wanted()[i] ? 1 : -1)
          .plus(Linear.constant(1), clause.wanted()[i] ? 0 : 1);
    }
    out.row(met, 1, Programs.INFINITY);
  }

  private static int[] oneOf(int count, Rewriter out) {
    int[] picks = IntStream.range(0, count).map(i -> out.binary()).toArray();
    equate(Linear.constant(1), picks, i -> 1, out);
    return picks;
  }

  private static void equate(
      Linear term, int[] picks, IntToDoubleFunction valueIfPicked, Rewriter out) {
    Sum difference = Sum.of(term);
    IntStream.range(0, picks.length)
        .forEach(i -> difference.term(picks[i], -valueIfPicked.applyAsDouble(i)));
    out.row(difference, 0, 0);
  }
}
