package io.solveq.program.internal;

import java.util.List;
import java.util.function.IntConsumer;

/** A node of an expression tree. Outside its domain, as for the log of -1, its value is NaN. */
public record Nonlinear(Operator operator, List<Formula> operands) implements Formula {
  /** A sum or product has any number of operands. A power's second operand is a constant. */
  public enum Operator {
    SUM,
    PRODUCT,
    QUOTIENT,
    POWER,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS
  }

  @Override
  public double evaluate(double[] values) {
    return switch (operator) {
      case SUM -> operands.stream().mapToDouble(operand -> operand.evaluate(values)).sum();
      case PRODUCT ->
          operands.stream()
              .mapToDouble(operand -> operand.evaluate(values))
              .reduce(1, (a, b) -> a * b);
      case QUOTIENT -> operand(0, values) / operand(1, values);
      case POWER -> Math.pow(operand(0, values), operand(1, values));
      case EXP -> Math.exp(operand(0, values));
      case LOG -> Math.log(operand(0, values));
      case SQRT -> Math.sqrt(operand(0, values));
      case SIN -> Math.sin(operand(0, values));
      case COS -> Math.cos(operand(0, values));
    };
  }

  private double operand(int position, double[] values) {
    return operands.get(position).evaluate(values);
  }

  @Override
  public void forEachColumn(IntConsumer action) {
    operands.forEach(operand -> operand.forEachColumn(action));
  }
}
