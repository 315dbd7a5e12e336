package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Fragment.Fit;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Point;
import io.solveq.modeling.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random models of three small integers and a switch, each around one fragment or constraint, on
 * every back end that accepts them, against a plain enumeration of all points.
 */
class BruteForceTest {
  private static final Objective GOAL = Objective.minimize("goal", "A random weighted sum");
  private static final List<String> SOLVERS = List.of("cp-sat", "highs", "scip");
  private static final int SEEDS = 8;

  record Vars(Formulation f, Var x, Var y, Var z, Var on) {
    Expr add(Fragment fragment) {
      return f.add("result", fragment);
    }

    Expr require(Constraint constraint) {
      f.constraint("rule", constraint);
      return Expr.of(0);
    }
  }

  record At(int x, int y, int z, int on) {}

  /** {@code plain} is NaN at a forbidden point. One side of a fit is pressed from the other. */
  record Subject(Function<Vars, Expr> kit, ToDoubleFunction<At> plain, Fit fit) {
    static Subject exact(Function<Vars, Expr> kit, ToDoubleFunction<At> plain) {
      return new Subject(kit, plain, Fit.EXACT);
    }

    static Subject rule(Function<Vars, Constraint> kit, Predicate<At> holds) {
      return exact(v -> v.require(kit.apply(v)), at -> holds.test(at) ? 0 : Double.NaN);
    }
  }

  static Stream<Arguments> subjects() {
    Map<String, Function<Random, Subject>> all = new LinkedHashMap<>();
    for (Fit fit : Fit.values()) {
      addFitted(all, fit);
    }
    addExact(all);
    addRules(all);
    addLookups(all);
    return all.entrySet().stream().map(e -> Arguments.of(Named.of(e.getKey(), e.getValue())));
  }

  private static void addFitted(Map<String, Function<Random, Subject>> all, Fit fit) {
    all.put(
        "magnitude " + fit,
        r ->
            new Subject(
                v -> v.add(Fragment.magnitude(v.x.minus(v.y.times(1.5)), fit)),
                p -> Math.abs(p.x - 1.5 * p.y),
                fit));
    all.put(
        "max " + fit,
        r ->
            new Subject(
                v -> v.add(Fragment.max(List.of(v.x, v.y.times(-2), v.z.minus(2)), fit)),
                p -> Math.max(p.x, Math.max(-2 * p.y, p.z - 2)),
                fit));
    all.put(
        "min " + fit,
        r ->
            new Subject(
                v -> v.add(Fragment.min(List.of(v.x.plus(v.z), v.y, Expr.of(1)), fit)),
                p -> Math.min(p.x + p.z, Math.min(p.y, 1)),
                fit));
    all.put("piecewise " + fit, r -> piecewise(r, fit));
  }

  /** A third of the curves are convex and a third concave. Their ends cut the range of x + y. */
  private static Subject piecewise(Random random, Fit fit) {
    int shape = random.nextInt(3);
    int[] slopes = random.ints(4, -4, 5).toArray();
    if (shape > 0) {
      Arrays.sort(slopes);
    }
    List<Point> points = new ArrayList<>(List.of(new Point(-4, random.nextInt(-3, 4))));
    for (int slope : slopes) {
      Point last = points.get(points.size() - 1);
      points.add(new Point(last.x() + 2, last.y() + (shape == 2 ? -slope : slope)));
    }
    ToDoubleFunction<At> plain =
        p -> {
          int step = p.x + p.y + 4;
          return step < 0 || step > 8
              ? Double.NaN
              : (points.get(step / 2).y() + points.get((step + 1) / 2).y()) / 2;
        };
    return new Subject(v -> v.add(Fragment.piecewise(v.x.plus(v.y), points, fit)), plain, fit);
  }

