package io.solveq.modeling.internal.building;

import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.modeling.internal.program.Rule;
import java.util.List;
import java.util.function.IntConsumer;

/** Visits each column that a formula or rule mentions, once for each mention. */
final class Mentions {
  private Mentions() {}

  static void of(Formula formula, IntConsumer visit) {
    if (formula instanceof Linear linear) {
      of(linear.columns(), visit);
    } else if (formula instanceof Quadratic quadratic) {
      of(quadratic.linear(), visit);
      of(quadratic.first(), visit);
      of(quadratic.second(), visit);
    } else {
      of(((Nonlinear) formula).operands(), visit);
    }
  }

  static void of(Rule rule, IntConsumer visit) {
    if (rule instanceof Rule.Bounded it) {
      of(it.body(), visit);
    } else if (rule instanceof Rule.Indicator it) {
      visit.accept(it.column());
      of(it.body(), visit);
    } else if (rule instanceof Rule.Sos it) {
      of(it.columns(), visit);
    } else if (rule instanceof Rule.AllDifferent it) {
      of(it.terms(), visit);
    } else if (rule instanceof Rule.Circuit it) {
      of(it.columns(), visit);
    } else if (rule instanceof Rule.NoOverlap it) {
      it.spans().forEach(span -> of(span, visit));
    } else if (rule instanceof Rule.Cumulative it) {
      it.spans().forEach(span -> of(span, visit));
      of(it.demands(), visit);
      of(it.capacity(), visit);
    } else if (rule instanceof Rule.Division it) {
      of(List.of(it.result(), it.numerator(), it.denominator()), visit);
    } else if (rule instanceof Rule.Remainder it) {
      of(List.of(it.result(), it.numerator(), it.denominator()), visit);
    }
  }

  private static void of(Rule.Span span, IntConsumer visit) {
    of(List.of(span.start(), span.size()), visit);
    if (span.presence() != Rule.Span.ALWAYS) {
      visit.accept(span.presence());
    }
  }

  private static void of(List<? extends Formula> formulas, IntConsumer visit) {
    formulas.forEach(formula -> of(formula, visit));
  }

  private static void of(int[] columns, IntConsumer visit) {
    for (int column : columns) {
      visit.accept(column);
    }
  }
}
