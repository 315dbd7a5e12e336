package io.solveq.solvers.internal.explain;

import io.solveq.common.Explanation;
import io.solveq.modeling.Sense;
import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Names;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.solvers.internal.algebra.Formulas;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.algebra.Range;
import io.solveq.solvers.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Trials;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a direction in which a feasible program improves for ever. */
public final class Ray {
  private static final Names STEP = Names.single("step");
  private static final int MOST_LISTED = 1000;

  private Ray() {}

  /**
   * The variables that move along the shortest such direction. The list is empty if none was found,
   * and absent if it is proved that there is none.
   */
  public static Optional<List<Explanation.Member>> find(
      Program program, NamedObjective objective, Trials trials, StopSignal stop) {
    BitSet held = new BitSet();
    program.rules().forEach(rule -> Programs.forEachColumn(rule.rule(), held::set));
    Linear slope = linearPart(objective.formula(), held);
    int count = program.columns().size();
    Program cone = new Program();
    Sum length = new Sum();
    for (int step = 0; step < 2 * count; step++) {
      Range range = Range.of(program.columns(), step / 2);
      boolean open = Double.isInfinite(step % 2 == 0 ? range.greatest() : range.least());
      double most = open && !held.get(step / 2) ? Programs.INFINITY : 0;
      length.term(cone.columns().add(STEP, 0, ColumnKind.CONTINUOUS, 0, most), 1);
    }
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      addSteps(cone, rows.body(row), zeroIfFinite(rows.lower(row)), zeroIfFinite(rows.upper(row)));
    }
    double gain = Arrays.stream(slope.coefficients()).map(Math::abs).max().orElse(1);
    double change = objective.sense() == Sense.MINIMIZE ? -gain : gain;
    addSteps(cone, slope, change, change);

    Trials.Result result =
        trials.solve(cone, new NamedObjective("length", Sense.MINIMIZE, length.linear()), stop);
    double[] steps = result.solution();
    if (steps == null) {
      return result.provedInfeasible() && held.isEmpty()
          ? Optional.empty()
          : Optional.of(List.of());
    }
    return Optional.of(
        IntStream.range(0, 2 * count)
            .filter(step -> steps[step] > 1e-9)
            .limit(MOST_LISTED)
            .mapToObj(step -> runaway(program.columns().label(step / 2), step % 2 == 0))
            .toList());
  }

  /** The columns of the other parts are held still. */
  private static Linear linearPart(Formula formula, BitSet held) {
    if (formula instanceof Quadratic quadratic) {
      IntStream.concat(Arrays.stream(quadratic.first()), Arrays.stream(quadratic.second()))
          .forEach(held::set);
      return quadratic.linear();
    } else if (formula instanceof Nonlinear) {
      Formulas.forEachColumn(formula, held::set);
      return Linear.ZERO;
    }
    return (Linear) formula;
  }

  /** Each column has a step up and a step down. */
  private static void addSteps(Program cone, Linear body, double lower, double upper) {
    for (int i = 0; i < body.size(); i++) {
      cone.rows().term(2 * body.columns()[i], body.coefficients()[i]);
      cone.rows().term(2 * body.columns()[i] + 1, -body.coefficients()[i]);
    }
    cone.rows().end(STEP, 0, lower, upper);
  }

  private static double zeroIfFinite(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private static Explanation.Member runaway(Label label, boolean up) {
    return Suspects.member(
        "variable", label, label.name() + (up ? " can grow" : " can fall") + " without limit");
  }
}
