package io.solveq.program.internal.text;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes rows, bounds and rules for people, in the model's own names. Long ones are cut short. */
public record ProgramText(Program program) {
  private static final int MOST_TERMS = 40;
  private static final MathContext DIGITS = new MathContext(12);

  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return Math.abs(value) < 1e15 && Math.abs(value) >= 1e-6
        ? decimal.toPlainString()
        : decimal.toString().toLowerCase(Locale.ROOT);
  }

  /** Such as {@code 2 pack[0] + 3 pack[1] <= 4}. */
  public String constraint(int index) {
    return program.constraint(index).text(this);
  }

  public String bounds(int column) {
    Columns columns = program.columns();
    String range = between(name(column), columns.lower(column), columns.upper(column));
    return columns.kind(column).isSemi() ? name(column) + " = 0 or " + range : range;
  }

  public static String between(String body, double lower, double upper) {
    if (lower == upper) {
      return body + " = " + number(lower);
    }
    if (lower == Double.NEGATIVE_INFINITY) {
      return upper == Double.POSITIVE_INFINITY ? body + " is free" : body + " <= " + number(upper);
    }
    return upper == Double.POSITIVE_INFINITY
        ? body + " >= " + number(lower)
        : number(lower) + " <= " + body + " <= " + number(upper);
  }

  public String formula(Formula formula) {
    if (formula instanceof Nonlinear node) {
      return tree(node);
    }
    StringBuilder text = new StringBuilder();
    if (formula instanceof Quadratic quadratic) {
      appendTerms(text, quadratic.coefficients(), i -> product(quadratic, i));
    }
    Linear linear = formula instanceof Quadratic quadratic ? quadratic.linear() : (Linear) formula;
    appendTerms(text, linear.coefficients(), i -> name(linear.columns()[i]));
    if (text.isEmpty()) {
      return number(linear.constant());
    }
    if (linear.constant() != 0) {
      text.append(linear.constant() < 0 ? " - " : " + ")
          .append(number(Math.abs(linear.constant())));
    }
    return text.toString();
  }

  public static String terms(double[] coefficients, IntFunction<String> factor) {
    StringBuilder text = new StringBuilder();
    appendTerms(text, coefficients, factor);
    return text.isEmpty() ? "0" : text.toString();
  }

  private static void appendTerms(
      StringBuilder text, double[] coefficients, IntFunction<String> factor) {
    for (int i = 0; i < Math.min(coefficients.length, MOST_TERMS); i++) {
      if (coefficients[i] < 0) {
        text.append(text.isEmpty() ? "-" : " - ");
      } else if (!text.isEmpty()) {
        text.append(" + ");
      }
      double size = Math.abs(coefficients[i]);
      text.append(size == 1 ? "" : number(size) + " ").append(factor.apply(i));
    }
    if (coefficients.length > MOST_TERMS) {
      text.append(" + ... (").append(coefficients.length - MOST_TERMS).append(" more terms)");
    }
  }

  private String product(Quadratic quadratic, int term) {
    int first = quadratic.first()[term];
    int second = quadratic.second()[term];
    return name(first) + (first == second ? "^2" : " * " + name(second));
  }

  private String tree(Nonlinear node) {
    List<Formula> operands = node.operands();
    return switch (node.operator()) {
      case SUM ->
          joined(" + ", operands.size(), i -> formula(operands.get(i))).replace("+ -", "- ");
      case PRODUCT -> joined(" * ", operands.size(), i -> grouped(operands.get(i)));
      case QUOTIENT -> grouped(operands.get(0)) + " / " + grouped(operands.get(1));
      case POWER -> grouped(operands.get(0)) + "^" + grouped(operands.get(1));
      case EXP, LOG, SQRT, SIN, COS ->
          node.operator().name().toLowerCase(Locale.ROOT) + "(" + formula(operands.get(0)) + ")";
    };
  }

  /** In brackets, unless it is a single number, variable or call. */
  public String grouped(Formula formula) {
    boolean single =
        formula instanceof Linear linear
            ? linear.size() == 0
                || (linear.size() == 1 && linear.constant() == 0 && linear.coefficients()[0] == 1)
            : formula instanceof Nonlinear node && node.operands().size() == 1;
    return single ? formula(formula) : "(" + formula(formula) + ")";
  }

  /** Such as {@code sos1(x, y)}. */
  public static String call(String function, int count, IntFunction<String> argument) {
    return function + "(" + joined(", ", count, argument) + ")";
  }

  private static String joined(String separator, int count, IntFunction<String> part) {
    String shown =
        IntStream.range(0, Math.min(count, MOST_TERMS))
            .mapToObj(part)
            .collect(Collectors.joining(separator));
    return count > MOST_TERMS
        ? shown + separator + "... (" + (count - MOST_TERMS) + " more)"
        : shown;
  }

  public String name(int column) {
    return program.columns().label(column).name();
  }
}
