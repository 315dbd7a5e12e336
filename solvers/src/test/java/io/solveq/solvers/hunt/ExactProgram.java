package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The matrices of a model without indicators and semi-continuous variables, to be minimized. */
record ExactProgram(
    BigFraction[] costs,
    BigFraction[][] hessian,
    BigFraction[][] rows,
    List<ExactInterval> limits,
    List<ExactInterval> bounds) {
  static ExactProgram of(HuntModel given) {
    HuntModel model = given.maximize() ? given.scaleObjective(BigDecimal.ONE.negate()) : given;
    List<String> names = model.variables().stream().map(HuntVariable::name).toList();
    BigFraction[][] hessian = Tableau.zeros(names.size(), names.size());
    for (HuntModel.Product product : model.products()) {
      int i = names.indexOf(product.first());
      int j = names.indexOf(product.second());
      BigFraction half = fraction(product.coefficient()).divide(2);
      hessian[i][j] = hessian[i][j].add(half);
      hessian[j][i] = hessian[j][i].add(half);
    }
    BigFraction[][] rows = Tableau.zeros(model.rows().size(), names.size());
    for (int i = 0; i < rows.length; i++) {
      BigFraction[] row = rows[i];
      model.rows().get(i).terms().forEach((x, value) -> row[names.indexOf(x)] = fraction(value));
    }
    return new ExactProgram(
        model.variables().stream().map(x -> fraction(x.cost())).toArray(BigFraction[]::new),
        hessian,
        rows,
        model.rows().stream().map(ExactProgram::limits).toList(),
        model.variables().stream()
            .map(
                x ->
                    new ExactInterval(
                        bound(x, x.lower(), RoundingMode.CEILING),
                        bound(x, x.upper(), RoundingMode.FLOOR)))
            .toList());
  }

  BigFraction objective(BigFraction[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(j -> dot(hessian[j], point).divide(2).add(costs[j]).multiply(point[j]))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  static BigFraction dot(BigFraction[] left, BigFraction[] right) {
    BigFraction sum = BigFraction.ZERO;
    for (int j = 0; j < left.length; j++) {
      sum = sum.add(left[j].multiply(right[j]));
    }
    return sum;
  }

  private static ExactInterval limits(Row row) {
    BigFraction limit = fraction(row.limit());
    return new ExactInterval(
        row.relation() == Row.Relation.AT_MOST ? null : limit,
        row.relation() == Row.Relation.AT_LEAST ? null : limit);
  }

  private static @Nullable BigFraction bound(
      HuntVariable x, @Nullable BigDecimal bound, RoundingMode inward) {
    return bound == null ? null : fraction(x.integer() ? bound.setScale(0, inward) : bound);
  }

  private static BigFraction fraction(BigDecimal decimal) {
    int places = Math.max(0, decimal.scale());
    return BigFraction.of(decimal.setScale(places).unscaledValue(), BigInteger.TEN.pow(places));
  }
}