  private static void addExact(Map<String, Function<Random, Subject>> all) {
    all.put(
        "derived",
        r ->
            Subject.exact(
                v -> v.add(Fragment.derived(v.x.times(2).minus(v.y).plus(1))),
                p -> 2 * p.x - p.y + 1));
    all.put(
        "masked subset",
        r ->
            Subject.exact(
                v ->
                    v.f
                        .each(
                            "copy",
                            List.of(0, 1, 2),
                            i -> Fragment.derived(List.of(v.x, v.y, v.z).get(i)))
                        .where(i -> i != 1)
                        .sum(),
                p -> p.x + p.z));
    all.put(
        "product",
        r ->
            Subject.exact(
                v -> v.add(Fragment.product(v.on, v.x.plus(v.z))), p -> p.on * (p.x + p.z)));
    all.put(
        "activation",
        r ->
            Subject.rule(
                v -> v.add(Fragment.activation(v.x)).eq(v.on), p -> p.on == 1 || p.x == 0));
    all.put(
        "activation with a floor",
        r ->
            Subject.rule(
                v -> v.add(Fragment.activation(v.x.plus(v.y), 2)).eq(v.on),
                p -> p.on == 1 ? p.x + p.y >= 2 : p.x + p.y == 0));
    all.put(
        "quotient",
        r ->
            Subject.exact(
                v -> v.add(Fragment.quotient(v.x.times(3).plus(v.y), v.z)),
                p -> (3 * p.x + p.y) / p.z));
    all.put(
        "remainder",
        r ->
            Subject.exact(
                v -> v.add(Fragment.remainder(v.x.times(3).plus(v.y), v.z)),
                p -> (3 * p.x + p.y) % p.z));
    all.put(
        "quadratic objective",
        r ->
            Subject.exact(
                v -> v.x.minus(v.y).pow(2).plus(v.z.times(v.on)),
                p -> (p.x - p.y) * (p.x - p.y) + p.z * p.on));
    all.put(
        "nonlinear objective",
        r ->
            Subject.exact(
                v ->
                    v.x
                        .sin()
                        .plus(v.y.cos())
                        .plus(v.z.sqrt())
                        .plus(v.x.dividedBy(v.z))
                        .plus(v.on.exp()),
                p ->
                    Math.sin(p.x)
                        + Math.cos(p.y)
                        + Math.sqrt(p.z)
                        + (double) p.x / p.z
                        + Math.exp(p.on)));
  }

  private static void addRules(Map<String, Function<Random, Subject>> all) {
    all.put(
        "only if",
        r -> Subject.rule(v -> v.x.plus(v.y).eq(1).onlyIf(v.on), p -> p.on == 0 || p.x + p.y == 1));
    all.put(
        "unless", r -> Subject.rule(v -> v.x.ge(v.z).unless(v.on), p -> p.on == 1 || p.x >= p.z));
    all.put(
        "semi-integer",
        r ->
            Subject.rule(
                v -> v.f.integer("lot").bounded(3, 5).orZero().eq(v.x.plus(v.z)),
                p -> p.x + p.z == 0 || (p.x + p.z >= 3 && p.x + p.z <= 5)));
    all.put(
        "quadratic constraint",
        r ->
            Subject.rule(
                v -> v.x.times(v.y).plus(v.z.pow(2)).between(1, 6),
                p -> p.x * p.y + p.z * p.z >= 1 && p.x * p.y + p.z * p.z <= 6));
    all.put(
        "sos1",
        r ->
            Subject.rule(
                v -> Constraint.sos1(List.of(v.x, v.y, v.on)),
                p -> IntStream.of(p.x, p.y, p.on).filter(value -> value != 0).count() <= 1));
    all.put(
        "sos2",
        r ->
            Subject.rule(
                v -> Constraint.sos2(List.of(v.x, v.y, v.on)), p -> p.x == 0 || p.on == 0));
    all.put(
        "all different",
        r ->
            Subject.rule(
                v -> Constraint.allDifferent(List.of(v.x, v.y, v.z.minus(1))),
                p -> IntStream.of(p.x, p.y, p.z - 1).distinct().count() == 3));
    all.put(
        "optional interval",
        r ->
            Subject.rule(
                v ->
                    Constraint.noOverlap(
                        List.of(Interval.of(v.x, v.z), Interval.of(v.y, 3).onlyIf(v.on))),
                p -> p.on == 0 || p.x + p.z <= p.y || p.y + 3 <= p.x));
    all.put(
        "cumulative",
        r ->
            Subject.rule(
                v ->
                    Constraint.cumulative(
                        List.of(v.x, v.y, v.z),
                        start -> Interval.of(start, 4),
                        start -> Expr.of(2),
                        v.on.times(2).plus(4)),
                p ->
                    p.on == 1
                        || Math.max(p.x, Math.max(p.y, p.z)) - Math.min(p.x, Math.min(p.y, p.z))
                            >= 4));
  }

