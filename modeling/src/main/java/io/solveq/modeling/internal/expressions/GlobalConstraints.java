package io.solveq.modeling.internal.expressions;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.keys.KeyIndex;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.AllowedRows;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Clause;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.DepotRoutes;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Element;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    return operands.into(operands.graph(KeyIndex.of("the circuit's nodes", nodes), arcs, from, to));
  }

  public static <N, K> Constraint routes(
      N depot, Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    KeyIndex<N> index =
        KeyIndex.of(
            "the nodes of the routes",
            Stream.concat(Stream.of(depot), nodes.stream().filter(node -> !node.equals(depot)))
                .toList());
    if (arcs.keys().stream()
        .anyMatch(arc -> from.apply(arc).equals(depot) && to.apply(arc).equals(depot))) {
      throw new IllegalArgumentException("An arc leads from the depot to itself. Leave it out");
    }
    GlobalConstraints operands = new GlobalConstraints("routes");
    Circuit graph = operands.graph(index, arcs, from, to);
    return operands.into(
        new DepotRoutes(graph.nodes(), graph.tails(), graph.heads(), graph.columns()));
  }

  public static Constraint element(Expr index, List<? extends Expr> choices, Expr target) {
    if (choices.isEmpty()) {
      throw new IllegalArgumentException("element has no choices. Give it at least one");
    }
    GlobalConstraints of = new GlobalConstraints("element");
    return of.into(
        new Element(of.whole(index), choices.stream().map(of::whole).toList(), of.whole(target)));
  }

  public static Constraint allowed(
      List<? extends Expr> terms, Collection<? extends List<? extends Number>> rows) {
    for (List<? extends Number> row : rows) {
      if (row.size() != terms.size()
          || row.stream().anyMatch(value -> value.doubleValue() != value.longValue())) {
        throw new IllegalArgumentException(
            "allowed has the row %s, but needs a whole number for each of %s terms"
                .formatted(row, terms.size()));
      }
    }
    GlobalConstraints of = new GlobalConstraints("allowed");
    return of.into(
        new AllowedRows(
            terms.stream().map(of::whole).toList(),
            rows.stream()
                .map(row -> row.stream().mapToLong(Number::longValue).toArray())
                .toList()));
  }

  public static Constraint anyOf(Collection<Var> isOne, Collection<Var> isZero) {
    GlobalConstraints operands = new GlobalConstraints("anyOf");
    int[] columns =
        Stream.concat(isOne.stream(), isZero.stream()).mapToInt(operands::binary).toArray();
    boolean[] wanted = new boolean[columns.length];
    Arrays.fill(wanted, 0, isOne.size(), true);
    return operands.into(new Clause(columns, wanted));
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

  private <N, K> Circuit graph(
      KeyIndex<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    return new Circuit(
        nodes.size(),
        arcs.keys().stream().map(from).mapToInt(node -> position(nodes, node)).toArray(),
        arcs.keys().stream().map(to).mapToInt(node -> position(nodes, node)).toArray(),
        arcs.all().stream().mapToInt(this::binary).toArray());
  }

  private <N> int position(KeyIndex<N> nodes, N node) {
    int position = nodes.find(node);
    if (position < 0) {
      throw KeyIndex.missing(
          kind.equals("circuit") ? "The circuit's list of nodes" : "The routes' list of nodes",
          node,
          nodes);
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
