package io.solveq.solvers.internal.changes;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lets constraints be missed, and gives the objective that measures by how much. */
final class Relaxation {
  enum Penalty {
    TOTAL,
    MAX,
    COUNT;

    static Penalty named(@Nullable String name, String pointer) {
      return Arrays.stream(values())
          .filter(penalty -> penalty.toString().equals(requireNonNullElse(name, "total")))
          .findFirst()
          .orElseThrow(
              () ->
                  BadInput.invalid(
                      pointer, "must be total, max or count, but is \"" + name + "\""));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** {@code lower <= body <= upper}, always or under an indicator. */
  private record Limit(
      Label label, Formula body, double lower, double upper, @Nullable Indicator condition) {

    /** Rounding error is no miss, or a violation of 0 could not be reached. */
    double miss(Columns columns, double[] values) {
      if (condition != null && !condition.appliesAt(values)) {
        return 0;
      }
      Activity at = Activity.of(columns, body, values);
      double miss = Math.max(lower - at.value(), at.value() - upper);
      return miss <= at.noise() ? 0 : miss;
    }

    boolean isBroken(Columns columns, double[] values) {
      return miss(columns, values) > 0
          && !Activity.of(columns, body, values).isWithin(lower, upper, Tolerances.DEFAULT);
    }
  }

  private final Program strict;
  private final Program program;
  private final Penalty penalty;
  private final List<Limit> limits = new ArrayList<>();
  private final List<Linear> slacks = new ArrayList<>();

  Relaxation(Program strict, Program program, Penalty penalty) {
    this.strict = strict;
    this.program = program;
    this.penalty = penalty;
  }

  static boolean canRelax(Rule rule) {
    return rule instanceof Bounded || rule instanceof Indicator;
  }

  void add(int constraint) {
    Rule rule = strict.constraint(constraint);
    Indicator condition = rule instanceof Indicator on ? on : null;
    Bounded sides = condition == null ? (Bounded) rule : condition.consequence();
    Label label = strict.constraintLabel(constraint);
    Limit limit = new Limit(label, sides.body(), sides.lower(), sides.upper(), condition);
    Linear below = slack(limit, true);
    Linear above = slack(limit, false);
    Formula body = Formulas.weighted(List.of(limit.body(), below, above), 1, 1, -1);

    if (condition == null) {
      Programs.constrain(program, limit.label(), body, limit.lower(), limit.upper());
    } else {
      program.addRule(
          member -> label,
          0,
          new Indicator(
              condition.column(), condition.when(), (Linear) body, limit.lower(), limit.upper()));
    }
    limits.add(limit);
    slacks.add(Sum.of(below).plus(above, 1).linear());
  }

  /** Whole and bounded where the constraint allows, so that CP-SAT can still take the program. */
  private Linear slack(Limit limit, boolean below) {
    double side = below ? limit.lower() : limit.upper();
    if (Double.isInfinite(side)) {
      return Linear.ZERO;
    }
    double most = Programs.INFINITY;
    boolean whole = false;
    if (limit.body() instanceof Linear body) {
      Range range = Range.of(program.columns(), body);
      most = Math.max(0, below ? side - range.least() : range.greatest() - side);
      whole = Programs.isIntegral(program.columns(), body) && Programs.isWhole(side);
    }
    Label label = about(below ? "violation_below" : "violation_above", limit);
    return column(label, whole, whole ? Math.ceil(most) : most);
  }

  NamedObjective objective(String name) {
    return new NamedObjective(
        name,
        Direction.MINIMIZE,
        switch (penalty) {
          case TOTAL -> total(slacks);
          case MAX -> largest();
          case COUNT -> total(IntStream.range(0, limits.size()).mapToObj(this::violated).toList());
        },
        switch (penalty) {
          case TOTAL -> values -> misses(values).sum();
          case MAX -> values -> misses(values).max().orElse(0);
          case COUNT ->
              values ->
                  limits.stream().filter(limit -> limit.isBroken(strict.columns(), values)).count();
        });
  }

  private DoubleStream misses(double[] values) {
    return limits.stream().mapToDouble(limit -> limit.miss(strict.columns(), values));
  }

  private static Linear total(List<Linear> parts) {
    Sum total = new Sum();
    parts.forEach(part -> total.plus(part, 1));
    return total.linear();
  }

  private Linear largest() {
    Columns columns = program.columns();
    Linear largest =
        column(
            Label.of("violation_largest", List.of()),
            slacks.stream().allMatch(slack -> Programs.isIntegral(columns, slack)),
            slacks.stream()
                .mapToDouble(slack -> Range.of(columns, slack).greatest())
                .max()
                .orElse(0));
    for (int i = 0; i < limits.size(); i++) {
      Linear excess = Sum.of(slacks.get(i)).plus(largest, -1).linear();
      Programs.constrain(
          program, about("violation_largest", limits.get(i)), excess, -Programs.INFINITY, 0);
    }
    return largest;
  }

  private Linear violated(int member) {
    Label label = about("violated", limits.get(member));
    Linear violated = column(label, true, 1);
    program.addRule(
        unused -> label,
        0,
        new Indicator(violated.columns()[0], false, slacks.get(member), -Programs.INFINITY, 0));
    return violated;
  }

  private Linear column(Label label, boolean whole, double most) {
    ColumnKind kind = whole ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS;
    return Linear.column(program.columns().add(member -> label, 0, kind, 0, most));
  }

  private static Label about(String family, Limit limit) {
    return Label.of(family, List.of(limit.label().name()));
  }
}
