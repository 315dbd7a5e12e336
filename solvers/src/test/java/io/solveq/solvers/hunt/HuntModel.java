package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A small model, with its numbers as the decimals that its author wrote. */
record HuntModel(
    boolean maximize, List<HuntVariable> variables, List<Product> products, List<Row> rows) {
  /** A term of the objective. As in an LP file, it counts half. */
  record Product(BigDecimal coefficient, String first, String second) {}

  HuntVariable variable(String name) {
    return variables.stream().filter(x -> x.name().equals(name)).findFirst().orElseThrow();
  }

  boolean isSwitch(HuntVariable x) {
    return rows.stream().anyMatch(row -> row.dependsOn(x.name()));
  }

  BigDecimal objective(Map<String, BigDecimal> point) {
    return objectiveTerms(point).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  List<BigDecimal> objectiveTerms(Map<String, BigDecimal> point) {
    BigDecimal half = new BigDecimal("0.5");
    return Stream.concat(
            variables.stream().map(x -> x.cost().multiply(point.get(x.name()))),
            products.stream()
                .map(p -> p.coefficient.multiply(point.get(p.first)).multiply(point.get(p.second)))
                .map(half::multiply))
        .toList();
  }

  HuntModel withRows(List<Row> others) {
    return new HuntModel(maximize, variables, products, others);
  }

  HuntModel mapRows(UnaryOperator<Row> change) {
    return withRows(rows.stream().map(change).toList());
  }

  HuntModel mapVariables(UnaryOperator<HuntVariable> change) {
    return new HuntModel(maximize, variables.stream().map(change).toList(), products, rows);
  }

  /** Replaces the variable of the same name. */
  HuntModel with(HuntVariable changed) {
    return mapVariables(x -> x.name().equals(changed.name()) ? changed : x);
  }

  /** A negative factor also turns the sense, so the best solutions stay the same. */
  HuntModel scaleObjective(BigDecimal factor) {
    return new HuntModel(
        maximize ^ factor.signum() < 0,
        variables.stream().map(x -> x.withCost(x.cost().multiply(factor))).toList(),
        products.stream()
            .map(p -> new Product(p.coefficient.multiply(factor), p.first, p.second))
            .toList(),
        rows);
  }
}
