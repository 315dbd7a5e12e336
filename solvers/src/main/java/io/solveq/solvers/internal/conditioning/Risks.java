package io.solveq.solvers.internal.conditioning;

import static io.solveq.program.internal.text.ProgramText.number;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Spread;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The numbers in a program that are known to mislead solvers that work in floating point. */
public final class Risks {
  /** Times the integrality tolerance, such a multiplier lets a real amount through. */
  static final double BIG_M = 1e5;

  private static final double TINY = 1e-4;
  private static final double LARGE = 1e7;
  private static final double WIDE = 1e6;

  /** Milder risks are dealt with in silence. */
  private static final double WORTH_A_WARNING = 10;

  private enum Kind {
    BIG_M,
    ROW_SIZE,
    ROW_RANGE,
    LIMIT,
    BOUND,
    COSTS
  }

  /** {@code excess} is how many times past its threshold the worst case is. */
  private record Case(double excess, int count, Supplier<String> words) {}

  private final Map<Kind, Case> worst = new EnumMap<>(Kind.class);

  private Risks() {}

  public static Risks of(Program program, NamedObjective objective) {
    Risks risks = new Risks();
    Columns columns = program.columns();
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      int index = row;
      risks.inRow(
          columns, rows.body(row), rows.lower(row), rows.upper(row), () -> rows.label(index));
    }
    for (NamedRule named : program.rules()) {
      if (named.rule() instanceof Indicator rule) {
        risks.inRow(columns, rule.body(), rule.lower(), rule.upper(), named::label);
      }
    }
    IntStream.range(0, columns.size()).forEach(column -> risks.inBounds(columns, column));
    risks.inCosts(objective);
    return risks;
  }

  public boolean any() {
    return !worst.isEmpty();
  }

  /** One for each kind, which names the worst case and says what to do. */
  public List<String> warnings() {
    return worst.values().stream()
        .filter(found -> found.count() > 0)
        .map(
            found ->
                found.words().get()
                    + (found.count() > 1 ? " (" + (found.count() - 1) + " more like it)" : ""))
        .toList();
  }

  private void inRow(
      Columns columns, Linear body, double lower, double upper, Supplier<Label> label) {
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return;
    }
    Spread all = new Spread();
    double multiplier = 0;
    for (int i = 0; i < body.size(); i++) {
      all.add(body.coefficients()[i]);
      if (columns.kind(body.columns()[i]).isInteger()) {
        multiplier = Math.max(multiplier, Math.abs(body.coefficients()[i]));
      }
    }
    double m = multiplier;
    double limit = largestFinite(lower - body.constant(), upper - body.constant());
    if (m >= BIG_M * Math.min(1, all.least())) {
      note(
          Kind.BIG_M,
          m / (BIG_M * Math.min(1, all.least())),
          () ->
              "%s multiplies an integer variable by %s, so a solver's rounding can break it. Use the smallest multiplier that is valid, an indicator constraint, or larger units"
                  .formatted(label.get().name(), number(m)));
      return;
    }
    note(
        Kind.ROW_RANGE,
        all.greatest() / all.least() / WIDE / 10,
        () ->
            "%s has coefficients from %s to %s, too far apart for a solver to weigh. Change the units of its variables"
                .formatted(label.get().name(), number(all.least()), number(all.greatest())));
    note(
        Kind.ROW_SIZE,
        Math.max(TINY / all.greatest(), all.least() / LARGE),
        () ->
            "%s has coefficients of about %s, far from the sizes that solvers are made for. Write it in units that bring them near 1"
                .formatted(label.get().name(), number(all.greatest())));
    note(
        Kind.LIMIT,
        limit / all.greatest() / LARGE / 10,
        () ->
            "%s has the limit %s, which leaves a solver few digits for the rest. Use larger units, or count from a nearer zero"
                .formatted(label.get().name(), number(limit)));
  }

  private void inBounds(Columns columns, int column) {
    double bound = largestFinite(columns.lower(column), columns.upper(column));
    note(
        Kind.BOUND,
        bound / LARGE / 10,
        () ->
            "%s has the bound %s, which leaves a solver few digits for the rest. Leave it out if it means no limit, or count from a nearer zero"
                .formatted(columns.label(column).name(), number(bound)));
  }

  private void inCosts(NamedObjective objective) {
    Spread costs = Spread.ofCosts(objective.formula());
    double size = Math.max(TINY / costs.least(), costs.greatest() / LARGE / 10);
    note(
        Kind.COSTS,
        Math.max(size, costs.greatest() / costs.least() / WIDE),
        () ->
            "The objective %s has coefficients from %s to %s, which solvers may round away. Use units that bring them near 1, or optimize in stages"
                .formatted(objective.name(), number(costs.least()), number(costs.greatest())));
  }

  private void note(Kind kind, double excess, Supplier<String> words) {
    if (excess >= 1) {
      worst.merge(
          kind,
          new Case(excess, excess >= WORTH_A_WARNING ? 1 : 0, words),
          (old, next) -> {
            Case greater = next.excess() > old.excess() ? next : old;
            return new Case(greater.excess(), old.count() + next.count(), greater.words());
          });
    }
  }

  private static double largestFinite(double lower, double upper) {
    return Math.max(
        Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
  }
}
