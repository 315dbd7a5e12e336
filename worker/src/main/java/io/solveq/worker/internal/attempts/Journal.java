package io.solveq.worker.internal.attempts;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.db.internal.queue.JobProgress;
import io.solveq.db.internal.queue.ProgressUpdate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a solver's reports between two writes. A burst becomes its best solution and its best
 * bound, and nothing is let through that is worse than what any attempt has stored, unless that
 * bound has been withdrawn. Not thread-safe.
 */
final class Journal {
  private static final double SOLUTION_PAUSE = 0.02;
  private static final double LONGEST_PAUSE = 2;

  /** Most of a gap often closes in the first burst, and a few more events cost little. */
  private static final int BOUNDS_KEPT_APART = 16;

  private final double timeBefore;
  private final List<ProgressUpdate.Step> steps = new ArrayList<>();
  private final List<ProgressUpdate.Kept> solutions = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();
  private int logPart;
  private int boundsKeptApart;

  private long lastEvent;
  private List<StageResult> stagesDone;
  private @Nullable String objectiveName;
  private @Nullable ObjectiveSense sense;
  private @Nullable Double objective;
  private @Nullable Double bound;
  private int solutionCount;
  private @Nullable String solver;
  private @Nullable String solverVersion;
  private @Nullable String foundBy;
  private @Nullable String boundBy;
  private double solveTime;
  private @Nullable String fingerprint;

  private @Nullable Answer unwritten;
  private boolean improved;
  private boolean boundMoved;
  private boolean foundAny;
  private boolean untold;

  Journal(JobProgress start) {
    timeBefore = start.solveTime();
    solveTime = start.solveTime();
    lastEvent = start.lastEvent();
    stagesDone = start.stagesDone();
    objectiveName = start.objectiveName();
    sense = start.sense();
    objective = start.objective();
    bound = start.bound();
    solutionCount = start.solutionCount();
    solver = start.solver();
    solverVersion = start.solverVersion();
    foundBy = start.foundBy();
    boundBy = start.boundBy();
    fingerprint = start.fingerprint();
  }

  void accept(Report report) {
    if (report instanceof Report.Log lines) {
      log.append(lines.text());
    } else if (report instanceof Report.Built built) {
      fingerprint = built.fingerprint();
    } else if (report instanceof Report.StageBegan stage) {
      stageBegan(stage);
    } else if (report instanceof Report.Found found) {
      found(found);
    } else if (report instanceof Report.BoundWithdrawn withdrawn) {
      withdraw(withdrawn);
    } else if (report instanceof Report.Bound proved
        && (bound == null || (sense != null && sense.prefers(bound, proved.bound())))) {
      if (boundMoved && ++boundsKeptApart <= BOUNDS_KEPT_APART) {
        settle();
      }
      advance(proved.time());
      bound = proved.bound();
      boundBy = proved.by();
      boundMoved = true;
    }
  }

  private void stageBegan(Report.StageBegan stage) {
    untold = true;
    if (stage.done().size() > stagesDone.size()) {
      settle();
      advance(stage.time());
      stagesDone = stage.done();
      objective = null;
      bound = null;
      foundBy = null;
      boundBy = null;
      step("stage", null);
    }
    objectiveName = stage.objective();
    sense = stage.sense();
    // The job's solver is the one that found its best solution, and until then the one that leads.
    if (objective == null || solver == null) {
      solver = stage.solver();
      solverVersion = stage.solverVersion();
    }
  }

  private void found(Report.Found found) {
    double value = found.answer().objective();
    // An attempt reports the stored solution first, unless it fails the check of a newer release.
    boolean replaces = !foundAny && objective != null && !isSame(value, objective);
    foundAny = true;
    if (objective == null || replaces || (sense != null && sense.prefers(value, objective))) {
      advance(found.time());
      objective = value;
      improved = true;
      foundBy = found.by().name();
      if (found.by().solver() != null) {
        solver = found.by().solver();
        solverVersion = found.by().solverVersion();
      }
      unwritten = found.answer();
    } else if (isSame(value, objective) && found.answer().duals() != null) {
      unwritten = found.answer();
    }
  }

  private static boolean isSame(double value, double other) {
    return Math.abs(value - other) <= 1e-9 * Math.max(1, Math.abs(other));
  }

  /** Pending changes become events first, so that the history shows the bound that is withdrawn. */
  private void withdraw(Report.BoundWithdrawn withdrawn) {
    settle();
    advance(withdrawn.time());
    bound = null;
    boundBy = null;
    untold = true;
    step("bound_withdrawn", withdrawn.detail());
  }

  /**
   * How many seconds after the last write the next is due. Bounds and logs wait longer as a solve
   * goes on, so that a day's run does not store a million events.
   */
  double pause(double elapsed) {
    if (unwritten != null || !solutions.isEmpty()) {
      return SOLUTION_PAUSE;
    }
    return untold || boundMoved || !log.isEmpty()
        ? Math.min(LONGEST_PAUSE, Math.max(0.2, elapsed / 50))
        : Double.POSITIVE_INFINITY;
  }

  /** Hands over all that is new, {@code elapsed} seconds into the attempt. */
  ProgressUpdate take(double elapsed, ProgressUpdate.@Nullable Ending ending) {
    settle();
    advance(elapsed);
    JobProgress progress =
        new JobProgress(
            lastEvent,
            stagesDone,
            objectiveName,
            sense,
            objective,
            bound,
            solutionCount,
            solver,
            solverVersion,
            foundBy,
            boundBy,
            solveTime,
            fingerprint);
    ProgressUpdate update =
        new ProgressUpdate(
            progress,
            List.copyOf(steps),
            List.copyOf(solutions),
            logPart++,
            log.toString(),
            ending);
    steps.clear();
    solutions.clear();
    log.setLength(0);
    untold = false;
    return update;
  }

  private void settle() {
    if (improved) {
      solutionCount++;
      step("solution", null);
    } else if (boundMoved) {
      step("bound", null);
    }
    if (unwritten != null) {
      solutions.add(
          new ProgressUpdate.Kept(
              solutionCount, stagesDone.size() + 1, solveTime, bound, unwritten));
    }
    unwritten = null;
    improved = false;
    boundMoved = false;
  }

  private void step(String type, @Nullable String detail) {
    steps.add(
        new ProgressUpdate.Step(
            ++lastEvent,
            type,
            solveTime,
            stagesDone.size() + 1,
            objective,
            bound,
            detail,
            foundBy,
            boundBy));
  }

  private void advance(double elapsed) {
    solveTime = Math.max(solveTime, Math.round((timeBefore + elapsed) * 1e6) / 1e6);
  }
}
