package io.solveq.modeling.internal.expressions;

import com.carrotsearch.hppc.DoubleStack;
import java.util.ArrayDeque;
import java.util.Deque;

/** Visits the terms of a sum from left to right, without recursion: loops make very deep sums. */
abstract class TermWalk {
  abstract void constant(double value);

  abstract void term(int column, double coefficient);

  abstract void call(CallNode call, double weight);

  final void over(ExprNode root) {
    if (!(root instanceof SumNode)) {
      visit(root, 1);
      return;
    }
    Deque<ExprNode> nodes = new ArrayDeque<>();
    DoubleStack weights = new DoubleStack();
    nodes.push(root);
    weights.push(1);
    while (!nodes.isEmpty()) {
      ExprNode node = nodes.pop();
      double weight = weights.pop();
      if (node instanceof SumNode sum) {
        for (int i = sum.parts.length - 1; i >= 0; i--) {
          nodes.push(sum.parts[i]);
          weights.push(weight * sum.weights[i]);
        }
      } else {
        visit(node, weight);
      }
    }
  }

  private void visit(ExprNode node, double weight) {
    if (node instanceof ConstantNode number) {
      constant(weight * number.value);
    } else if (node instanceof ColumnNode single) {
      term(single.column, weight);
    } else if (node instanceof TermsNode terms) {
      for (int i = 0; i < terms.size; i++) {
        term(terms.columns[i], weight * terms.coefficients[i]);
      }
    } else {
      call((CallNode) node, weight);
    }
  }
}
