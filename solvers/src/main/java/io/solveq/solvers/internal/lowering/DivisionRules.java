package io.solveq.solvers.internal.lowering;

import static io.solveq.program.internal.algebra.Programs.INFINITY;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Division;
import java.util.List;

/** Integer division, as numerator = quotient * denominator + remainder. */
final class DivisionRules {
  private DivisionRules() {}

  static void division(Division rule, Rewriter out) {
    Linear numerator = rule.numerator();
    Linear denominator = rule.denominator();
    out.requireIntegral(numerator);
    out.requireIntegral(denominator);
    double largest = out.range(numerator).magnitude();
    double largestLeft = Math.min(largest, out.range(denominator).magnitude());
    int quotient = out.column(ColumnKind.INTEGER, -largest, largest);
    int remainder = out.column(ColumnKind.INTEGER, -largestLeft, largestLeft);
    Formula whole = Formulas.product(Linear.column(quotient), denominator);
    Formula balance =
        Formulas.weighted(List.of(whole, Linear.column(remainder), numerator), 1, 1, -1);
    if (balance instanceof Linear linear) {
      out.row(Sum.of(linear), 0, 0);
    } else {
      out.rule(new Bounded(balance, 0, 0));
    }

    int negative = out.onlyIfAtMost(Sum.of(numerator), -1);
    out.when(negative, false, Sum.of(numerator), 0, INFINITY);
    out.when(negative, true, new Sum().term(remainder, 1), -INFINITY, 0);
    out.when(negative, false, new Sum().term(remainder, 1), 0, INFINITY);

    // The remainder is smaller than the denominator in size, which also keeps that from 0.
    int dividesByNegative = out.binary();
    for (int sign : new int[] {-1, 1}) {
      Sum beyond = Sum.of(denominator).term(remainder, sign);
      out.when(dividesByNegative, true, beyond, -INFINITY, -1);
      out.when(dividesByNegative, false, beyond, 1, INFINITY);
    }
    out.row(Sum.of(rule.result()).term(rule.givesRemainder() ? remainder : quotient, -1), 0, 0);
  }
}
