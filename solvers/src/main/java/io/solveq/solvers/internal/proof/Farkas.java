package io.solveq.solvers.internal.proof;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a program's rows when fractions are allowed: {@code multipliers} that are
 * checked to prove that they cannot hold, or a {@code point} at which they do, or neither.
 */
public record Farkas(double @Nullable [] multipliers, double @Nullable [] point) {
  private static final Names STRETCH = Names.single("stretch");

  /** Lets each row stretch, and minimizes the total. If that is above 0, its duals are the ray. */
  public static Farkas find(Program program, Probes probes, StopSignal stop) {
    Program relaxed = Programs.relaxed(program);
    Program elastic = Programs.subset(relaxed, row -> false, rule -> false);
    Rows rows = program.rows();
    Sum total = new Sum();
    for (int row = 0; row < rows.size(); row++) {
      double largest = 0;
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        elastic.rows().term(rows.column(term), rows.coefficient(term));
        largest = Math.max(largest, Math.abs(rows.coefficient(term)));
      }
      for (int sign : new int[] {1, -1}) {
        if (Double.isFinite(sign > 0 ? rows.lower(row) : rows.upper(row))) {
          int stretch =
              elastic.columns().add(STRETCH, 0, ColumnKind.CONTINUOUS, 0, Programs.INFINITY);
          elastic.rows().term(stretch, sign * (largest == 0 ? 1 : Math.min(1, largest)));
          total.term(stretch, 1);
        }
      }
      elastic.rows().end(STRETCH, 0, rows.lower(row), rows.upper(row));
    }
    Function<Probes.Result, Farkas> reading =
        result -> {
          double[] point = result.point();
          double[] duals = result.outcome().duals();
          return point != null && duals != null && DualBound.provesInfeasible(program, point, duals)
              ? new Farkas(duals, null)
              : new Farkas(null, probes.checked(relaxed, point));
        };
    NamedObjective stretch = new NamedObjective("stretch", Direction.MINIMIZE, total.linear());
    return probes
        .results(elastic, stretch, stop)
        .map(reading)
        .filter(found -> found.multipliers() != null || found.point() != null)
        .findFirst()
        .orElse(new Farkas(null, null));
  }
}
