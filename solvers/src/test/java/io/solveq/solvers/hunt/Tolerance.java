package io.solveq.solvers.hunt;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The documented tolerance at one point, written again in exact decimals. */
record Tolerance(HuntModel model, Map<String, BigDecimal> point) {
  private static final BigDecimal ROUNDING = new BigDecimal("2e-15");
  private static final BigDecimal FEASIBILITY = new BigDecimal("1e-6");

  /** The first thing that the point gets wrong. */
  Optional<String> breach() {
    for (HuntVariable x : model.variables()) {
      if (!allows(x, point.get(x.name()))) {
        return Optional.of(x.name() + " cannot be " + point.get(x.name()).doubleValue());
      }
    }
    for (Row row : model.rows()) {
      BigDecimal excess = row.activity(point).subtract(row.limit());
      BigDecimal miss =
          switch (row.relation()) {
            case AT_MOST -> excess;
            case AT_LEAST -> excess.negate();
            case EQUAL -> excess.abs();
          };
      if (row.appliesAt(point) && miss.compareTo(margin(row)) > 0) {
        return Optional.of(
            "row %d misses by %s, where %s is allowed"
                .formatted(
                    model.rows().indexOf(row), miss.doubleValue(), margin(row).doubleValue()));
      }
    }
    return Optional.empty();
  }

  /** A value is a double, so it can only be held to the double that is nearest to its bound. */
  private static boolean allows(HuntVariable x, BigDecimal value) {
    BigDecimal margin = x.integer() ? FEASIBILITY : ZERO;
    boolean within =
        (x.lower() == null || value.doubleValue() >= x.lower().subtract(margin).doubleValue())
            && (x.upper() == null || value.doubleValue() <= x.upper().add(margin).doubleValue());
    return (within || (x.semi() && value.signum() == 0)) && (!x.integer() || isWhole(value));
  }

  BigDecimal margin(Row row) {
    BigDecimal remainder =
        row.terms().keySet().stream()
            .filter(this::isExact)
            .map(x -> row.term(x, point))
            .reduce(row.limit(), BigDecimal::subtract);
    BigDecimal coefficient =
        largest(row, row.terms().keySet().stream().filter(x -> !isExact(x)))
            .or(() -> largest(row, row.terms().keySet().stream()))
            .orElse(ONE);
    return FEASIBILITY.multiply(remainder.abs().max(coefficient.min(ONE))).add(noise(row));
  }

  BigDecimal noise(Row row) {
    BigDecimal ofLimit =
        isHeldExactly(row.limit()) ? ZERO : new BigDecimal(Math.ulp(row.limit().doubleValue()));
    return row.terms().keySet().stream()
        .filter(
            x -> !(isExact(x) && isHeldExactly(row.terms().get(x)) && isHeldExactly(point.get(x))))
        .map(x -> row.term(x, point).abs().multiply(ROUNDING))
        .reduce(ofLimit, BigDecimal::add);
  }

  BigDecimal objectiveNoise() {
    return model.objectiveTerms(point).stream()
        .map(BigDecimal::abs)
        .reduce(ZERO, BigDecimal::add)
        .multiply(ROUNDING);
  }

  private static Optional<BigDecimal> largest(Row row, Stream<String> names) {
    return names
        .map(x -> row.terms().get(x).abs())
        .filter(size -> size.signum() > 0)
        .max(BigDecimal::compareTo);
  }

  private boolean isExact(String name) {
    return model.variable(name).isExact();
  }

  private static boolean isHeldExactly(BigDecimal number) {
    return isWhole(number) && number.abs().doubleValue() < 0x1p53;
  }

  static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }
}
