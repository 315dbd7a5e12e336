package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.JobSolvers;
import io.solveq.solvers.internal.choice.Probes;
import org.jspecify.annotations.Nullable;

/** What all the parts of one stage's solve work with. {@code program} is what solvers get. */
record StageContext(
    StagePlan plan,
    Program program,
    JobSolvers solvers,
    Probes probes,
    PipeReporter reporter,
    SolveFindings findings,
    Incumbent incumbent,
    StageBound bound) {

  NamedObjective objective() {
    return plan.objective();
  }

  SolveOptions options() {
    return plan.job().spec().options();
  }

  /** The goal that is met, or else the reason why the job must stop, if there is either. */
  @Nullable Termination ending() {
    Termination goal = incumbent.isOptimal() ? Termination.OPTIMAL : incumbent.goalMet();
    return goal != null ? goal : stop().reason();
  }

  /** The whole job's. */
  StopSignal stop() {
    return reporter.stop;
  }
}
