package io.solveq.solvers.internal.queries;

import io.solveq.common.Fault;
import io.solveq.common.PlanCheck;
import io.solveq.common.Violation;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Breach;
import io.solveq.program.internal.check.Checker;
import io.solveq.solvers.internal.changes.ChangedProgram;
import io.solveq.solvers.internal.changes.NameDirectory;
import io.solveq.solvers.internal.changes.Requirement;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Judges values that a user brought, with no solve. */
final class PlanChecks {
  private static final int UNKNOWN_NAMES_LISTED = 20;

  private PlanChecks() {}

  /** What the changes omit or relax is listed when it is broken, but leaves the plan feasible. */
  static PlanCheck of(BuiltJob job, NamedValues given) {
    ChangedProgram changed = job.changed();
    double[] values = job.completed(place(given, job.program()));
    double[] rounded = Checker.check(job.program(), values, job.tolerances(), 0).values();
    List<Breach> breaches = new ArrayList<>(changed.breaches(values, job.tolerances()));
    boolean feasible = breaches.stream().allMatch(changed::isWaived);
    if (feasible && !breaches.isEmpty()) {
      // With a waived constraint broken, that check has not come as far as the lazy ones.
      List<Breach> hidden = changed.breachesInForce(values, job.tolerances());
      breaches.addAll(hidden);
      feasible = hidden.isEmpty();
    }
    List<Violation> unmet = feasible ? unmetByDecisions(job, rounded) : List.of();
    return new PlanCheck(
        feasible && unmet.isEmpty(),
        job.objectives(rounded),
        Stream.concat(breaches.stream().map(ChangedProgram::violation), unmet.stream()).toList(),
        // A model need not be able to read a plan that breaks its constraints, such as half a tour.
        breaches.isEmpty() ? job.model().solution(rounded) : null);
  }

  /** A plan may name a helper's value, and so meet a limit on an objective by slack alone. */
  private static List<Violation> unmetByDecisions(BuiltJob job, double[] values) {
    List<Violation> unmet = new ArrayList<>();
    for (Requirement limit : job.changed().requirements()) {
      double miss = limit.miss(job.program().columns(), values, job.tolerances());
      if (miss != 0) {
        Label label = limit.label();
        String text = "its objectives, as the decisions make them, are outside its limits";
        unmet.add(new Violation(label.name(), label.family(), label.key(), text, miss));
      }
    }
    return unmet;
  }

  private static double[] place(NamedValues given, Program program) {
    ValuesByName.Placed placed = ValuesByName.place(given, program, Double.NaN);
    if (placed.unknown().isEmpty()) {
      return placed.values();
    }
    NameDirectory variables = NameDirectory.ofVariables(program);
    throw BadInput.invalid(
        placed.unknown().stream()
            .limit(UNKNOWN_NAMES_LISTED)
            .map(
                name ->
                    Fault.at(
                        "/values" + RequestFaults.step(name), variables.unknown(name, List.of())))
            .toList());
  }
}
