package io.solveq.solvers.internal.ipm;

import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The iterations of the method, and when they end. */
final class PathFollowing {
  private static final double WANTED_GAP = 1e-9;
  private static final double ACCEPTED_GAP = 1e-7;
  private static final double NEARLY_FEASIBLE = 1e-6;
  private static final double NEARLY_OPTIMAL = 1e-8;
  private static final double ROUGHLY_OPTIMAL = 1e-5;

  /** So many polishes may fail before a proven interior point is returned as it is. */
  private static final int MOST_POLISHES = 12;

  /** Fewer may fail once their number, times the work of a factorization, is this much. */
  private static final double MOST_POLISHING_WORK = 5e8;

  /** An error that falls further than this is no progress. */
  private static final double EXHAUSTED = 1e-20;

  private static final int MOST_IDLE_ITERATIONS = 15;
  private static final int MOST_ITERATIONS = 300;
  private static final int MOST_STARTS = 6;
  private static final double RESTART_MARGIN = 1e5;

  private final Run run;
  private final IpmSettings settings;
  private final Qp qp;
  private final double objectiveUnit;
  private final Bounds bounds;
  private final KktSystem system;
  private final BestAnswer best;

  /** The least primal error, dual error and complementarity since the start. */
  private final double[] records = new double[3];

  private int idleIterations;
  private int iteration;
  private int polishes;

  /** Whether the values have left their start far behind, with the duals still infeasible. */
  private boolean outgrown;

  PathFollowing(
      Run run, IpmSettings settings, Reduction reduction, KktSystem system, BestAnswer best) {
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
    // The method jams when the solution is far larger than the start, which only shows afterwards.
    double primalMargin = settings.startMargin();
    double dualMargin = settings.startMargin();
    for (int jams = 0, starts = 0; jams < 2 && starts < MOST_STARTS; starts++) {
      StartingPoint start = StartingPoint.of(qp, bounds, system, primalMargin, dualMargin);
      Outcome outcome = followFrom(start);
      if (outcome != null) {
        return outcome;
      } else if (best.gap() <= ACCEPTED_GAP) {
        break;
      } else if (!outgrown) {
        dualMargin *= RESTART_MARGIN;
        jams++;
      }
      primalMargin *= RESTART_MARGIN;
    }
    return conclude();
  }

  /** Null if the iterations have nothing more to give. */
  private @Nullable Outcome followFrom(StartingPoint start) {
    int limit =
        run.options().solverParameters().path(IpmBackend.ITERATION_LIMIT).asInt(Integer.MAX_VALUE);
    Arrays.fill(records, Double.MAX_VALUE);

    Iterate point = start.point();
    Residuals residuals = Residuals.of(qp, bounds, point);
    for (int step = 0; step < MOST_ITERATIONS; step++) {
      if (iteration++ >= limit) {
        return Outcome.of(Status.STOPPED);
      }
      Iterate before = point;
      point =
          new NewtonStep(qp, bounds, system, point, residuals, start.radius())
              .take(settings.stepShare());
      residuals = Residuals.of(qp, bounds, point);
      log(
          "%9d %18.10e %13.1e %11.1e %9.1e %7d\n",
          iteration,
          residuals.objective() * objectiveUnit,
          residuals.primalError(),
          residuals.dualError(),
          residuals.gap(),
          system.isPrecise() ? 31 : 16);
      outgrown =
          residuals.dualError() > ROUGHLY_OPTIMAL
              && bounds.size() > 0
              && Vectors.largest(point.values()) > 10 * RESTART_MARGIN * start.radius();
      if (!Double.isFinite(residuals.error()) || isSolved(before, point, residuals)) {
        break;
      } else if (best.gap() > ACCEPTED_GAP && Divergence.shows(qp, before, point)) {
        return Outcome.of(Status.NO_OPTIMUM);
      } else if (outgrown || hasStalled(point, residuals)) {
        if (outgrown || !system.raisePrecision()) {
          break;
        }
        idleIterations = 0;
      }
    }
    return null;
  }

  private boolean isSolved(Iterate before, Iterate point, Residuals residuals) {
    // Rounding can keep the iterates from the last digits, which a polish may still reach.
    if (residuals.error() > (idleIterations < 2 ? NEARLY_OPTIMAL : ROUGHLY_OPTIMAL)) {
      best.offer(point.unknowns(qp));
      return false;
    }
    double[] polished = new Polish(qp, bounds, system, before, point).solve();
    if (polished != null && best.proves(polished, WANTED_GAP)) {
      log("Polished the solution onto its active constraints\n");
      return true;
    }
    best.proves(point.unknowns(qp), 0);
    polishes++;
    return best.gap() <= WANTED_GAP
        && (polishes >= MOST_POLISHES || polishes * system.factorWork() >= MOST_POLISHING_WORK);
  }

  private boolean hasStalled(Iterate point, Residuals residuals) {
    double[] errors = {residuals.primalError(), residuals.dualError(), point.complementarity()};
    idleIterations++;
    for (int i = 0; i < errors.length; i++) {
      if (errors[i] < 0.8 * records[i] && records[i] > EXHAUSTED) {
        records[i] = errors[i];
        idleIterations = 0;
      }
    }
    return idleIterations >= MOST_IDLE_ITERATIONS;
  }

  private Outcome conclude() {
    if (best.gap() <= ACCEPTED_GAP) {
      return new Outcome(Status.COMPLETE, best.duals(), "");
    }
    double leastPrimalError = records[0];
    double leastDualError = records[1];
    if (best.exists() ? leastDualError > NEARLY_FEASIBLE : leastPrimalError > NEARLY_OPTIMAL) {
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
