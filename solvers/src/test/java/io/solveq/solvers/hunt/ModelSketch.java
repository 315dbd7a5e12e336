package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A model to be minimized, while a family writes it. */
final class ModelSketch {
  final List<HuntVariable> variables = new ArrayList<>();
  final List<HuntModel.Product> products = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  /** A null bound is infinite. */
  String variable(String prefix, Number cost, Number lower, Number upper, boolean integer) {
    String name = prefix + variables.size();
    variables.add(
        new HuntVariable(name, decimal(cost), decimal(lower), decimal(upper), integer, false));
    return name;
  }

  String binary(Number cost) {
    return variable("y", cost, 0, 1, true);
  }

  void add(Row row) {
    rows.add(row);
  }

  static Row row(
      List<String> names, Supplier<Number> coefficients, Row.Relation relation, Number limit) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    names.forEach(name -> terms.put(name, decimal(coefficients.get())));
    return new Row(terms, relation, decimal(limit), null);
  }

  /** The row in which {@code later} is at least {@code gap} after {@code earlier}. */
  static Row after(String later, String earlier, Number gap) {
    return row(List.of(later), () -> 1, Row.Relation.AT_LEAST, gap).withTerm(earlier, decimal(-1));
  }

  /** Makes an inequality hold only if the binary has the value, in the textbook way. */
  static Row withBigM(Row row, String binary, int value, BigDecimal bigM) {
    BigDecimal signed = row.relation() == Row.Relation.AT_MOST ? bigM : bigM.negate();
    return value == 1
        ? row.withTerm(binary, signed).withLimit(row.limit().add(signed))
        : row.withTerm(binary, signed.negate());
  }

  static BigDecimal decimal(Number number) {
    return number == null ? null : new BigDecimal(number.toString());
  }

  HuntModel model() {
    return new HuntModel(false, variables, products, rows);
  }
}
