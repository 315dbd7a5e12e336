package io.solveq.modeling.internal.expressions;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.keys.KeyIndex;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the constraints that are not comparisons. One object gathers one constraint's operands. */
public final class GlobalConstraints {
  public static final Constraint NONE = new UnnamedConstraint(null, null);

  private final String kind;
  private @Nullable ColumnSpace space;

  private GlobalConstraints(String kind) {
    this.kind = kind;
  }

  public static Constraint allDifferent(Collection<? extends Expr> terms) {
    GlobalConstraints operands = new GlobalConstraints("allDifferent");
    return operands.into(new AllDifferent(terms.stream().map(operands::whole).toList()));
  }

  public static Constraint sos(int type, List<Var> variables) {
    GlobalConstraints operands = new GlobalConstraints("sos" + type);
    int[] columns =
        variables.stream().mapToInt(x -> ((ColumnNode) operands.own(x)).column).toArray();
    if (Set.copyOf(variables).size() < columns.length) {
      throw new IllegalArgumentException("A special ordered set lists a variable twice");
    }
    double[] weights = IntStream.rangeClosed(1, columns.length).asDoubleStream().toArray();
    return operands.into(new Sos(type, columns, weights));
  }

  public static <N, K> Constraint circuit(
      Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    GlobalConstraints operands = new GlobalConstraints("circuit");
    KeyIndex<N> index = KeyIndex.of("the circuit's nodes", nodes);
    return operands.into(
        new Circuit(
            index.size(),
            arcs.keys().stream().map(from).mapToInt(node -> position(index, node)).toArray(),
            arcs.keys().stream().map(to).mapToInt(node -> position(index, node)).toArray(),
            arcs.all().stream().mapToInt(operands::binary).toArray()));
  }

  public static Constraint noOverlap(Collection<Interval> intervals) {
    GlobalConstraints operands = new GlobalConstraints("noOverlap");
    return operands.into(new NoOverlap(intervals.stream().map(operands::span).toList()));
  }

  public static Constraint cumulative(List<Interval> intervals, List<Expr> demands, Expr capacity) {
    GlobalConstraints operands = new GlobalConstraints("cumulative");
    return operands.into(
        new Cumulative(
            intervals.stream().map(operands::span).toList(),
            demands.stream().map(operands::linear).toList(),
            operands.linear(capacity)));
  }

  public static Constraint division(
      Var result, Expr numerator, Expr denominator, boolean givesRemainder) {
    GlobalConstraints of = new GlobalConstraints(givesRemainder ? "remainder" : "quotient");
    return of.into(
        new Division(of.whole(result), of.whole(numerator), of.whole(denominator), givesRemainder));
  }

  private static <N> int position(KeyIndex<N> nodes, N node) {
    int position = nodes.find(node);
    if (position < 0) {
      throw KeyIndex.missing("The circuit's list of nodes", node, nodes);
    }
    return position;
  }

  private Constraint into(Rule rule) {
    return new UnnamedConstraint(space, rule);
  }

  private Span span(Interval interval) {
    Var presence = interval.presence();
    return new Span(
        linear(interval.start()),
        linear(interval.size()),
        presence == null ? Span.ALWAYS : binary(presence));
  }

  private int binary(Var variable) {
    own(variable);
    return Expressions.binaryColumn(variable);
  }

  private Linear whole(Expr operand) {
    if (!operand.isInteger()) {
      throw new IllegalArgumentException(kind + " takes whole numbers, but " + operand + " is not");
    }
    return linear(operand);
  }

  private Linear linear(Expr operand) {
    if (Flattening.lower(own(operand)) instanceof Linear linear) {
      return linear;
    }
    throw new IllegalArgumentException(
        kind + " takes linear expressions, but " + operand + " is not. Use Fragment.derived on it");
  }

  private ExprNode own(Expr operand) {
    ExprNode node = ExprNode.of(operand);
    space = ColumnSpace.common(space, node.space, node);
    return node;
  }
}
