package io.solveq.program.internal.certificates;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Convexity;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.ImpliedBounds;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Spread;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The bound that multipliers of the rows prove on a linear or convex quadratic objective. It holds
 * for any multipliers, so nothing rests on the solver that suggested them. Rules and integrality
 * are left out, which can only weaken it.
 *
 * <p>With multipliers y, the objective is at least y times the rows' limits, plus the least that
 * each reduced cost can add within its column's bounds. A quadratic part is replaced by its tangent
 * at a point.
 */
public final class DualBound {

  /** A multiplier below this share of the largest may be a solver's way of writing 0. */
  private static final double NEGLIGIBLE = 1e-8;

  /** However large the multipliers or the point, no more of a cost than this is rounding error. */
  private static final double SHARE_OF_COST = 1e-3;

  private static final int MOST_CLEANINGS = 20;

  /**
   * {@code noise} is how far rounding, in the data too, can have moved {@code bound}, which may be
   * infinite.
   */
  public record Result(double bound, double noise, double[] duals) {}

  private final Program program;
  private final Formula objective;
  private final int sign;
  private final double[] point;
  private final double[] multipliers;
  private final double[] curvature;
  private final double[] mostRounding;

  /** The columns whose reduced cost points the way in which they have no bound. */
  private final BitSet runaways = new BitSet();

  private @Nullable Columns implied;

  private DualBound(Program program, NamedObjective objective, double[] point, double[] duals) {
    this.program = program;
    this.objective = objective.formula();
    this.sign = objective.sign();
    this.point = Arrays.copyOf(point, program.columns().size());
    this.curvature = new double[this.point.length];
    this.multipliers = new double[program.rows().size()];
    for (int row = 0; row < multipliers.length; row++) {
      double dual = sign * duals[row];
      multipliers[row] = Double.isFinite(dual * limit(row, dual)) ? dual : 0;
    }
    if (this.objective instanceof Quadratic form) {
      findCurvature(form);
    }
    this.mostRounding = mostRounding(Formulas.linearPart(this.objective), this.point.length);
  }

  /** A column with no cost can stand in for any other, through the rows. */
  private static double[] mostRounding(Linear costs, int columns) {
    Spread spread = Spread.ofCosts(costs);
    double faintest = 1e-9 * spread.greatest();
    double[] most = new double[columns];
    Arrays.fill(
        most,
        spread.isEmpty() ? Programs.INFINITY : SHARE_OF_COST * Math.max(faintest, spread.least()));
    for (int i = 0; i < costs.size(); i++) {
      int column = costs.columns()[i];
      most[column] = Math.max(most[column], SHARE_OF_COST * Math.abs(costs.coefficients()[i]));
    }
    return most;
  }

  /**
   * For an objective to which it {@link #applies}. A dual is the objective's change per unit of its
   * row's limit. {@code point} need not be feasible, but should be near the optimum.
   */
  public static Result of(
      Program program, NamedObjective objective, double[] point, double[] duals) {
    DualBound proof = new DualBound(program, objective, point, duals);
    Result best = proof.evaluate();
    for (int i = 0; i < MOST_CLEANINGS && proof.clean(); i++) {
      Result cleaned = proof.evaluate();
      best = proof.sign * cleaned.bound() > proof.sign * best.bound() ? cleaned : best;
    }
    return best;
  }

  public static boolean applies(NamedObjective objective) {
    return objective.formula() instanceof Linear
        || (objective.formula() instanceof Quadratic form
            && Convexity.isConvex(form, objective.sign()));
  }

  /** Whether the multipliers are a Farkas ray: the rows, added up with them, cannot hold. */
  public static boolean provesInfeasible(Program program, double[] point, double[] duals) {
    Result result = of(program, Programs.FEASIBILITY, point, duals);
    return result.bound() > result.noise();
  }

  private double limit(int row, double multiplier) {
    return multiplier > 0 ? program.rows().lower(row) : program.rows().upper(row);
  }

  /** Where the diagonal outweighs the rest, the objective rises above its tangent by this much. */
  private void findCurvature(Quadratic form) {
    for (int k = 0; k < form.first().length; k++) {
      double coefficient = sign * form.coefficients()[k];
      if (form.first()[k] == form.second()[k]) {
        curvature[form.first()[k]] += coefficient;
      } else {
        curvature[form.first()[k]] -= Math.abs(coefficient) / 2;
        curvature[form.second()[k]] -= Math.abs(coefficient) / 2;
      }
    }
    if (Arrays.stream(curvature).anyMatch(rise -> rise < 0)) {
      Arrays.fill(curvature, 0);
    }
  }

