package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A linear constraint. With a condition, it is an indicator. */
record Row(
    Map<String, BigDecimal> terms,
    Relation relation,
    BigDecimal limit,
    @Nullable Condition condition) {
  enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUAL("=");

    final String symbol;

    Relation(String symbol) {
      this.symbol = symbol;
    }
  }

  record Condition(String binary, BigDecimal value) {}

  boolean dependsOn(String binary) {
    return condition != null && condition.binary.equals(binary);
  }

  boolean appliesAt(Map<String, BigDecimal> point) {
    return condition == null || point.get(condition.binary).compareTo(condition.value) == 0;
  }

  BigDecimal activity(Map<String, BigDecimal> point) {
    return terms.keySet().stream()
        .map(x -> term(x, point))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  BigDecimal term(String name, Map<String, BigDecimal> point) {
    return terms.get(name).multiply(point.get(name));
  }

  Row withLimit(BigDecimal other) {
    return new Row(terms, relation, other, condition);
  }

  Row when(@Nullable Condition other) {
    return new Row(terms, relation, limit, other);
  }

  /** A coefficient of zero drops the term. */
  Row withTerm(String name, BigDecimal coefficient) {
    Map<String, BigDecimal> changed = new LinkedHashMap<>(terms);
    changed.compute(name, (x, old) -> coefficient.signum() == 0 ? null : coefficient);
    return new Row(changed, relation, limit, condition);
  }

  Row scale(BigDecimal positive) {
    Map<String, BigDecimal> scaled = new LinkedHashMap<>(terms);
    scaled.replaceAll((x, coefficient) -> coefficient.multiply(positive));
    return new Row(scaled, relation, limit.multiply(positive), condition);
  }

  List<Row> widen(BigDecimal margin) {
    Row below = new Row(terms, Relation.AT_MOST, limit.add(margin), condition);
    Row above = new Row(terms, Relation.AT_LEAST, limit.subtract(margin), condition);
    return switch (relation) {
      case AT_MOST -> List.of(below);
      case AT_LEAST -> List.of(above);
      case EQUAL -> List.of(below, above);
    };
  }
}
