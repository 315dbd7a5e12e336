package io.solveq.solvers.internal.ipm;

import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.sparse.FactorPattern;
import io.solveq.program.internal.sparse.FactorTooLarge;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;

/** Runs the method on a program, and reports its best answer however the run ends. */
record IpmSearch(Program program, NamedObjective objective) implements PreparedSearch {
  @Override
  public Outcome run(Run run) {
    return run(run, FactorPattern.availableHeap());
  }

  Outcome run(Run run, long availableBytes) {
    Tolerances tolerances = Run.tolerances(run.options());
    IpmSettings settings = IpmSettings.of(run.care());
    Reduction reduction = new Reduction(program, objective, settings.equilibrate());
    if (reduction.hasNoOptimum(tolerances)) {
      return Outcome.of(Status.NO_OPTIMUM);
    }
    BestAnswer best = new BestAnswer(program, objective, reduction, tolerances);
    Heartbeat heartbeat = new Heartbeat(run);
    try {
      KktSystem system =
          new KktSystem(reduction.qp(), settings.alwaysPrecise(), availableBytes, heartbeat);
      return new PathFollowing(run, settings, reduction, system, best).follow();
    } catch (Heartbeat.Stopped e) {
      return Outcome.of(Status.STOPPED);
    } catch (FactorTooLarge e) {
      return Outcome.failed(String.valueOf(e.getMessage()));
    } finally {
      best.report(run.progress());
    }
  }
}
