package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.JobSolvers;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What all the parts of one stage's solve work with. {@code program} is what solvers get, {@code
 * cores} counts borrowed ones too, and {@code offered} holds another job's solution until it is
 * checked. {@code stop} follows the job's, and can end this stage alone.
 */
record StageContext(
    StagePlan plan,
    Program program,
    Features features,
    JobSolvers solvers,
    Probes probes,
    PipeReporter reporter,
    SolveFindings findings,
    Incumbent incumbent,
    StageBound bound,
    IntSupplier cores,
    AtomicReference<@Nullable NamedValues> offered,
    StopSignal stop) {

  NamedObjective objective() {
    return plan.objective();
  }

  SolveOptions options() {
    return plan.job().spec().options();
  }

  /** The goal that is met, or else the reason why the job must stop, if there is either. */
  @Nullable Termination ending() {
    Termination goal = incumbent.ending();
    return goal != null ? goal : stop().reason();
  }

  /** Checks the solution that another job has offered, if one waits. */
  void takeOffer() {
    NamedValues values = offered.getAndSet(null);
    if (values != null) {
      incumbent
          .consider(ValuesByName.place(values, plan.job().program(), 0).values(), Finder.RACE)
          .ifPresent(
              fault -> reporter.log.line("A rival's solution is of no use here, since " + fault));
    }
  }
}
