package io.solveq.solvers.internal.queries;

import io.solveq.common.Fault;
import io.solveq.common.PlanCheck;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.modeling.internal.check.Breach;
import io.solveq.modeling.internal.check.Checker;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.backend.Faults;
import io.solveq.solvers.internal.changes.Changed;
import io.solveq.solvers.internal.changes.Directory;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.List;

/** Judges values that a user brought, with no solve. */
final class PlanChecks {
  private static final int UNKNOWN_NAMES_LISTED = 20;

  private PlanChecks() {}

  /** What the changes omit or relax is listed when it is broken, but leaves the plan feasible. */
  static PlanCheck of(BuiltJob job, NamedValues given) {
    Changed changed = job.changed();
    double[] values = job.completed(place(given, job.program()));
    double[] rounded = Checker.check(job.program(), values, job.tolerances(), 0).values();
    List<Breach> breaches = changed.breaches(values, job.tolerances());
    return new PlanCheck(
        breaches.stream().allMatch(changed::isWaived),
        job.objectives(rounded),
        breaches.stream().map(Changed::violation).toList(),
        // A model need not be able to read a plan that breaks its constraints, such as half a tour.
        breaches.isEmpty() ? job.model().solution(rounded) : null);
  }

  private static double[] place(NamedValues given, Program program) {
    ValuesByName.Placed placed = ValuesByName.place(given, program, Double.NaN);
    if (placed.unknown().isEmpty()) {
      return placed.values();
    }
    Directory variables = Directory.ofVariables(program);
    throw Faults.invalid(
        placed.unknown().stream()
            .limit(UNKNOWN_NAMES_LISTED)
            .map(
                name -> Fault.at(Faults.below("/values", name), variables.unknown(name, List.of())))
            .toList());
  }
}
