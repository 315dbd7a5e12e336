package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.RoutesConstraintProto;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.AllowedRows;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Clause;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.DepotRoutes;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Element;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import io.solveq.program.internal.rules.UploadedCpModel;
import io.solveq.solvers.internal.backend.Unsupported;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one rule as the CP-SAT constraint of the same meaning. */
final class RuleWriter implements Rule.Visitor {
  private final ProtoWriter out;
  private final Map<Span, Integer> intervals;
  private final Supplier<Label> label;
  private final ConstraintProto.Builder proto = ConstraintProto.newBuilder();

  private RuleWriter(ProtoWriter out, Map<Span, Integer> intervals, Supplier<Label> label) {
    this.out = out;
    this.intervals = intervals;
    this.label = label;
  }

  /** CP-SAT has no ordered sets, and divides only by what is positive. The rest must be lowered. */
  static boolean isNative(Rule rule, Columns columns) {
    return rule instanceof Division division
        ? Range.of(columns, division.denominator()).least() > 0
        : !(rule instanceof Sos);
  }

  static void write(List<NamedRule> rules, ProtoWriter out) {
    Map<Span, Integer> intervals = new IdentityHashMap<>();
    for (NamedRule named : rules) {
      RuleWriter writer = new RuleWriter(out, intervals, named::label);
      named.rule().accept(writer);
      if (writer.proto.getConstraintCase() != ConstraintProto.ConstraintCase.CONSTRAINT_NOT_SET) {
        out.model.addConstraints(writer.proto);
      }
    }
  }

  @Override
  public void visit(Bounded rule) {
    out.linear(out.linearized(rule.body(), label), rule.lower(), rule.upper(), label);
  }

  @Override
  public void visit(Indicator rule) {
    int literal = out.literal(rule.column(), rule.when());
    out.linear(rule.body(), rule.lower(), rule.upper(), label, literal);
  }

  @Override
  public void visit(Sos rule) {
    throw new IllegalStateException(label.get().name() + " was not lowered");
  }

  @Override
  public void visit(AllDifferent rule) {
    rule.terms().forEach(term -> proto.getAllDiffBuilder().addExprs(out.affine(term, label)));
  }

  @Override
  public void visit(Circuit rule) {
    // CP-SAT would pass over a node that no arc touches.
    if (Arrays.stream(rule.tails()).distinct().count() < rule.nodes()
        || Arrays.stream(rule.heads()).distinct().count() < rule.nodes()) {
      out.contradiction();
      return;
    }
    for (int arc = 0; arc < rule.columns().length; arc++) {
      CircuitConstraintProto.Builder arcs = proto.getCircuitBuilder();
      arcs.addTails(rule.tails()[arc]).addHeads(rule.heads()[arc]);
      arcs.addLiterals(out.literal(rule.columns()[arc], true));
    }
  }

  @Override
  public void visit(NoOverlap rule) {
    rule.spans().forEach(span -> proto.getNoOverlapBuilder().addIntervals(interval(span)));
  }

  @Override
  public void visit(Cumulative rule) {
    out.linear(rule.capacity(), 0, Programs.INFINITY, label);
    proto.getCumulativeBuilder().setCapacity(out.affine(rule.capacity(), label));
    for (int i = 0; i < rule.spans().size(); i++) {
      if (out.range(rule.demands().get(i)).least() < 0) {
        throw new Unsupported(label.get().name() + " has a demand that can be negative");
      }
      proto
          .getCumulativeBuilder()
          .addIntervals(interval(rule.spans().get(i)))
          .addDemands(out.affine(rule.demands().get(i), label));
    }
  }

  @Override
  public void visit(Division rule) {
    (rule.givesRemainder() ? proto.getIntModBuilder() : proto.getIntDivBuilder())
        .setTarget(out.affine(rule.result(), label))
        .addExprs(out.affine(rule.numerator(), label))
        .addExprs(out.affine(rule.denominator(), label));
  }

  @Override
  public void visit(DepotRoutes rule) {
    int[] tails = rule.tails();
    int[] heads = rule.heads();
    // CP-SAT would pass over a node that no arc touches.
    if (Stream.of(tails, heads)
        .anyMatch(
            ends ->
                Arrays.stream(ends).filter(node -> node > 0).distinct().count()
                    < rule.nodes() - 1)) {
      out.contradiction();
      return;
    }
    RoutesConstraintProto.Builder arcs = proto.getRoutesBuilder();
    for (int arc = 0; arc < tails.length; arc++) {
      arcs.addTails(tails[arc])
          .addHeads(heads[arc])
          .addLiterals(out.literal(rule.columns()[arc], true));
    }
    // It wants at least one tour, so it gets one of its own, to a further node.
    int always = out.helper(Range.of(1), label);
    arcs.addTails(0).addHeads(rule.nodes()).addLiterals(always);
    arcs.addTails(rule.nodes()).addHeads(0).addLiterals(always);
  }

  @Override
  public void visit(Element rule) {
    proto
        .getElementBuilder()
        .setLinearIndex(out.affine(rule.index(), label))
        .setLinearTarget(out.affine(rule.target(), label));
    rule.choices().forEach(choice -> proto.getElementBuilder().addExprs(out.affine(choice, label)));
  }

  @Override
  public void visit(AllowedRows rule) {
    if (rule.rows().isEmpty()) {
      out.contradiction();
      return;
    }
    rule.terms().forEach(term -> proto.getTableBuilder().addExprs(out.affine(term, label)));
    rule.rows().forEach(row -> Arrays.stream(row).forEach(proto.getTableBuilder()::addValues));
  }

  @Override
  public void visit(Clause rule) {
    BoolArgumentProto.Builder any = proto.getBoolOrBuilder();
    IntStream.range(0, rule.columns().length)
        .forEach(i -> any.addLiterals(out.literal(rule.columns()[i], rule.wanted()[i])));
  }

  @Override
  public void visit(AuthorsRule rule) {
    throw new Unsupported(label.get().name() + " is known only to the model's own code");
  }

  @Override
  public void visit(UploadedCpModel rule) {
    // The model that is being written began as a copy of it.
  }

  /** The index of the span's interval constraint. */
  private int interval(Span span) {
    Integer known = intervals.get(span);
    if (known != null) {
      return known;
    }
    int[] present =
        span.presence() == Span.ALWAYS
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
    ConstraintProto.Builder interval = ConstraintProto.newBuilder();
    interval.getIntervalBuilder().setStart(start).setSize(out.affine(size, label)).setEnd(end);
    Arrays.stream(present).forEach(interval::addEnforcementLiteral);
    out.model.addConstraints(interval);
    intervals.put(span, out.model.getConstraintsCount() - 1);
    return out.model.getConstraintsCount() - 1;
  }
}
