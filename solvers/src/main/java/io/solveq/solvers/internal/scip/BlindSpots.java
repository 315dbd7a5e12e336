package io.solveq.solvers.internal.scip;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.ImpliedBounds;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.backend.Outcome;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where SCIP does not look. It keeps what it divides by or takes the logarithm of 1e-9 away from 0,
 * and takes vast values for infinite, yet speaks of the whole model. So its word counts only as far
 * as interval arithmetic shows that nothing better lies there.
 */
final class BlindSpots {
  private static final double NEAR_ZERO = 1e-9;
  private static final double VAST = 1e15;
  private static final double INFINITY = Programs.INFINITY;

  /** Beyond so many steps of arithmetic, a spot may hold anything. */
  private static final long MOST_WORK = 5_000_000;

  private final Program program;
  private final NamedObjective objective;
  private @Nullable Columns implied;
  private long work;

  /** The best objective that any spot may hold, as one to minimize. */
  private double least = INFINITY;

  private @Nullable String advice;

  BlindSpots(Program program, NamedObjective objective) {
    this.program = program;
    this.objective = objective;
    search(objective.formula(), null);
    for (NamedRule named : program.rules()) {
      if (named.rule() instanceof Bounded limit) {
        search(limit.body(), limit);
      }
    }
  }

  /** SCIP's bound, as one that holds for the whole model. */
  double weakened(double bound) {
    return objective.sign() * Math.min(objective.sign() * bound, least);
  }

  /**
   * Its word that it has finished, or that there is no solution, unless a spot may say otherwise.
   */
  Outcome reviewed(Outcome outcome, double bound) {
    boolean doubtful =
        outcome.status() == Outcome.Status.INFEASIBLE || least < objective.sign() * bound;
    return advice != null && doubtful
        ? new Outcome(Outcome.Status.INCONCLUSIVE, null, advice)
        : outcome;
  }

  private void search(Formula formula, @Nullable Bounded owner) {
    if (!(formula instanceof Nonlinear node) || least == -INFINITY) {
      return;
    }
    node.operands().forEach(operand -> search(operand, owner));
    Formula first = node.operands().get(0);
    switch (node.operator()) {
      case LOG -> {
        nearZero(first, 1, owner);
        beyond(first, 1 / NEAR_ZERO, 1, owner);
      }
      case QUOTIENT ->
          IntStream.of(1, -1).forEach(side -> nearZero(node.operands().get(1), side, owner));
      case EXP -> beyond(first, Math.log(VAST), 1, owner);
      case SQRT -> beyond(first, VAST, 1, owner);
      case POWER -> {
        double exponent = ((Linear) node.operands().get(1)).constant();
        for (int side : Programs.isWhole(exponent) ? new int[] {1, -1} : new int[] {1}) {
          if (exponent < 0) {
            nearZero(first, side, owner);
          } else if (exponent < 1 || Double.isFinite(Range.of(columns(), first).magnitude())) {
            beyond(first, Math.pow(VAST, 1 / Math.max(1, exponent)), side, owner);
          }
        }
      }
      case SUM, PRODUCT, SIN, COS -> {}
    }
  }

  private Columns columns() {
    implied = implied == null ? ImpliedBounds.of(program) : implied;
    return implied;
  }

  private void nearZero(Formula operand, int side, @Nullable Bounded owner) {
    if (!Programs.isIntegral(program.columns(), operand)) {
      weigh(
          operand,
          new Range(Double.MIN_NORMAL, Math.nextDown(NEAR_ZERO)).times(side),
          owner,
          "is within 1e-9 of 0");
    }
  }

  private void beyond(Formula operand, double size, int side, @Nullable Bounded owner) {
    weigh(
        operand,
        new Range(size, INFINITY).times(side),
        owner,
        "is beyond " + ProgramText.number(side * Math.floor(size)));
  }

  private void weigh(Formula operand, Range blind, @Nullable Bounded owner, String where) {
    Range whole = Range.of(columns(), operand);
    Range spot =
        new Range(
            Math.max(whole.least(), blind.least()), Math.min(whole.greatest(), blind.greatest()));
    if (spot.least() > spot.greatest()) {
      return;
    }
    double best = work > MOST_WORK ? -INFINITY : bestWithin(operand, spot, owner);
    if (best < least) {
      least = best;
      advice =
          "it cannot look where %s %s. For a proof, give bounds that rule that out"
              .formatted(new ProgramText(program).formula(operand), where);
    }
  }

  /** Infinite if no solution lies there. */
  private double bestWithin(Formula operand, Range spot, @Nullable Bounded owner) {
    Map<Integer, Range> before = new HashMap<>();
    Function<Formula, @Nullable Range> known =
        part -> {
          work += part instanceof Linear linear ? 1 + linear.size() : 1;
          return part == operand ? spot : null;
        };
    try {
      if ((operand instanceof Linear linear && !narrow(linear, spot, before))
          || (owner != null && !admits(owner, known, before))) {
        return INFINITY;
      }
      double best = Range.of(columns(), objective.formula(), known).times(objective.sign()).least();
      return Double.isNaN(best) ? -INFINITY : Math.min(best, Double.MAX_VALUE);
    } finally {
      before.forEach(
          (column, range) -> columns().setBounds(column, range.least(), range.greatest()));
    }
  }

  /** Also narrows the column of a constraint such as y = log(x). */
  private boolean admits(
      Bounded owner, Function<Formula, @Nullable Range> known, Map<Integer, Range> before) {
    Range body = Range.of(columns(), owner.body(), known);
    if (body.least() > owner.upper() || body.greatest() < owner.lower()) {
      return false;
    }
    Nonlinear sum = (Nonlinear) owner.body();
    if (sum.operator() != Nonlinear.Operator.SUM
        || !(sum.operands().get(sum.operands().size() - 1) instanceof Linear line)) {
      return true;
    }
    Range rest = Range.of(columns(), sum, part -> part == line ? Range.of(0) : known.apply(part));
    return narrow(
        line, new Range(owner.lower() - rest.greatest(), owner.upper() - rest.least()), before);
  }

  /** Keeps a term of one column within a range. False if it cannot be. */
  private boolean narrow(Linear term, Range range, Map<Integer, Range> before) {
    if (term.size() != 1
        || Double.isNaN(range.least())
        || Double.isNaN(range.greatest())
        || columns().kind(term.columns()[0]).isSemi()) {
      return true;
    }
    int column = term.columns()[0];
    Range own = Range.of(columns(), column);
    Range allowed =
        new Range(range.least() - term.constant(), range.greatest() - term.constant())
            .times(1 / term.coefficients()[0]);
    before.putIfAbsent(column, own);
    columns()
        .setBounds(
            column,
            Math.max(own.least(), allowed.least()),
            Math.min(own.greatest(), allowed.greatest()));
    return columns().lower(column) <= columns().upper(column);
  }
}
