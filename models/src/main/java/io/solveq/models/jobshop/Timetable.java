package io.solveq.models.jobshop;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Key;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.ArrayList;
import java.util.List;

/** When each step of each job starts. */
final class Timetable {
  static final Objective MAKESPAN = Objective.minimize("makespan", "When the last job ends");

  /** {@code before} and {@code after} are the durations of the rest of its job. */
  record Operation(
      @Key int job, @Key int step, String machine, int duration, long before, long after) {}

  final Variables<Operation> start;

  Timetable(Formulation f, Shop shop) {
    List<Operation> operations = operations(shop);
    long horizon = operations.stream().mapToLong(Operation::duration).sum();
    start =
        f.integer("start", operations)
            .bounded(Operation::before, o -> horizon - o.after - o.duration)
            .describedAs("When the step starts");

    var ofJob = start.by(Operation::job);
    f.constraints(
            "in_order",
            start.where(o -> o.step > 0).keys(),
            o -> start.get(o).ge(end(ofJob.at(o.job).keys().get(o.step - 1))))
        .describedAs("A step starts after the one before it has ended");

    var onMachine = start.where(o -> o.duration > 0).by(Operation::machine);
    f.constraints(
            "one_at_a_time",
            operations.stream().map(Operation::machine).distinct().toList(),
            m -> Constraint.noOverlap(onMachine.at(m).keys().stream().map(this::run).toList()))
        .over("machine")
        .describedAs("A machine does one step at a time");

    List<Expr> ends =
        operations.stream()
            .filter(o -> o.step == shop.jobs().get(o.job).size() - 1)
            .map(this::end)
            .toList();
    Var finish = f.add("finish", Fragment.max(ends, Fragment.Fit.AT_LEAST));
    f.optimize(MAKESPAN, finish.describedAs("When the last job ends"));
  }

  private Interval run(Operation operation) {
    return Interval.of(start.get(operation), operation.duration);
  }

  private Expr end(Operation operation) {
    return run(operation).end();
  }

  private static List<Operation> operations(Shop shop) {
    List<Operation> operations = new ArrayList<>();
    for (int job = 0; job < shop.jobs().size(); job++) {
      List<Shop.Step> steps = shop.jobs().get(job);
      long total = steps.stream().mapToLong(Shop.Step::duration).sum();
      long before = 0;
      for (int step = 0; step < steps.size(); step++) {
        int duration = steps.get(step).duration();
        String machine = steps.get(step).machine();
        operations.add(
            new Operation(job, step, machine, duration, before, total - before - duration));
        before += duration;
      }
    }
    return operations;
  }
}
