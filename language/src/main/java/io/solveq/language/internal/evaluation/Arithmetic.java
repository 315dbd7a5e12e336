package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.AdditionContext;
import io.solveq.language.internal.syntax.MathProgParser.PowerContext;
import io.solveq.language.internal.syntax.MathProgParser.ProductContext;
import io.solveq.language.internal.syntax.MathProgParser.SignedContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import io.solveq.program.internal.algebra.Formulas;
import java.util.function.DoubleBinaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;

/** Compiles one arithmetic operation, on numbers or on variables. */
record Arithmetic(Compiler compiler, ParserRuleContext operation) {
  static boolean covers(ParserRuleContext part) {
    return part instanceof SignedContext
        || part instanceof AdditionContext
        || part instanceof ProductContext
        || part instanceof PowerContext;
  }

  Code compile() {
    if (operation instanceof SignedContext signed) {
      return signed(signed.op.getText().equals("-") ? -1 : 1, compiler.any(signed.value()));
    }
    String operator = operation.getChild(1).getText();
    Code left = compiler.any(operand(0));
    Code right = compiler.any(operand(1));
    boolean takesVariables = !operator.matches("div|mod|less");
    return takesVariables && (left instanceof Code.Terms || right instanceof Code.Terms)
        ? withVariables(operator, left, right)
        : ofNumbers(
            operator, compiler.number(left, operand(0)), compiler.number(right, operand(1)));
  }

  private ValueContext operand(int position) {
    return operation.getRuleContext(ValueContext.class, position);
  }

  private Code signed(int sign, Code operand) {
    if (operand instanceof Code.Terms terms) {
      return (Code.Terms) (sum, factor, frame) -> terms.addTo(sum, sign * factor, frame);
    }
    Code.Numeric number = compiler.number(operand, operand(0));
    return (Code.Numeric) frame -> sign * number.of(frame);
  }

  private Code.Numeric ofNumbers(String operator, Code.Numeric left, Code.Numeric right) {
    DoubleBinaryOperator function =
        switch (operator) {
          case "+" -> Double::sum;
          case "-" -> (a, b) -> a - b;
          case "less" -> (a, b) -> Math.max(0, a - b);
          case "*" -> (a, b) -> a * b;
          case "/" -> (a, b) -> a / b;
          case "div" -> (a, b) -> truncated(a / b);
          case "mod" -> Arithmetic::remainder;
          default -> (a, b) -> a == 0 && b == 0 ? Double.NaN : StrictMath.pow(a, b);
        };
    return frame -> {
      double a = left.of(frame);
      double b = right.of(frame);
      double result = function.applyAsDouble(a, b);
      if (!Double.isFinite(result)) {
        throw undefined(CFormat.general(a) + " " + operator + " " + CFormat.general(b));
      }
      return result;
    };
  }

  static double truncated(double number) {
    return number < 0 ? Math.ceil(number) : Math.floor(number);
  }

  /** It has the sign of the divisor. */
  private static double remainder(double a, double b) {
    double rest = b == 0 ? a : a % b;
    return b != 0 && rest != 0 && rest < 0 != b < 0 ? rest + b : rest;
  }

  private BadInput undefined(String numbers) {
    return Mistakes.in(
        operation,
        "comes to "
            + numbers
            + ", which is undefined or too large. Check its data, or guard it with if.");
  }

  private Code.Terms withVariables(String operator, Code left, Code right) {
    Code.Terms one = compiler.terms(left, operand(0));
    Code.Terms other = compiler.terms(right, operand(1));
    CurvedTerms curved = new CurvedTerms(compiler, operation);
    switch (operator) {
      case "+", "-" -> {
        int sign = operator.equals("+") ? 1 : -1;
        return (sum, factor, frame) -> {
          one.addTo(sum, factor, frame);
          other.addTo(sum, sign * factor, frame);
        };
      }
      case "*" -> {
        if (left instanceof Code.Terms && right instanceof Code.Terms) {
          return curved.of(one, other, Formulas::product);
        }
        return left instanceof Code.Terms
            ? scaled(one, compiler.number(right, operand(1)))
            : scaled(other, compiler.number(left, operand(0)));
      }
      case "/" -> {
        return right instanceof Code.Terms
            ? curved.of(one, other, curved.curves()::quotient)
            : divided(one, compiler.number(right, operand(1)));
      }
      default -> {
        return curved.of(one, other, curved.curves()::power);
      }
    }
  }

  /** Most coefficients of a real model are 0, and their terms are not even looked at. */
  private static Code.Terms scaled(Code.Terms terms, Code.Numeric coefficient) {
    return (sum, factor, frame) -> {
      double scale = coefficient.of(frame);
      if (scale != 0) {
        terms.addTo(sum, factor * scale, frame);
      }
    };
  }

  private Code.Terms divided(Code.Terms terms, Code.Numeric divisor) {
    return (sum, factor, frame) -> {
      double by = divisor.of(frame);
      if (by == 0) {
        throw undefined("a division by 0");
      }
      terms.addTo(sum, factor / by, frame);
    };
  }
}
