package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNull;

import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Study;
import io.solveq.common.StudyResult;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.SolveOptions;
import io.solveq.db.internal.studies.StudyMember;
import io.solveq.db.internal.studies.StudyPlan;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who leads a race, and whether it is over. One entrant's solution and another's bound can close
 * the gap together.
 */
final class Race {
  /** A bound may pass another solver's solution by this much, relatively, and still be honest. */
  private static final double TOLERANCE = 1e-5;

  private final SolveOptions goal;
  private final boolean singleStage;
  private final List<StudyResult> entrants;
  private final @Nullable StudyResult leader;

  Race(StudyPlan plan, List<StudyMember> members) {
    goal = SolveOptions.of(plan.goal(), 1, 1);
    singleStage = plan.singleStage();
    entrants =
        members.stream()
            .map(StudyMember::result)
            .filter(result -> result.state() != JobState.FAILED)
            .toList();
    leader =
        entrants.stream()
            .filter(result -> result.objective() != null)
            .min(
                Comparator.<StudyResult, Boolean>comparing(
                        result -> !singleStage && !hasSettled(result))
                    .thenComparing(result -> -result.stage())
                    .thenComparing(result -> asCost(result, result.objective()))
                    .thenComparing(result -> !hasSettled(result)))
            .orElse(null);
  }

  Study.@Nullable Best best() {
    // A later stage's bound rests on what its own job reached in the earlier ones.
    StudyResult prover =
        (singleStage ? entrants.stream() : Stream.ofNullable(leader))
            .filter(result -> result.bound() != null && !isDisproved(result))
            .max(Comparator.comparing(result -> asCost(result, result.bound())))
            .orElse(null);
    if (leader == null) {
      return prover == null
          ? null
          : new Study.Best(null, null, prover.jobId(), prover.bound(), null);
    } else if (prover == null) {
      return new Study.Best(leader.jobId(), leader.objective(), null, null, null);
    }
    // Within their tolerances, one solver's bound can pass another's solution.
    Double bound =
        asCost(prover, prover.bound()) > asCost(leader, leader.objective())
            ? leader.objective()
            : prover.bound();
    return new Study.Best(
        leader.jobId(),
        leader.objective(),
        prover.jobId(),
        bound,
        Gaps.relative(leader.objective(), bound));
  }

  boolean isOver() {
    Study.Best best = best();
    return entrants.stream().anyMatch(result -> hasSettled(result) && !isDisproved(result))
        || (singleStage
            && best != null
            && isWithinGap(best.objective(), best.bound())
            && !awaitsProof());
  }

  /** Ending the race would cancel the entrants, and a canceled job's bound is never confirmed. */
  private boolean awaitsProof() {
    return goal.confirm().equals(SolveOptions.ALWAYS)
        || entrants.stream()
            .anyMatch(
                result ->
                    result.state() == JobState.RUNNING
                        && result.relativeGap() != null
                        && result.relativeGap() <= Gaps.OPTIMAL);
  }

  /** A checked solution beats any claim, whichever entrant found it. */
  private boolean isDisproved(StudyResult result) {
    if (leader == null || !singleStage) {
      return false;
    }
    double best = asCost(leader, leader.objective());
    return result.termination() == Termination.INFEASIBLE
        || (result.bound() != null
            && asCost(result, result.bound()) > best + TOLERANCE * Math.max(1, Math.abs(best)));
  }

  /** Whether an entrant has, by itself, ended with the answer that the race is after. */
  private boolean hasSettled(StudyResult result) {
    if (result.termination() == null) {
      return false;
    }
    return switch (result.termination()) {
      case OPTIMAL, INFEASIBLE, UNBOUNDED -> true;
      case GAP_LIMIT -> isWithinGap(result.objective(), result.bound());
      case OBJECTIVE_LIMIT ->
          goal.objectiveLimit() != null
              && asCost(result, result.objective()) <= asCost(result, goal.objectiveLimit());
      default -> false;
    };
  }

  private boolean isWithinGap(@Nullable Double objective, @Nullable Double bound) {
    Double relative = Gaps.relative(objective, bound);
    return relative != null
        && (relative <= goal.relativeGap()
            || requireNonNull(Gaps.absolute(objective, bound)) <= goal.absoluteGap());
  }

  private static double asCost(StudyResult result, @Nullable Double value) {
    return result.sense() == ObjectiveSense.MAXIMIZE
        ? -requireNonNull(value)
        : requireNonNull(value);
  }
}
