package io.solveq.solvers.internal.proof;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.certificates.Products;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds and checks a direction in which a solution stays feasible and improves for ever. */
public final class Ray {
  private static final Names STEP = Names.single("step");

  /** A step below this share of the longest may be a solver's way of writing 0. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Column {@code 2 j} is the step up of variable {@code j}, and the next its step down. */
  private final Program cone = new Program();

  private final BitSet held = new BitSet();
  private final Linear slope;

  private Ray(Program program, NamedObjective objective, double[] from) {
    Formula formula = objective.formula();
    Linear costs = formula instanceof Nonlinear ? Linear.ZERO : Formulas.linearPart(formula);
    slope = new Sum().plus(costs, objective.sign()).linear();
    if (formula instanceof Nonlinear) {
      formula.forEachColumn(held::set);
    } else if (formula instanceof Quadratic form) {
      keepGradient(form);
    }
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      keep(rows.body(row), rows.lower(row), rows.upper(row));
    }
    program.rules().forEach(named -> keep(named.rule(), from));
    for (int step = 0; step < 2 * program.columns().size(); step++) {
      Range range = Range.of(program.columns(), step / 2);
      boolean open = Double.isInfinite(step % 2 == 0 ? range.greatest() : range.least());
      double most = open && !held.get(step / 2) ? Programs.INFINITY : 0;
      cone.columns().add(STEP, 0, ColumnKind.CONTINUOUS, 0, most);
    }
  }

  /**
   * The step of each variable along the shortest such direction from a checked solution. Since the
   * data are rational, some multiple of it keeps integers whole.
   */
  public static Optional<double[]> find(
      Program program, NamedObjective objective, double[] from, Probes probes, StopSignal stop) {
    return new Ray(program, objective, from).find(probes, stop);
  }

  private Optional<double[]> find(Probes probes, StopSignal stop) {
    Linear gains = steps(slope);
    double gain =
        IntStream.range(0, gains.size())
            .filter(i -> cone.columns().upper(gains.columns()[i]) > 0)
            .mapToDouble(i -> -gains.coefficients()[i])
            .reduce(0, Math::max);
    if (gain == 0) {
      return Optional.empty();
    }
    Program improving = cone.copy();
    improving.rows().add(STEP, 0, gains, -gain, -gain);
    Sum length = new Sum();
    IntStream.range(0, cone.columns().size()).forEach(step -> length.term(step, 1));
    return probes
        .results(improving, new NamedObjective("length", Direction.MINIMIZE, length.linear()), stop)
        .map(
            result ->
                result.saysInfeasible() ? denial(improving, probes, stop) : reading(result.point()))
        .filter(reading -> reading.settled())
        .findFirst()
        .map(Reading::direction);
  }

  /** Once {@code settled}, a null direction means that there is none. */
  private record Reading(boolean settled, double @Nullable [] direction) {}

  private Reading denial(Program improving, Probes probes, StopSignal stop) {
    Farkas farkas = Farkas.find(improving, probes, stop);
    return farkas.multipliers() != null ? new Reading(true, null) : reading(farkas.point());
  }

  private Reading reading(double @Nullable [] steps) {
    if (steps == null) {
      return new Reading(false, null);
    }
    double longest = Arrays.stream(steps).max().orElse(0);
    for (double least : new double[] {NEGLIGIBLE * longest, 0}) {
      double[] direction = new double[cone.columns().size() / 2];
      for (int step = 0; step < 2 * direction.length; step++) {
        boolean moves = steps[step] > least && cone.columns().upper(step) > 0;
        direction[step / 2] += moves ? (step % 2 == 0 ? steps[step] : -steps[step]) : 0;
      }
      if (holds(direction)) {
        return new Reading(true, direction);
      }
    }
    return new Reading(false, null);
  }

  /** The check. A row has no tolerance here, since any miss grows without limit. */
  private boolean holds(double[] direction) {
    double[] steps = new double[2 * direction.length];
    Arrays.setAll(steps, step -> Math.max(0, (step % 2 == 0 ? 1 : -1) * direction[step / 2]));
    Rows rows = cone.rows();
    return trend(steps(slope), steps) < 0
        && IntStream.range(0, rows.size())
            .allMatch(
                row -> {
                  double trend = trend(rows.body(row), steps);
                  return rows.lower(row) <= trend && trend <= rows.upper(row);
                });
  }

  /** The change in a sum, or 0 if that is rounding error. */
  private static double trend(Linear body, double[] steps) {
    Products change = new Products();
    for (int i = 0; i < body.size(); i++) {
      change.add(body.coefficients()[i], steps[body.columns()[i]]);
    }
    return change.isRoundingError() ? 0 : change.value();
  }

  private void keep(Rule rule, double[] from) {
    if (rule instanceof Indicator indicator) {
      if (indicator.appliesAt(from)) {
        keep(indicator.body(), indicator.lower(), indicator.upper());
      }
    } else if (rule instanceof Sos set) {
      Arrays.stream(set.columns()).filter(member -> from[member] == 0).forEach(held::set);
    } else {
      rule.forEachColumn(held::set);
    }
  }

  /** Along a direction that leaves its gradient alone, a quadratic form is constant. */
  private void keepGradient(Quadratic form) {
    Map<Integer, Sum> gradient = new TreeMap<>();
    for (int k = 0; k < form.first().length; k++) {
      int x = form.first()[k];
      int y = form.second()[k];
      gradient.computeIfAbsent(x, column -> new Sum()).term(y, form.coefficients()[k]);
      gradient.computeIfAbsent(y, column -> new Sum()).term(x, form.coefficients()[k]);
    }
    gradient.values().forEach(part -> keep(part.linear(), 0, 0));
  }

  private void keep(Linear body, double lower, double upper) {
    cone.rows()
        .add(
            STEP,
            0,
            steps(body),
            Double.isFinite(lower) ? 0 : lower,
            Double.isFinite(upper) ? 0 : upper);
  }

  private static Linear steps(Linear body) {
    Sum steps = new Sum();
    for (int i = 0; i < body.size(); i++) {
      steps.term(2 * body.columns()[i], body.coefficients()[i]);
      steps.term(2 * body.columns()[i] + 1, -body.coefficients()[i]);
    }
    return steps.linear();
  }
}
