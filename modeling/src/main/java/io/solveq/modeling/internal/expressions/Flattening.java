package io.solveq.modeling.internal.expressions;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Nonlinear.Operator;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns an expression into the simplest kind of formula that holds it, with like terms merged. */
final class Flattening extends TermWalk {
  private final int[] slots;
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();
  private final List<Weighted> calls = new ArrayList<>();
  private double constant;

  private record Weighted(CallNode call, double weight) {}

  private Flattening(int[] slots) {
    this.slots = slots;
  }

  static Formula lower(ExprNode node) {
    ColumnSpace space = node.space;
    if (space == null) {
      return Linear.constant(((ConstantNode) node).value);
    }
    Flattening lowering = new Flattening(space.slots());
    lowering.over(node);
    Linear linear = lowering.finish(space);
    if (lowering.calls.isEmpty()) {
      return linear;
    }
    return node.degree == 2 ? lowering.quadratic(linear) : lowering.nonlinear(linear);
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
  void call(CallNode call, double weight) {
    calls.add(new Weighted(call, new ConstantNode(weight).value));
  }

  private Linear finish(ColumnSpace space) {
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
        new ConstantNode(constant).value);
  }

  private Formula quadratic(Linear linear) {
    List<Formula> parts = new ArrayList<>(List.of(linear));
    double[] weights = new double[calls.size() + 1];
    weights[0] = 1;
    for (Weighted product : calls) {
      weights[parts.size()] = product.weight;
      parts.add(
          Formulas.product(
              lower(product.call.operands.get(0)), lower(product.call.operands.get(1))));
    }
    Formula sum = Formulas.weighted(parts, weights);
    if (!Formulas.isFinite(sum)) {
      throw new IllegalArgumentException(
          "A coefficient or constant must be finite, but a product is too large");
    }
    return sum;
  }

  private Formula nonlinear(Linear linear) {
    List<Formula> terms = new ArrayList<>();
    for (Weighted term : calls) {
      Formula call =
          new Nonlinear(
              term.call.operator, term.call.operands.stream().map(Flattening::lower).toList());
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
