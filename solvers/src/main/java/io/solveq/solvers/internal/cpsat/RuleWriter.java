package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearExpressionProto;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedRule;
import io.solveq.modeling.internal.program.Rule;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.algebra.Range;
import io.solveq.solvers.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.Unsupported;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Writes each rule as the CP-SAT constraint of the same meaning. */
final class RuleWriter {
  private final ProtoWriter out;
  private final Map<Rule.Span, Integer> intervals = new IdentityHashMap<>();

  RuleWriter(ProtoWriter out) {
    this.out = out;
  }

  /** CP-SAT divides only by what is positive; the other divisions are lowered. */
  static boolean isNative(Rule rule, Columns columns) {
    if (rule instanceof Rule.Division division) {
      return Range.of(columns, division.denominator()).least() > 0;
    } else if (rule instanceof Rule.Remainder remainder) {
      return Range.of(columns, remainder.denominator()).least() > 0;
    }
    return !(rule instanceof Rule.Sos);
  }

  void write(NamedRule named) {
    Supplier<Label> label = named::label;
    Rule rule = named.rule();
    ConstraintProto.Builder proto = ConstraintProto.newBuilder();
    if (rule instanceof Rule.Bounded bounded) {
      out.linear(out.linearized(bounded.body(), label), bounded.lower(), bounded.upper(), label);
    } else if (rule instanceof Rule.Indicator indicator) {
      int literal = out.literal(indicator.column(), indicator.when());
      out.linear(indicator.body(), indicator.lower(), indicator.upper(), label, literal);
    } else if (rule instanceof Rule.AllDifferent different) {
      different
          .terms()
          .forEach(term -> proto.getAllDiffBuilder().addExprs(out.affine(term, label)));
    } else if (rule instanceof Rule.Circuit circuit) {
      circuit(circuit, proto);
    } else if (rule instanceof Rule.NoOverlap noOverlap) {
      noOverlap.spans().forEach(s -> proto.getNoOverlapBuilder().addIntervals(interval(s, label)));
    } else if (rule instanceof Rule.Cumulative cumulative) {
      cumulative(cumulative, proto, label);
    } else if (rule instanceof Rule.Division division) {
      proto.setIntDiv(
          arguments(division.result(), division.numerator(), division.denominator(), label));
    } else if (rule instanceof Rule.Remainder left) {
      proto.setIntMod(arguments(left.result(), left.numerator(), left.denominator(), label));
    }
    if (proto.getConstraintCase() != ConstraintProto.ConstraintCase.CONSTRAINT_NOT_SET) {
      out.model.addConstraints(proto);
    }
  }

  private LinearArgumentProto.Builder arguments(
      Linear result, Linear numerator, Linear denominator, Supplier<Label> label) {
    return LinearArgumentProto.newBuilder()
        .setTarget(out.affine(result, label))
        .addExprs(out.affine(numerator, label))
        .addExprs(out.affine(denominator, label));
  }

  private void circuit(Rule.Circuit circuit, ConstraintProto.Builder proto) {
    // CP-SAT would pass over a node that no arc touches.
    if (Arrays.stream(circuit.tails()).distinct().count() < circuit.nodes()
        || Arrays.stream(circuit.heads()).distinct().count() < circuit.nodes()) {
      out.contradiction();
      return;
    }
    for (int arc = 0; arc < circuit.columns().length; arc++) {
      CircuitConstraintProto.Builder arcs = proto.getCircuitBuilder();
      arcs.addTails(circuit.tails()[arc]).addHeads(circuit.heads()[arc]);
      arcs.addLiterals(out.literal(circuit.columns()[arc], true));
    }
  }

  private void cumulative(
      Rule.Cumulative rule, ConstraintProto.Builder proto, Supplier<Label> label) {
    out.linear(rule.capacity(), 0, Programs.INFINITY, label);
    proto.getCumulativeBuilder().setCapacity(out.affine(rule.capacity(), label));
    for (int i = 0; i < rule.spans().size(); i++) {
      if (out.range(rule.demands().get(i)).least() < 0) {
        throw new Unsupported(label.get().name() + " has a demand that can be negative");
      }
      proto
          .getCumulativeBuilder()
          .addIntervals(interval(rule.spans().get(i), label))
          .addDemands(out.affine(rule.demands().get(i), label));
    }
  }

  /** The index of the span's interval constraint. */
  private int interval(Rule.Span span, Supplier<Label> label) {
    Integer known = intervals.get(span);
    if (known != null) {
      return known;
    }
    int[] present =
        span.presence() == Rule.Span.ALWAYS
            ? new int[0]
            : new int[] {out.literal(span.presence(), true)};
    Linear size = span.size();
    if (out.range(size).least() < 0) {
      int helper = out.helper(new Range(0, Math.max(0, out.range(size).greatest())), label);
      out.linear(Sum.of(size).term(helper, -1).linear(), 0, 0, label, present);
      size = Linear.column(helper);
    }
    LinearExpressionProto start = out.affine(span.start(), label);
    LinearExpressionProto end =
        size.size() == 0
            ? start.toBuilder().setOffset(start.getOffset() + (long) size.constant()).build()
            : out.affine(Sum.of(span.start()).plus(size, 1).linear(), label);
    ConstraintProto.Builder proto = ConstraintProto.newBuilder();
    proto.getIntervalBuilder().setStart(start).setSize(out.affine(size, label)).setEnd(end);
    Arrays.stream(present).forEach(proto::addEnforcementLiteral);
    out.model.addConstraints(proto);
    intervals.put(span, out.model.getConstraintsCount() - 1);
    return out.model.getConstraintsCount() - 1;
  }
}
