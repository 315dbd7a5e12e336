package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.IteratedContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.algebra.Formulas;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Compiles {@code sum}, {@code prod}, {@code min} and {@code max} over an indexing. */
record Iterations(Compiler compiler) {
  Code compile(IteratedContext it) {
    String operator = it.op.getText();
    try (Indexing indexing = Indexing.open(compiler, it.indexing())) {
      Code operand = compiler.any(it.value());
      if (operator.equals("sum")) {
        indexing.skipWhereZero(it.value());
      }
      if (!(operand instanceof Code.Terms terms)) {
        return ofNumbers(it, indexing, compiler.number(operand, it.value()));
      } else if (operator.equals("sum")) {
        return (Code.Terms)
            (sum, factor, frame) -> indexing.forEach(frame, () -> terms.addTo(sum, factor, frame));
      }
      return ofVariables(it, indexing, terms);
    }
  }

  private static Code.Numeric ofNumbers(
      IteratedContext it, Indexing indexing, Code.Numeric operand) {
    String operator = it.op.getText();
    double start = operator.equals("sum") ? 0 : operator.equals("prod") ? 1 : Double.NaN;
    DoubleBinaryOperator step =
        switch (operator) {
          case "sum" -> Double::sum;
          case "prod" -> (a, b) -> a * b;
          case "min" -> (a, b) -> a <= b ? a : b;
          default -> (a, b) -> a >= b ? a : b;
        };
    return frame -> {
      double[] result = {start};
      indexing.forEach(frame, () -> result[0] = step.applyAsDouble(result[0], operand.of(frame)));
      if (!Double.isFinite(result[0])) {
        throw Double.isNaN(start)
            ? empty(it)
            : Mistakes.in(it, "is too large for a number. Check its data.");
      }
      return result[0];
    };
  }

  private Code.Terms ofVariables(IteratedContext it, Indexing indexing, Code.Terms operand) {
    CurvedTerms curved = new CurvedTerms(compiler, it);
    String operator = it.op.getText();
    return (sum, factor, frame) -> {
      List<Formula> all = new ArrayList<>();
      indexing.forEach(frame, () -> all.add(curved.formula(operand, frame)));
      if (operator.equals("prod")) {
        sum.add(
            all.size() > 2
                ? curved.curves().node(Nonlinear.Operator.PRODUCT, all.toArray(Formula[]::new))
                : all.stream().reduce(Linear.constant(1), Formulas::product),
            factor);
      } else if (all.isEmpty()) {
        throw empty(it);
      } else {
        sum.add(curved.curves().extreme(all, operator.equals("max") ? 1 : -1), factor);
      }
    };
  }

  private static BadInput empty(IteratedContext it) {
    return Mistakes.in(it, "is over an empty set, and so has no value. Guard it with if.");
  }
}
