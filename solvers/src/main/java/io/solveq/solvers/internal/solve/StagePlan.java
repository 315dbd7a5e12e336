package io.solveq.solvers.internal.solve;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.changes.Requirement;
import io.solveq.solvers.internal.job.BuiltJob;
import java.util.ArrayList;
import java.util.List;

/** One stage: its objective, and the limits within which it holds the stages before it. */
record StagePlan(BuiltJob job, List<StageResult> done) {
  NamedObjective objective() {
    return job.stages().get(done.size()).objective();
  }

  ObjectiveSense sense() {
    return ObjectiveSense.valueOf(objective().sense().name());
  }

  boolean isLast() {
    return done.size() == job.stages().size() - 1;
  }

  List<Requirement> holds() {
    List<Requirement> holds = new ArrayList<>();
    for (int i = 0; i < done.size(); i++) {
      Stage stage = job.stages().get(i);
      NamedObjective held = stage.objective();
      double value = done.get(i).objective();
      double loss = (1 - stage.keep()) * Math.abs(value);
      boolean minimized = held.sense() == Direction.MINIMIZE;
      holds.add(
          new Requirement(
              Label.of("keep", List.of(Integer.toString(i + 1), held.name())),
              held.formula(),
              held.measure(),
              minimized ? -Programs.INFINITY : value - loss,
              minimized ? value + loss : Programs.INFINITY));
    }
    return holds;
  }

  /** What the solver gets: the job's program with the holds. */
  Program program() {
    if (done.isEmpty()) {
      return job.program();
    }
    Program program = job.program().copy();
    for (Requirement hold : holds()) {

      Programs.constrain(program, hold.label(), hold.formula(), hold.lower(), hold.upper());
    }
    return program;
  }
}
