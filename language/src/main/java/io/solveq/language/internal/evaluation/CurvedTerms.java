package io.solveq.language.internal.evaluation;

import com.carrotsearch.hppc.DoubleArrayList;
import io.solveq.language.internal.syntax.MathProgParser.PieceContext;
import io.solveq.language.internal.syntax.MathProgParser.PiecewiseContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.generation.Curves;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;

/** Compiles what is not linear in the variables. */
record CurvedTerms(Compiler compiler, ParserRuleContext where) {
  Code.Terms of(Code.Terms operand, UnaryOperator<Formula> function) {
    return (sum, factor, frame) -> sum.add(function.apply(formula(operand, frame)), factor);
  }

  Code.Terms of(Code.Terms left, Code.Terms right, BinaryOperator<Formula> function) {
    return (sum, factor, frame) ->
        sum.add(function.apply(formula(left, frame), formula(right, frame)), factor);
  }

  Formula formula(Code.Terms terms, int[] frame) {
    TermSum sum = new TermSum();
    terms.addTo(sum, 1, frame);
    return sum.formula(where);
  }

  Curves curves() {
    return new Curves(compiler.evaluator.generation, detail -> Mistakes.in(where, detail));
  }

  /** A line with a kink at each breakpoint. It is 0 at 0, or at the second of two operands. */
  Code piecewise(PiecewiseContext curve) {
    Function<int[], double[]> breaks = numbers(curve.breaks);
    Function<int[], double[]> slopes = numbers(curve.slopes);
    List<ParserRuleContext> operands = Literals.components(curve.value());
    if (operands.size() > 2) {
      throw Mistakes.in(
          curve.value(),
          "must be one expression, or (expression, the place where the function is 0).");
    }
    Code operand = compiler.any(operands.get(0));
    Code.Numeric zero = operands.size() == 2 ? compiler.number(operands.get(1)) : frame -> 0;
    Code.Terms x = compiler.terms(operand, operands.get(0));
    Function<int[], Formula> kinked =
        frame ->
            curves()
                .kinked(
                    formula(x, frame), breaks.apply(frame), slopes.apply(frame), zero.of(frame));
    return operand instanceof Code.Terms
        ? (Code.Terms) (sum, factor, frame) -> sum.add(kinked.apply(frame), factor)
        : (Code.Numeric) frame -> ((Linear) kinked.apply(frame)).constant();
  }

  private Function<int[], double[]> numbers(List<PieceContext> pieces) {
    List<BiConsumer<int[], DoubleArrayList>> parts = new ArrayList<>();
    for (PieceContext piece : pieces) {
      try (Indexing indexing = Indexing.open(compiler, piece.indexing())) {
        Code.Numeric number = compiler.number(piece.value());
        parts.add((frame, all) -> indexing.forEach(frame, () -> all.add(number.of(frame))));
      }
    }
    return frame -> {
      DoubleArrayList all = new DoubleArrayList();
      parts.forEach(part -> part.accept(frame, all));
      return all.toArray();
    };
  }
}
