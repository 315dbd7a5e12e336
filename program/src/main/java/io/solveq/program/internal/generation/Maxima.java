package io.solveq.program.internal.generation;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Bounded;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Helper columns that stand for the largest of some terms. Each is tied to its terms from both
 * sides, in a convex use too, since a job's changes may press on it from either or not at all.
 */
final class Maxima {
  private record Maximum(int column, List<Linear> terms) {}

  private final Generation generation;
  private final Map<Integer, Maximum> untied = new HashMap<>();

  Maxima(Generation generation) {
    this.generation = generation;
  }

  /** {@code floor} is a value that it is known never to be below. */
  Formula of(List<Formula> operands, double floor) {
    if (operands.stream().allMatch(Formulas::isConstant)) {
      return Linear.constant(
          operands.stream().mapToDouble(each -> ((Linear) each).constant()).max().orElseThrow());
    } else if (operands.size() == 1) {
      return operands.get(0);
    }
    List<Linear> terms = operands.stream().map(generation::linear).toList();
    List<Range> ranges =
        terms.stream().map(term -> Range.of(generation.program.columns(), term)).toList();
    double least = ranges.stream().mapToDouble(Range::least).reduce(floor, Math::max);
    double most = ranges.stream().mapToDouble(Range::greatest).reduce(least, Math::max);
    int column =
        generation.addHelper(
            "max",
            terms.stream().allMatch(generation::isWhole),
            least,
            most,
            values -> terms.get(largest(terms, values)).evaluate(values));
    untied.put(column, new Maximum(column, terms));
    return Linear.column(column);
  }

  private static int largest(List<Linear> terms, double[] values) {
    return IntStream.range(0, terms.size())
        .boxed()
        .max(Comparator.comparing(i -> terms.get(i).evaluate(values)))
        .orElseThrow();
  }

  /** Holds each maximum in a formula to its terms, unless an earlier use has. */
  void tie(Formula use) {
    if (!untied.isEmpty()) {
      Formulas.forEachCurvedColumn(use, this::tie);
      if (!(use instanceof Nonlinear)) {
        IntStream.of(Formulas.linearPart(use).columns()).forEach(this::tie);
      }
    }
  }

  private void tie(int column) {
    Maximum maximum = untied.remove(column);
    if (maximum == null) {
      return;
    }
    for (Linear term : maximum.terms) {
      generation.require(
          generation.helper("covers"),
          0,
          new Bounded(excess(maximum, term), 0, Double.POSITIVE_INFINITY));
    }
    pickOne(maximum);
  }

  private void pickOne(Maximum maximum) {
    List<Linear> terms = maximum.terms;
    Sum picks = new Sum();
    int pick = -1;
    for (int i = 0; i < terms.size(); i++) {
      int position = i;
      // Of two terms, one binary picks either.
      boolean shares = terms.size() == 2 && i == 1;
      pick =
          shares
              ? pick
              : generation.addHelper(
                  "pick", true, 0, 1, values -> largest(terms, values) == position ? 1 : 0);
      picks.term(pick, 1);
      generation.requireIf(
          generation.helper("reaches"),
          0,
          pick,
          !shares,
          new Bounded(excess(maximum, terms.get(i)), Double.NEGATIVE_INFINITY, 0));
    }
    if (terms.size() > 2) {
      generation.require(generation.helper("one_pick"), 0, new Bounded(picks.linear(), 1, 1));
    }
  }

  private static Linear excess(Maximum maximum, Linear term) {
    return new Sum().term(maximum.column, 1).plus(term, -1).linear();
  }
}
