package io.solveq.modeling.internal.algebra;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.modeling.Expr;
import io.solveq.modeling.internal.check.ProgramText;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Nonlinear.Operator;
import io.solveq.modeling.internal.program.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns an expression into the simplest kind of formula that holds it, with like terms merged. */
final class Lowering extends Walk {
  private final int[] slots;
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();
  private final List<Weighted> calls = new ArrayList<>();
  private double constant;

  private record Weighted(Call call, double weight) {}

  private Lowering(int[] slots) {
    this.slots = slots;
  }

  static Formula lower(Node node) {
    Space space = node.space;
    if (space == null) {
      return Linear.constant(((Constant) node).value);
    }
    Lowering lowering = new Lowering(space.slots());
    lowering.over(node);
    Linear linear = lowering.finish(space);
    if (lowering.calls.isEmpty()) {
      return linear;
    }
    return node.degree == 2 ? lowering.quadratic(space, linear) : lowering.nonlinear(linear);
  }

  @Override
  void constant(double value) {
    constant += value;
  }

  @Override
  void term(int column, double coefficient) {
    if (slots[column] == 0) {
      columns.add(column);
      coefficients.add(coefficient);
      slots[column] = columns.size();
    } else {
      coefficients.buffer[slots[column] - 1] += coefficient;
    }
  }

  @Override
  void call(Call call, double weight) {
    calls.add(new Weighted(call, new Constant(weight).value));
  }

  private Linear finish(Space space) {
    for (int i = 0; i < columns.size(); i++) {
      slots[columns.buffer[i]] = 0;
    }
    int kept = 0;
    for (int i = 0; i < columns.size(); i++) {
      double coefficient = coefficients.buffer[i];
      if (!Double.isFinite(coefficient)) {
        throw new IllegalArgumentException(
            "The coefficient of %s must be finite, but is %s"
                .formatted(
                    space.columns().label(columns.get(i)).name(), ProgramText.number(coefficient)));
      }
      if (coefficient != 0) {
        columns.buffer[kept] = columns.buffer[i];
        coefficients.buffer[kept++] = coefficient;
      }
    }
    return new Linear(
        Arrays.copyOf(columns.buffer, kept),
        Arrays.copyOf(coefficients.buffer, kept),
        new Constant(constant).value);
  }

  private Formula quadratic(Space space, Linear linear) {
    Map<Long, Double> pairs = new TreeMap<>();
    List<Expr> rest = new ArrayList<>(List.of(node(space, linear, 1), Expr.of(linear.constant())));
    for (Weighted product : calls) {
      Linear a = (Linear) lower(product.call.operands.get(0));
      Linear b = (Linear) lower(product.call.operands.get(1));
      for (int i = 0; i < a.size(); i++) {
        for (int j = 0; j < b.size(); j++) {
          long first = Math.min(a.columns()[i], b.columns()[j]);
          long pair = first << Integer.SIZE | Math.max(a.columns()[i], b.columns()[j]);
          double coefficient = product.weight * a.coefficients()[i] * b.coefficients()[j];
          pairs.merge(pair, new Constant(coefficient).value, Double::sum);
        }
      }
      rest.add(node(space, a, product.weight * b.constant()));
      rest.add(node(space, b, product.weight * a.constant()));
      rest.add(Expr.of(product.weight * a.constant() * b.constant()));
    }
    pairs.values().removeIf(coefficient -> coefficient == 0);
    Linear merged = (Linear) lower(Node.of(Expr.sum(rest)));
    return pairs.isEmpty()
        ? merged
        : new Quadratic(
            merged,
            pairs.keySet().stream().mapToInt(pair -> (int) (pair >> Integer.SIZE)).toArray(),
            pairs.keySet().stream().mapToInt(Long::intValue).toArray(),
            pairs.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Expr node(Space space, Linear linear, double weight) {
    return new Terms(space, linear.columns(), linear.coefficients(), linear.size()).times(weight);
  }

  private Formula nonlinear(Linear linear) {
    List<Formula> terms = new ArrayList<>();
    for (Weighted term : calls) {
      Formula call =
          new Nonlinear(
              term.call.operator, term.call.operands.stream().map(Lowering::lower).toList());
      terms.add(
          term.weight == 1
              ? call
              : new Nonlinear(Operator.PRODUCT, List.of(Linear.constant(term.weight), call)));
    }
    if (linear.size() > 0 || linear.constant() != 0) {
      terms.add(linear);
    }
    return terms.size() == 1 ? terms.get(0) : new Nonlinear(Operator.SUM, List.copyOf(terms));
  }
}
