package io.solveq.solvers.internal.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;

/** Builds SCIP's expression for a formula. Closing lets go of all the nodes that it made. */
final class ScipExpressions implements AutoCloseable {
  private final ScipInstance scip;
  private final ScipApi api;
  private final Pointer[] variables;
  private final List<Pointer> nodes = new ArrayList<>();

  ScipExpressions(ScipInstance scip, Pointer[] variables) {
    this.scip = scip;
    this.api = scip.api;
    this.variables = variables;
  }

  Pointer of(Formula formula) {
    if (formula instanceof Linear linear) {
      Pointer[] terms =
          Arrays.stream(linear.columns()).mapToObj(this::column).toArray(Pointer[]::new);
      return sum(terms, linear.coefficients(), linear.constant());
    } else if (formula instanceof Quadratic quadratic) {
      int count = quadratic.first().length;
      Pointer[] terms = new Pointer[count + 1];
      double[] coefficients = Arrays.copyOf(quadratic.coefficients(), count + 1);
      for (int k = 0; k < count; k++) {
        terms[k] = product(column(quadratic.first()[k]), column(quadratic.second()[k]));
      }
      terms[count] = of(quadratic.linear());
      coefficients[count] = 1;
      return sum(terms, coefficients, 0);
    }
    return tree((Nonlinear) formula);
  }

  private Pointer tree(Nonlinear node) {
    Pointer[] operands = node.operands().stream().map(this::of).toArray(Pointer[]::new);
    return switch (node.operator()) {
      case SUM -> sum(operands, DoubleStream.generate(() -> 1).limit(operands.length).toArray(), 0);
      case PRODUCT -> product(operands);
      case QUOTIENT -> product(operands[0], power(operands[1], -1));
      case POWER -> power(operands[0], node.operands().get(1).evaluate(new double[0]));
      case SQRT -> power(operands[0], 0.5);
      case EXP -> node(made -> api.createExprExp(scip.handle, made, operands[0], 0, 0));
      case LOG -> node(made -> api.createExprLog(scip.handle, made, operands[0], 0, 0));
      case SIN -> node(made -> api.createExprSin(scip.handle, made, operands[0], 0, 0));
      case COS -> node(made -> api.createExprCos(scip.handle, made, operands[0], 0, 0));
    };
  }

  private Pointer column(int column) {
    return node(made -> api.createExprVar(scip.handle, made, variables[column], 0, 0));
  }

  private Pointer sum(Pointer[] terms, double[] coefficients, double constant) {
    return node(
        made ->
            api.createExprSum(
                scip.handle, made, terms.length, terms, coefficients, constant, 0, 0));
  }

  private Pointer product(Pointer... factors) {
    return node(made -> api.createExprProduct(scip.handle, made, factors.length, factors, 1, 0, 0));
  }

  private Pointer power(Pointer base, double exponent) {
    return node(made -> api.createExprPow(scip.handle, made, base, exponent, 0, 0));
  }

  private Pointer node(ToIntFunction<PointerByReference> constructor) {
    Pointer node = scip.make(constructor);
    nodes.add(node);
    return node;
  }

  @Override
  public void close() {
    nodes.forEach(node -> api.releaseExpr(scip.handle, scip.holding(node)));
  }
}
