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
 * Helper columns that stand for the largest of some terms. Each is tied to its terms only on the
 * sides from which something presses on it, so a convex use needs no binary.
 */
final class Maxima {
  private static final class Maximum {
    final int column;
    final List<Linear> terms;
    boolean covers;
    boolean reaches;

    Maximum(int column, List<Linear> terms) {
      this.column = column;
      this.terms = terms;
    }
  }

  private final Generation generation;
  private final Map<Integer, Maximum> byColumn = new HashMap<>();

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
    byColumn.put(column, new Maximum(column, terms));
    return Linear.column(column);
  }

  private static int largest(List<Linear> terms, double[] values) {
    return IntStream.range(0, terms.size())
        .boxed()
        .max(Comparator.comparing(i -> terms.get(i).evaluate(values)))
        .orElseThrow();
  }

  /** Keeps each maximum in a limit from straying in the direction that would help to meet it. */
  void tie(Bounded limit) {
    if (byColumn.isEmpty()) {
      return;
    }
    Formulas.forEachCurvedColumn(limit.body(), column -> tie(column, true, true));
    if (!(limit.body() instanceof Nonlinear)) {
      Linear line = Formulas.linearPart(limit.body());
      boolean hasLower = Double.isFinite(limit.lower());
      boolean hasUpper = Double.isFinite(limit.upper());
      for (int i = 0; i < line.size(); i++) {
        boolean positive = line.coefficients()[i] > 0;
        tie(line.columns()[i], positive ? hasUpper : hasLower, positive ? hasLower : hasUpper);
      }
    }
  }

  private void tie(int column, boolean mayBeTooLow, boolean mayBeTooHigh) {
    Maximum maximum = byColumn.get(column);
    if (maximum != null && mayBeTooLow && !maximum.covers) {
      maximum.covers = true;
      for (Linear term : maximum.terms) {
        generation.require(
            generation.helper("covers"),
            0,
            new Bounded(excess(maximum, term), 0, Double.POSITIVE_INFINITY));
      }
    }
    if (maximum != null && mayBeTooHigh && !maximum.reaches) {
      maximum.reaches = true;
      pickOne(maximum);
    }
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
