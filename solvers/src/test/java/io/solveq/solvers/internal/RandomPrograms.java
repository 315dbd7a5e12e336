package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Seeded programs with every kind of rule, small enough to try all their points. */
final class RandomPrograms {
  static final int KINDS = 11;

  private static final int BINARIES = 4;
  private static final int INTEGERS = 3;

  private final Random random;
  private final Sketch sketch = new Sketch();

  RandomPrograms(long seed) {
    this.random = new Random(seed * 7919);
  }

  Program discrete(int kind) {
    if (kind == 0) {
      return circuit();
    }
    IntStream.range(0, BINARIES).forEach(i -> sketch.whole("b[" + i + "]", 0, 1));
    for (int i = 0; i < INTEGERS; i++) {
      int lower = kind == 1 ? random.nextInt(1, 4) : random.nextInt(-3, 1);
      sketch.column(
          "n[" + i + "]",
          kind == 1 ? ColumnKind.SEMI_INTEGER : ColumnKind.INTEGER,
          lower,
          lower + 4);
    }
    sketch.row("row", -FREE, dense(0.25), random.nextInt(-1, 4));
    switch (kind) {
      case 1 -> sketch.row("range", -2, dense(1.0 / 3), 2);
      case 2 -> IntStream.range(0, 3).forEach(i -> sketch.rule("if[" + i + "]", indicator(i)));
      case 3 ->
          sketch.rule(
              "set",
              new Sos(random.nextInt(1, 3), new int[] {4, 0, 5, 6}, new double[] {1, 2, 3, 4}));
      case 4 ->
          sketch.rule(
              "apart", new AllDifferent(List.of(integer(0), integer(1), integer(2), dense(1))));
      case 5 -> sketch.rule("one_at_a_time", new NoOverlap(spans()));
      case 6 -> {
        Linear capacity = Sum.of(Linear.constant(2)).term(3, 1).linear();
        sketch.rule(
            "load",
            new Cumulative(
                spans(), List.of(Linear.constant(2), Linear.constant(1), capacity), capacity));
      }
      case 7 -> sketch.rule("div", new Division(integer(0), dense(1), divisor(), false));
      case 8 -> sketch.rule("mod", new Division(integer(0), dense(1), divisor(), true));
      case 9 -> sketch.rule("curve", new Bounded(Formulas.product(integer(0), dense(1)), 1, 9));
      default -> {
        return sketch.optimize("goal", sense(), Formulas.product(dense(1), dense(0.5)));
      }
    }
    return sketch.optimize("goal", sense(), dense(0.1));
  }

  /** May be infeasible or unbounded. */
  Program continuous() {
    for (int i = 0; i < 6; i++) {
      sketch.real(
          "x[" + i + "]", random.nextInt(6) == 0 ? -FREE : -2, random.nextInt(3) == 0 ? FREE : 5);
    }
    for (int i = random.nextInt(5); i < 5; i++) {
      double side = random.nextInt(-6, 6);
      sketch.row(
          "r[" + i + "]", side, dense(0.5), random.nextBoolean() ? FREE : side + random.nextInt(3));
    }
    return sketch.optimize("goal", sense(), dense(0.7));
  }

  private Program circuit() {
    List<int[]> arcs = new ArrayList<>();
    int loops = random.nextInt(5);
    for (int arc = 0; arc < 16; arc++) {
      if (arc / 4 == arc % 4 ? arc / 4 < loops : random.nextInt(5) > 0) {
        arcs.add(new int[] {arc / 4, arc % 4, sketch.whole("arc[" + arc + "]", 0, 1)});
      }
    }
    IntFunction<int[]> field = i -> arcs.stream().mapToInt(arc -> arc[i]).toArray();
    sketch.rule("tour", new Circuit(4, field.apply(0), field.apply(1), field.apply(2)));
    return sketch.optimize("goal", sense(), dense(1));
  }

  private Rule indicator(int binary) {
    int side = random.nextInt(-4, 4);
    return new Indicator(
        binary, random.nextBoolean(), dense(0.5), side, random.nextBoolean() ? FREE : side + 1);
  }

  private List<Span> spans() {
    Linear varying = Sum.of(Linear.constant(random.nextInt(-1, 2))).term(2, 2).linear();
    return List.of(
        new Span(integer(0), Linear.constant(random.nextInt(4)), Span.ALWAYS),
        new Span(integer(1), varying, random.nextBoolean() ? 0 : Span.ALWAYS),
        new Span(Sum.of(integer(2)).term(0, 1).linear(), Linear.constant(3), 1));
  }

  private Linear divisor() {
    return switch (random.nextInt(4)) {
      case 0 -> Linear.constant(3);
      case 1 -> Linear.constant(-2);
      case 2 -> Sum.of(Linear.constant(5)).plus(integer(1), 1).linear();
      default -> integer(1);
    };
  }

  private static Linear integer(int which) {
    return Linear.column(BINARIES + which);
  }

  private Linear dense(double unit) {
    return Sketch.sum(
        random.ints(sketch.program.columns().size(), -4, 5).mapToDouble(n -> n * unit).toArray());
  }

  private Direction sense() {
    return random.nextBoolean() ? Direction.MINIMIZE : Direction.MAXIMIZE;
  }

  /** The best objective over all points that pass the check. */
  static OptionalDouble bruteForce(Program program) {
    DoubleStream.Builder feasible = DoubleStream.builder();
    visit(program, new double[program.columns().size()], 0, feasible);
    return program.stages().get(0).objective().sense() == Direction.MINIMIZE
        ? feasible.build().min()
        : feasible.build().max();
  }

  private static void visit(
      Program program, double[] point, int column, DoubleStream.Builder feasible) {
    if (column == point.length) {
      if (Checker.check(program, point, Tolerances.DEFAULT, 0).feasible()) {
        feasible.add(program.stages().get(0).objective().formula().evaluate(point));
      }
      return;
    }
    Range range = Range.of(program.columns(), column);
    for (point[column] = range.least(); point[column] <= range.greatest(); point[column]++) {
      visit(program, point, column + 1, feasible);
    }
  }
}