  private static void addLookups(Map<String, Function<Random, Subject>> all) {
    all.put(
        "element",
        r ->
            Subject.rule(
                v ->
                    Constraint.element(
                        v.x.plus(1), List.of(v.z, Expr.of(-2), v.on.minus(v.z), v.y), v.y),
                p ->
                    p.x >= -1 && p.x <= 2 && new int[] {p.z, -2, p.on - p.z, p.y}[p.x + 1] == p.y));
    all.put(
        "allowed",
        r -> {
          List<List<Integer>> rows =
              Stream.generate(() -> r.ints(2, -3, 4).boxed().toList())
                  .limit(r.nextInt(12))
                  .toList();
          return Subject.rule(
              v -> Constraint.allowed(List.of(v.x, v.y.minus(v.z)), rows),
              p -> rows.contains(List.of(p.x, p.y - p.z)));
        });
    all.put(
        "clause",
        r ->
            Subject.rule(
                v -> {
                  Var unequal = v.f.binary("unequal");
                  v.f.constraint("equal", v.x.eq(v.y).unless(unequal));
                  return Constraint.anyOf(List.of(v.on), List.of(unequal));
                },
                p -> p.on == 1 || p.x == p.y));
    all.put(
        "lazy",
        r ->
            Subject.exact(
                v -> {
                  v.f.lazyConstraints(
                      "diamond",
                      values ->
                          Stream.of(
                                  v.x.plus(v.y),
                                  v.x.minus(v.y),
                                  v.y.minus(v.x),
                                  v.x.plus(v.y).times(-1))
                              .filter(side -> values.of(side.minus(v.z)) > 0.5)
                              .map(side -> side.le(v.z))
                              .toList());
                  return Expr.of(0);
                },
                p -> Math.abs(p.x) + Math.abs(p.y) <= p.z ? 0 : Double.NaN));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void everyBackEndThatAcceptsItFindsTheOptimumOfAnEnumeration(Function<Random, Subject> subjects) {
    Random random = new Random(1);
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = Trial.random(random, subjects.apply(random));
      int accepted = 0;
      for (String solver : SOLVERS) {
        Solved solved = Solved.of(trial::formulate, solver);
        if (!solved.refused()) {
          solved.assertOptimum(trial.enumerate(), solver + ", round " + seed);
          accepted++;
        }
      }
      assertThat(accepted).isPositive();
    }
  }

  /**
   * Minimizes weights times (x, y, z, on, subject), under one random row that the subject is in.
   */
  private record Trial(Subject subject, int[] weights, int[] row, int least, int most) {
    static Trial random(Random random, Subject subject) {
      int[] weights = random.ints(5, -3, 4).toArray();
      int[] row = random.ints(5, -2, 3).toArray();
      int side =
          subject.fit == Fit.EXACT
              ? random.nextInt(2) * 2 - 1
              : subject.fit == Fit.AT_LEAST ? 1 : -1;
      weights[4] = side * random.nextInt(1, 5);
      row[4] = subject.fit == Fit.EXACT ? row[4] : side;
      return new Trial(subject, weights, row, random.nextInt(-4, 1), random.nextInt(1, 5));
    }

    void formulate(Formulation f) {
      Vars v =
          new Vars(
              f,
              f.integer("x").bounded(least, most),
              f.integer("y").bounded(-2, 3),
              f.integer("z").bounded(1, 3),
              f.binary("on"));
      List<Expr> terms = List.of(v.x, v.y, v.z, v.on, subject.kit.apply(v));
      List<Integer> positions = List.of(0, 1, 2, 3, 4);
      f.constraint("row", Expr.sum(positions, i -> terms.get(i).times(row[i])).le(2));
      f.optimize(GOAL, Expr.sum(positions, i -> terms.get(i).times(weights[i])));
    }

    OptionalDouble enumerate() {
      return IntStream.range(0, (most - least + 1) * 36)
          .mapToObj(i -> new At(least + i / 36, i / 6 % 6 - 2, i / 2 % 3 + 1, i % 2))
          .filter(at -> weighted(row, at) <= 2 + 1e-9)
          .mapToDouble(at -> weighted(weights, at))
          .min();
    }

    private double weighted(int[] w, At at) {
      return w[0] * at.x
          + w[1] * at.y
          + w[2] * at.z
          + w[3] * at.on
          + w[4] * subject.plain.applyAsDouble(at);
    }
  }
}