  private Result evaluate() {
    Products bound = new Products();
    Products[] reduced = new Products[point.length];
    Arrays.setAll(reduced, column -> new Products());
    Linear costs = Formulas.linearPart(objective);
    bound.add(sign, costs.constant());
    for (int i = 0; i < costs.size(); i++) {
      reduced[costs.columns()[i]].add(sign, costs.coefficients()[i]);
    }
    if (objective instanceof Quadratic form) {
      for (int k = 0; k < form.first().length; k++) {
        double coefficient = sign * form.coefficients()[k];
        reduced[form.first()[k]].add(coefficient, point[form.second()[k]]);
        reduced[form.second()[k]].add(coefficient, point[form.first()[k]]);
        bound.add(-coefficient, point[form.first()[k]], point[form.second()[k]]);
      }
    }
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      if (multipliers[row] != 0) {
        bound.add(multipliers[row], limit(row, multipliers[row]));
        for (int term = rows.start(row); term < rows.start(row + 1); term++) {
          reduced[rows.column(term)].add(-multipliers[row], rows.coefficient(term));
        }
      }
    }
    runaways.clear();
    double noise = 0;
    for (int column = 0; column < point.length; column++) {
      noise += addLeast(bound, column, reduced[column]);
    }
    double value = Double.isFinite(bound.value()) ? bound.value() : -Programs.INFINITY;
    return new Result(
        sign * value,
        Double.isFinite(value) ? noise + bound.noise() : 0,
        Arrays.stream(multipliers).map(multiplier -> sign * multiplier + 0.0).toArray());
  }

  /** Adds the least that a column can contribute, and returns the error that this may hold. */
  private double addLeast(Products bound, int column, Products reduced) {
    double slope = reduced.value();
    double at = point[column];
    double end = end(program.columns(), column, slope);
    if (slope == 0) {
      return 0;
    } else if (reduced.isRoundingError() && Math.abs(slope) <= mostRounding[column]) {
      // The optimum is taken to be no farther from the point than the point is from 0.
      bound.add(slope, at);
      bound.add(-1, Math.abs(slope * at));
      return 2 * Math.abs(slope * at);
    } else if (curvature[column] > 0) {
      Range range = Range.of(program.columns(), column);
      double lowest = at - slope / (2 * curvature[column]);
      end = Math.max(range.least(), Math.min(range.greatest(), lowest));
      bound.add(curvature[column] * (end - at), end - at);
    } else if (Math.abs(end - at) > Programs.HUGE) {
      runaways.set(column);
      end = end(impliedBounds(), column, slope);
    }
    bound.add(slope, end);
    return 0;
  }

  private static double end(Columns columns, int column, double slope) {
    Range range = Range.of(columns, column);
    return slope > 0 ? range.least() : range.greatest();
  }

  private Columns impliedBounds() {
    if (implied == null) {
      implied = ImpliedBounds.of(program);
    }
    return implied;
  }

  /** Sets to 0 the negligible numbers that give a runaway its reduced cost, if there are any. */
  private boolean clean() {
    if (runaways.isEmpty()) {
      return false;
    }
    Rows rows = program.rows();
    double[] weights = new double[rows.size()];
    Arrays.setAll(
        weights, row -> Math.abs(multipliers[row]) * largest(rows.body(row).coefficients()));
    double reach = Math.max(1, largest(point));
    double scale =
        Math.max(largest(weights), largest(Formulas.linearPart(objective).coefficients()));
    boolean changed = false;
    if (objective instanceof Quadratic form) {
      scale = Math.max(scale, reach * largest(form.coefficients()));
      for (int k = 0; k < form.first().length; k++) {
        changed |= runaways.get(form.first()[k]) && zero(point, form.second()[k], reach);
        changed |= runaways.get(form.second()[k]) && zero(point, form.first()[k], reach);
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      if (Arrays.stream(rows.body(row).columns()).anyMatch(runaways::get)
          && zero(weights, row, scale)) {
        multipliers[row] = 0;
        changed = true;
      }
    }
    return changed;
  }

  private static boolean zero(double[] numbers, int place, double scale) {
    boolean negligible = numbers[place] != 0 && Math.abs(numbers[place]) <= NEGLIGIBLE * scale;
    numbers[place] = negligible ? 0 : numbers[place];
    return negligible;
  }

  private static double largest(double[] numbers) {
    return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
  }
}
