package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Solvers;
import io.solveq.solvers.internal.choice.Trials;

/** What all the parts of one stage's solve work with. {@code program} is what solvers get. */
record StageContext(
    StagePlan plan,
    Program program,
    Solvers solvers,
    Trials trials,
    Reporter reporter,
    Findings findings,
    Incumbent incumbent) {

  NamedObjective objective() {
    return plan.objective();
  }

  SolveOptions options() {
    return plan.job().spec().options();
  }

  /** The whole job's. */
  StopSignal stop() {
    return reporter.stop;
  }
}
