package io.solveq.program.internal.algebra;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/** Arithmetic on formulas, which keeps each result as simple a kind as it can be. */
public final class Formulas {
  private Formulas() {}

  /** The sum of {@code weights[i] * parts[i]}. */
  public static Formula weighted(List<Formula> parts, double... weights) {
    Sum linear = new Sum();
    Map<Pair, Double> products = new TreeMap<>(Pair.ORDER);
    List<Formula> trees = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      Formula part = parts.get(i);
      if (part instanceof Linear plain) {
        linear.plus(plain, weights[i]);
      } else if (part instanceof Quadratic quadratic) {
        linear.plus(quadratic.linear(), weights[i]);
        for (int k = 0; k < quadratic.first().length; k++) {
          Pair pair = new Pair(quadratic.first()[k], quadratic.second()[k]);
          products.merge(pair, weights[i] * quadratic.coefficients()[k], Double::sum);
        }
      } else if (weights[i] != 0) {
        trees.add(weights[i] == 1 ? part : tree(Linear.constant(weights[i]), part));
      }
    }
    Formula polynomial = polynomial(linear.linear(), products);
    if (trees.isEmpty()) {
      return polynomial;
    }
    trees.add(polynomial);
    return new Nonlinear(Nonlinear.Operator.SUM, trees);
  }

  public static Formula product(Formula left, Formula right) {
    if (isConstant(left)) {
      return weighted(List.of(right), ((Linear) left).constant());
    } else if (isConstant(right)) {
      return product(right, left);
    } else if (left instanceof Linear a && right instanceof Linear b) {
      Map<Pair, Double> products = new TreeMap<>(Pair.ORDER);
      for (int i = 0; i < a.size(); i++) {
        for (int j = 0; j < b.size(); j++) {
          int x = a.columns()[i];
          int y = b.columns()[j];
          double coefficient = a.coefficients()[i] * b.coefficients()[j];
          products.merge(new Pair(Math.min(x, y), Math.max(x, y)), coefficient, Double::sum);
        }
      }
      Sum rest = new Sum().plus(a, b.constant()).plus(b, a.constant());
      rest.plus(Linear.constant(a.constant()), -b.constant());
      return polynomial(rest.linear(), products);
    }
    return tree(left, right);
  }

  /** Of a linear or quadratic formula. */
  public static Linear linearPart(Formula formula) {
    return formula instanceof Quadratic quadratic ? quadratic.linear() : (Linear) formula;
  }

  public static boolean isConstant(Formula formula) {
    return formula instanceof Linear linear && linear.size() == 0;
  }

  /** Whether all its numbers are. */
  public static boolean isFinite(Formula formula) {
    if (formula instanceof Linear linear) {
      return Double.isFinite(linear.constant() + Arrays.stream(linear.coefficients()).sum());
    } else if (formula instanceof Quadratic quadratic) {
      return isFinite(quadratic.linear())
          && Double.isFinite(Arrays.stream(quadratic.coefficients()).sum());
    }
    return ((Nonlinear) formula).operands().stream().allMatch(Formulas::isFinite);
  }

  /** The columns on which a formula does not depend linearly, as far as its form shows. */
  public static void forEachCurvedColumn(Formula formula, IntConsumer action) {
    if (formula instanceof Quadratic quadratic) {
      Arrays.stream(quadratic.first()).forEach(action);
      Arrays.stream(quadratic.second()).forEach(action);
    } else if (formula instanceof Nonlinear) {
      formula.forEachColumn(action);
    }
  }

  private static Formula tree(Formula left, Formula right) {
    return new Nonlinear(Nonlinear.Operator.PRODUCT, List.of(left, right));
  }

  private static Formula polynomial(Linear linear, Map<Pair, Double> products) {
    products.values().removeIf(coefficient -> coefficient == 0);
    return products.isEmpty()
        ? linear
        : new Quadratic(
            linear,
            products.keySet().stream().mapToInt(Pair::first).toArray(),
            products.keySet().stream().mapToInt(Pair::second).toArray(),
            products.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private record Pair(int first, int second) {
    static final Comparator<Pair> ORDER =
        Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second);
  }
}
