package io.solveq.solvers.hunt;

import io.solveq.solvers.hunt.Truth.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Finds the truth by branch and bound in rationals. It shares no code with the product. */
final class Oracle {
  private static final int MOST_NODES = 3000;
  private static final MathContext DIGITS = new MathContext(60);

  /** A model in which every indicator and semi-continuous variable is decided. */
  private record Case(HuntModel model, ExactProgram program, Simplex simplex) {}

  /** A solved relaxation. If it is unbounded, it has no bound and any feasible point. */
  private record Node(
      Case of,
      List<ExactInterval> box,
      BigFraction[] point,
      @Nullable BigFraction bound,
      int number) {}

  /** Best first, and oldest first among equals, since a dive could go on to a bound of 1e15. */
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparing(Node::bound, Comparator.nullsFirst(BigFraction::compareTo))
              .thenComparing(Node::number));

  private int nodes;

  static Truth solve(HuntModel model) {
    return new Oracle().search(model);
  }

  private Truth search(HuntModel model) {
    for (HuntModel decided : cases(model).toList()) {
      ExactProgram program = ExactProgram.of(decided);
      relax(new Case(decided, program, new Simplex(program)), program.bounds());
    }
    while (!open.isEmpty() && nodes < MOST_NODES) {
      Node node = open.remove();
      int split = fractionalInteger(node);
      if (split < 0) {
        // With rational data, one whole point makes a model as unbounded as its relaxation.
        return node.bound == null ? Truth.of(Status.UNBOUNDED) : optimum(model, node);
      }
      BigFraction floor =
          BigFraction.of(node.point[split].bigDecimalValue(0, RoundingMode.FLOOR).toBigInteger());
      ExactInterval range = node.box.get(split);
      for (ExactInterval half :
          List.of(
              new ExactInterval(range.lower(), floor),
              new ExactInterval(floor.add(1), range.upper()))) {
        List<ExactInterval> box = new ArrayList<>(node.box);
        box.set(split, half);
        relax(node.of, box);
      }
    }
    return Truth.of(open.isEmpty() ? Status.INFEASIBLE : Status.UNKNOWN);
  }

  private static Stream<HuntModel> cases(HuntModel model) {
    for (HuntVariable x : model.variables()) {
      if (model.isSwitch(x)) {
        return Stream.of(x.lower(), x.upper())
            .distinct()
            .flatMap(value -> cases(switched(model, x, value)));
      }
      if (x.semi()) {
        return Stream.of(x.fixedAt(BigDecimal.ZERO), x.withSemi(false))
            .map(model::with)
            .flatMap(Oracle::cases);
      }
    }
    return Stream.of(model);
  }

  private static HuntModel switched(HuntModel model, HuntVariable binary, BigDecimal value) {
    String name = binary.name();
    return model
        .with(binary.fixedAt(value))
        .withRows(
            model.rows().stream()
                .filter(row -> !row.dependsOn(name) || row.appliesAt(Map.of(name, value)))
                .map(row -> row.dependsOn(name) ? row.when(null) : row)
                .toList());
  }

  private void relax(Case of, List<ExactInterval> box) {
    nodes++;
    if (of.simplex.findFeasible(box)) {
      Optional<BigFraction[]> best =
          of.model.products().isEmpty()
              ? of.simplex.minimize() ? Optional.of(of.simplex.point()) : Optional.empty()
              : new CrissCross(of.program, box).minimize();
      open.add(
          new Node(
              of,
              box,
              best.orElseGet(of.simplex::point),
              best.map(of.program::objective).orElse(null),
              nodes));
    }
  }

  /** Binaries go first, because their branches are sure to end. */
  private static int fractionalInteger(Node node) {
    List<HuntVariable> variables = node.of.model.variables();
    return IntStream.range(0, variables.size())
        .filter(
            j -> variables.get(j).integer() && node.point[j].getDenominator().abs().bitLength() > 1)
        .boxed()
        .min(Comparator.comparing(j -> !variables.get(j).isBinary()))
        .orElse(-1);
  }

  private static Truth optimum(HuntModel model, Node node) {
    Map<String, BigDecimal> point = new LinkedHashMap<>();
    model.variables().forEach(x -> point.put(x.name(), decimal(node.point[point.size()])));
    return new Truth(
        Status.OPTIMAL, decimal(model.maximize() ? node.bound.negate() : node.bound), point);
  }

  private static BigDecimal decimal(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), DIGITS);
  }
}
