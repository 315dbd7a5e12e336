package io.solveq.solvers.internal.ipm;

import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import java.util.Locale;

/** The iterations of the method, and when they end. */
final class PathFollowing {
  private static final double WANTED_GAP = 1e-9;
  private static final double ACCEPTED_GAP = 1e-7;
  private static final double NEARLY_FEASIBLE = 1e-6;
  private static final double NEARLY_OPTIMAL = 1e-8;

  /** So many polishes may fail before a proven interior point is returned as it is. */
  private static final int MOST_POLISHES = 4;

  private static final int MOST_IDLE_ITERATIONS = 30;
  private static final int MOST_ITERATIONS = 500;

  private final Run run;
  private final Settings settings;
  private final Qp qp;
  private final double objectiveUnit;
  private final Bounds bounds;
  private final KktSystem system;
  private final BestAnswer best;

  /** The least primal error, dual error and complementarity so far. */
  private final double[] records = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};

  private int idleIterations;
  private int polishes;

  PathFollowing(
      Run run, Settings settings, Reduction reduction, KktSystem system, BestAnswer best) {
    this.run = run;
    this.settings = settings;
    this.system = system;
    this.best = best;
    qp = reduction.qp();
    objectiveUnit = reduction.objectiveUnit();
    bounds = Bounds.of(qp);
  }

  Outcome follow() {
    log(
        "%d columns, %d rows, %d entries in the factor\n",
        qp.columns(), qp.size() - qp.columns(), system.factorEntries());
    log("iteration          objective  primal error  dual error       gap  digits\n");
    int limit =
        run.options().solverParameters().path(IpmBackend.ITERATION_LIMIT).asInt(Integer.MAX_VALUE);
    Iterate point = StartingPoint.of(qp, bounds, system, settings.startMargin());
    Residuals residuals = Residuals.of(qp, bounds, point);
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      if (iteration > limit) {
        return Outcome.of(Status.STOPPED);
      }
      Iterate before = point;
      point = new NewtonStep(qp, bounds, system, point, residuals).take(settings.stepShare());
      residuals = Residuals.of(qp, bounds, point);
      log(
          "%9d %18.10e %13.1e %11.1e %9.1e %7d\n",
          iteration,
          residuals.objective() * objectiveUnit,
          residuals.primalError(),
          residuals.dualError(),
          residuals.gap(),
          system.isPrecise() ? 31 : 16);
      if (!Double.isFinite(residuals.error()) || isSolved(before, point, residuals)) {
        break;
      } else if (best.gap() > ACCEPTED_GAP && Divergence.shows(qp, before, point)) {
        return Outcome.of(Status.NO_OPTIMUM);
      } else if (hasStalled(point, residuals)) {
        if (!system.raisePrecision()) {
          break;
        }
        idleIterations = 0;
      }
    }
    return conclude();
  }

  private boolean isSolved(Iterate before, Iterate point, Residuals residuals) {
    if (residuals.error() > NEARLY_OPTIMAL) {
      if (residuals.primalError() <= NEARLY_FEASIBLE) {
        best.offer(point.unknowns(qp));
      }
      return false;
    }
    double[] polished = new Polish(qp, bounds, system, before, point).solve();
    if (polished != null && best.proves(polished, WANTED_GAP)) {
      return true;
    }
    best.proves(point.unknowns(qp), 0);
    return ++polishes >= MOST_POLISHES && best.gap() <= WANTED_GAP;
  }

  private boolean hasStalled(Iterate point, Residuals residuals) {
    double[] errors = {residuals.primalError(), residuals.dualError(), point.complementarity()};
    idleIterations++;
    for (int i = 0; i < errors.length; i++) {
      if (errors[i] < 0.8 * records[i] && records[i] > 1e-20) {
        records[i] = errors[i];
        idleIterations = 0;
      }
    }
    return idleIterations >= MOST_IDLE_ITERATIONS;
  }

  private Outcome conclude() {
    if (best.gap() <= ACCEPTED_GAP) {
      return new Outcome(Status.COMPLETE, best.duals(), "");
    } else if (best.exists() ? records[1] > NEARLY_FEASIBLE : records[0] > NEARLY_OPTIMAL) {
      return Outcome.of(Status.NO_OPTIMUM);
    }
    return new Outcome(
        Status.FAILED,
        best.duals(),
        best.exists()
            ? "rounding errors kept it from proving its solution optimal"
            : "rounding errors kept it from meeting the constraints within the tolerance");
  }

  private void log(String format, Object... arguments) {
    if (run.progress().wantsLog()) {
      run.progress().log(String.format(Locale.ROOT, format, arguments));
    }
  }
}
