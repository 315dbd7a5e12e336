package io.solveq.solvers.internal.lowering;

import static io.solveq.program.internal.algebra.Programs.INFINITY;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Span;
import java.util.List;

/** No-overlap and cumulative rules, as a choice of order for each pair of spans. */
final class SpanRules {
  private SpanRules() {}

  static void noOverlap(NoOverlap rule, Rewriter out) {
    List<Span> spans = rule.spans();
    out.requireFewPairs(spans.size());
    for (int i = 0; i < spans.size(); i++) {
      Span one = spans.get(i);
      sizeIsNotNegative(one, out);
      for (Span other : spans.subList(0, i)) {
        int first = out.onlyIfAtMost(overhang(one, other), 0);
        if (one.presence() == Span.ALWAYS && other.presence() == Span.ALWAYS) {
          out.when(first, false, overhang(other, one), -INFINITY, 0);
        } else {
          Sum ordered = new Sum().term(first, 1).term(out.onlyIfAtMost(overhang(other, one), 0), 1);
          out.row(ordered.plus(presence(one), -1).plus(presence(other), -1), -1, INFINITY);
        }
      }
    }
  }

  /** The load is highest when some span starts, so those are the only moments to test. */
  static void cumulative(Cumulative rule, Rewriter out) {
    List<Span> spans = rule.spans();
    out.requireFewPairs(spans.size());
    out.row(Sum.of(rule.capacity()), 0, INFINITY);
    for (Span moment : spans) {
      out.requireIntegral(moment.start());
      sizeIsNotNegative(moment, out);
      Sum load = new Sum().plus(rule.capacity(), -1);
      for (int i = 0; i < spans.size(); i++) {
        Span span = spans.get(i);
        int over = out.onlyIfAtMost(overhang(span, moment), 0);
        int toCome = out.onlyIfAtMost(Sum.of(moment.start()).plus(span.start(), -1), -1);
        int running = out.binary();
        Sum state = new Sum().term(over, 1).term(toCome, 1).term(running, 1);
        out.row(state.plus(presence(span), -1), 0, INFINITY);
        addUse(load, rule.demands().get(i), running, out);
      }
      out.row(load, -INFINITY, 0);
    }
  }

  private static void addUse(Sum load, Linear demand, int running, Rewriter out) {
    Range range = out.range(demand);
    if (range.least() < 0) {
      throw out.refusal("has a demand that can be negative");
    }
    if (demand.size() == 0) {
      load.term(running, demand.constant());
    } else {
      int use = out.column(ColumnKind.CONTINUOUS, 0, range.greatest());
      out.when(running, true, Sum.of(demand).term(use, -1), -INFINITY, 0);
      load.term(use, 1);
    }
  }

  /** How long after the start of {@code later} the span {@code earlier} ends. */
  private static Sum overhang(Span earlier, Span later) {
    return Sum.of(earlier.start()).plus(earlier.size(), 1).plus(later.start(), -1);
  }

  private static Linear presence(Span span) {
    return span.presence() == Span.ALWAYS ? Linear.constant(1) : Linear.column(span.presence());
  }

  private static void sizeIsNotNegative(Span span, Rewriter out) {
    if (out.range(span.size()).least() >= 0) {
      return;
    }
    if (span.presence() == Span.ALWAYS) {
      out.row(Sum.of(span.size()), 0, INFINITY);
    } else {
      out.when(span.presence(), true, Sum.of(span.size()), 0, INFINITY);
    }
  }
}
