package io.solveq.solvers.hunt;

import static java.math.BigDecimal.ZERO;

import io.solveq.solvers.hunt.HuntVerdict.Kind;
import io.solveq.solvers.hunt.Truth.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Holds a response against the truth. An objective must lie between the exact optimum and the one
 * that the tolerance allows. The second needs no search: no solution within the tolerance beats it.
 */
record Judge(HuntModel model, Truth truth) {
  private static final BigDecimal OPTIMAL_GAP = new BigDecimal("1e-6");
  private static final BigDecimal DEFAULT_GAP = new BigDecimal("1e-4");

  /** A relative gap is documented as a share of the objective, or of this if that is larger. */
  private static final BigDecimal GAP_FLOOR = new BigDecimal("1e-9");

  static Judge of(HuntModel model) {
    return new Judge(model, Oracle.solve(model));
  }

  boolean knowsTheTruth() {
    return truth.status() != Status.UNKNOWN;
  }

  HuntVerdict verdict(Response response) {
    Optional<String> flaw =
        response.solutions().stream().flatMap(s -> flaw(s).stream()).findFirst();
    if (flaw.isPresent()) {
      return new HuntVerdict(Kind.WRONG_VERIFIED, flaw.get());
    }
    Kind kind = response.termination() == null ? response.mishap() : ending(response);
    if (!kind.isWrong()
        && response.bound() != null
        && cutsOffOptimum(new BigDecimal(response.bound()), OPTIMAL_GAP, response)) {
      kind = Kind.WRONG_BOUND;
    }
    return new HuntVerdict(kind, "");
  }

  private Optional<String> flaw(Response.Solution solution) {
    if (!Double.isFinite(solution.objective())
        || !solution.values().values().stream().allMatch(Double::isFinite)) {
      return Optional.of("a number is not finite");
    }
    Tolerance tolerance = new Tolerance(model, solution.point(model));
    BigDecimal objective = model.objective(tolerance.point());
    BigDecimal error = objective.subtract(new BigDecimal(solution.objective())).abs();
    return error.compareTo(share(OPTIMAL_GAP, objective).add(tolerance.objectiveNoise())) > 0
        ? Optional.of("the values give an objective of " + objective.doubleValue())
        : tolerance.breach();
  }

  private Kind ending(Response response) {
    return switch (response.termination()) {
      case OPTIMAL -> isWithin(OPTIMAL_GAP, response) ? Kind.RIGHT : Kind.WRONG_OPTIMAL;
      case GAP_LIMIT ->
          isWithin(DEFAULT_GAP.add(OPTIMAL_GAP), response) ? Kind.RIGHT : Kind.WRONG_GAP_LIMIT;
      case INFEASIBLE -> truth.status() == Status.INFEASIBLE ? Kind.RIGHT : Kind.WRONG_INFEASIBLE;
      case UNBOUNDED -> mayBeUnbounded(response) ? Kind.RIGHT : Kind.WRONG_UNBOUNDED;
      case TIME_LIMIT -> Kind.TIME_LIMIT;
      case SEARCH_ENDED -> Kind.SEARCH_ENDED;
      default -> Kind.ERROR;
    };
  }

  private boolean isWithin(BigDecimal gap, Response response) {
    return response.best() != null
        && !cutsOffOptimum(model.objective(response.best().point(model)), gap, response);
  }

  /** Whether the exact optimum is better than the value by more than the gap and the noise. */
  private boolean cutsOffOptimum(BigDecimal value, BigDecimal gap, Response response) {
    if (truth.status() != Status.OPTIMAL) {
      return truth.status() == Status.UNBOUNDED;
    }
    BigDecimal above = value.subtract(truth.objective());
    BigDecimal excess = (model.maximize() ? above.negate() : above).subtract(share(gap, value));
    // Where the optimum is not unique, the reported one may have larger terms to round than ours.
    BigDecimal ofReported =
        response.best() == null
            ? ZERO
            : new Tolerance(model, response.best().point(model)).objectiveNoise();
    return excess.compareTo(ofReported) > 0 && excess.compareTo(noiseOfOptimum()) > 0;
  }

  /** The objective's own rounding, and how far the rounding of the rows can move the optimum. */
  private BigDecimal noiseOfOptimum() {
    Tolerance tolerance = new Tolerance(model, truth.point());
    Truth moved =
        Oracle.solve(
            widen(tolerance::noise)
                .mapVariables(x -> x.integer() ? x.fixedAt(truth.point().get(x.name())) : x));
    BigDecimal shift =
        moved.status() == Status.OPTIMAL
            ? moved.objective().subtract(truth.objective()).abs()
            : ZERO;
    return tolerance.objectiveNoise().add(shift);
  }

  /** A model that is only just infeasible may be unbounded within the tolerance. */
  private boolean mayBeUnbounded(Response response) {
    if (truth.status() != Status.INFEASIBLE) {
      return truth.status() == Status.UNBOUNDED;
    }
    Response.Solution near =
        response.best() == null ? new Response.Solution(0, Map.of()) : response.best();
    return Oracle.solve(widen(new Tolerance(model, near.point(model))::margin)).status()
        == Status.UNBOUNDED;
  }

  private HuntModel widen(Function<Row, BigDecimal> margin) {
    return model.withRows(
        model.rows().stream()
            .flatMap(row -> row.widen(usable(row, margin.apply(row))).stream())
            .toList());
  }

  /**
   * A row of whole numbers gains nothing from a fraction, which would keep the oracle branching.
   */
  private BigDecimal usable(Row row, BigDecimal margin) {
    boolean whole =
        Tolerance.isWhole(row.limit())
            && row.terms().entrySet().stream()
                .allMatch(
                    term ->
                        model.variable(term.getKey()).integer()
                            && Tolerance.isWhole(term.getValue()));
    return whole ? margin.setScale(0, RoundingMode.FLOOR) : margin;
  }

  private static BigDecimal share(BigDecimal gap, BigDecimal objective) {
    return gap.multiply(objective.abs().max(GAP_FLOOR));
  }
}
