package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Var;
import io.solveq.modeling.internal.expressions.Expressions;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ExpressionsTest extends Workbench {
  private final Var x = f.continuous("x").bounded(-2, 3);
  private final Var y = f.integer("y").bounded(1, 4);

  /** An expression, and the same function in plain Java. */
  private record Twin(Expr expression, ToDoubleFunction<double[]> plain) {}

  @Test
  void likeTermsMergeAndConstantsMoveToTheRight() {
    f.constraint("c", x.plus(y).times(2).minus(y.times(2)).plus(1).le(x.plus(5)));
    f.constraint("q", x.plus(1).times(x.minus(y)).plus(y.times(x)).ge(0));

    assertThat(constraints()).containsExactly("c: x <= 4", "q: x^2 + x - y >= 0");
  }

  @Test
  void aSumBuiltInALongLoopDoesNotOverflowTheStack() {
    Expr sum = Expr.of(0);
    for (int i = 0; i < 200_000; i++) {
      sum = sum.plus(x);
    }

    assertThat(sum).hasToString("200000 x");
  }

  @Test
  void randomExpressionsKeepTheirValueWhenLoweredAndStayWithinTheirBounds() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Twin twin = randomTwin(random, 4);
      double[] at = {random.nextDouble(-2, 3), random.nextInt(1, 5)};
      double expected = twin.plain.applyAsDouble(at);
      double slack = 1e-9 * Math.max(1, Math.abs(expected));

      assertThat(
              List.of(
                  Expressions.lower(twin.expression, draft.space).evaluate(at),
                  draft.values(at).of(twin.expression)))
          .allSatisfy(
              value ->
                  assertThat(value)
                      .as("%s", twin.expression)
                      .isBetween(expected - slack, expected + slack));
      assertThat(expected)
          .as("%s", twin.expression)
          .isBetween(twin.expression.lowerBound() - slack, twin.expression.upperBound() + slack);
      if (twin.expression.isInteger()) {
        assertThat(expected).isBetween(Math.rint(expected) - slack, Math.rint(expected) + slack);
      }
    }
  }

  private Twin randomTwin(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      int number = random.nextInt(-3, 4);
      return List.of(
              new Twin(x, v -> v[0]),
              new Twin(y, v -> v[1]),
              new Twin(Expr.of(number), v -> number))
          .get(random.nextInt(3));
    }
    Twin left = randomTwin(random, depth - 1);
    Twin right = randomTwin(random, depth - 1);
    Expr a = left.expression;
    Expr b = right.expression;
    ToDoubleFunction<double[]> p = left.plain;
    ToDoubleFunction<double[]> q = right.plain;
    Expr positive = b.pow(2).plus(1);
    ToDoubleFunction<double[]> r = v -> Math.pow(q.applyAsDouble(v), 2) + 1;
    return switch (random.nextInt(9)) {
      case 0 -> new Twin(a.plus(b), v -> p.applyAsDouble(v) + q.applyAsDouble(v));
      case 1 -> new Twin(a.minus(b), v -> p.applyAsDouble(v) - q.applyAsDouble(v));
      case 2, 3 -> new Twin(a.times(b), v -> p.applyAsDouble(v) * q.applyAsDouble(v));
      case 4 -> new Twin(a.dividedBy(positive), v -> p.applyAsDouble(v) / r.applyAsDouble(v));
      case 5 -> new Twin(positive.log(), v -> Math.log(r.applyAsDouble(v)));
      case 6 -> new Twin(positive.sqrt(), v -> Math.sqrt(r.applyAsDouble(v)));
      case 7 -> new Twin(a.sin().exp(), v -> Math.exp(Math.sin(p.applyAsDouble(v))));
      default -> new Twin(a.cos().pow(3), v -> Math.pow(Math.cos(p.applyAsDouble(v)), 3));
    };
  }

  @Test
  void operandsOfTheWrongKindAreNamed() {
    assertThatThrownBy(() -> x.le(1).onlyIf(y)).hasMessage("y must be a binary variable");
    assertThatThrownBy(() -> Constraint.allDifferent(List.of(x, y)))
        .hasMessage("allDifferent takes whole numbers, but x is not");
    assertThatThrownBy(() -> Constraint.noOverlap(List.of(Interval.of(y.pow(2), 1))))
        .hasMessageContaining("takes linear expressions, but y^2 is not");
  }
}
