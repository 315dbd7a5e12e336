package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.LinearExpressionProto;
import java.util.List;

/**
 * A value for each variable. A negative reference is the negation of variable {@code ~reference}.
 */
record ProtoValues(double[] values) {

  long variable(int reference) {
    return reference < 0 ? -Math.round(values[~reference]) : Math.round(values[reference]);
  }

  boolean isTrue(int literal) {
    return literal < 0 ? variable(~literal) == 0 : variable(literal) == 1;
  }

  long countTrue(List<Integer> literals) {
    return literals.stream().filter(this::isTrue).count();
  }

  boolean allTrue(List<Integer> literals) {
    return countTrue(literals) == literals.size();
  }

  long sum(List<Integer> references, List<Long> coefficients) {
    long sum = 0;
    for (int i = 0; i < references.size(); i++) {
      sum =
          Math.addExact(
              sum,
              Math.multiplyExact(coefficients.get(i).longValue(), variable(references.get(i))));
    }
    return sum;
  }

  long of(LinearExpressionProto expression) {
    return Math.addExact(
        expression.getOffset(), sum(expression.getVarsList(), expression.getCoeffsList()));
  }

  List<Long> of(List<LinearExpressionProto> expressions) {
    return expressions.stream().map(this::of).toList();
  }

  /** Older files list variables where newer ones list expressions. */
  List<Long> of(List<Integer> references, List<LinearExpressionProto> expressions) {
    return references.isEmpty()
        ? of(expressions)
        : references.stream().map(this::variable).toList();
  }
}
