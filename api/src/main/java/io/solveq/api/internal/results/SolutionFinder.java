package io.solveq.api.internal.results;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.Job;
import io.solveq.common.Page;
import io.solveq.common.Solution;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.db.internal.queue.ProgressUpdate.Kept;
import io.solveq.db.internal.results.Solutions;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a job's stored solutions, and gives them the form that users see. */
@Singleton
public record SolutionFinder(Solutions solutions) {
  public Optional<Kept> bestIfAny(Job job) {
    return solutions.find(job.id(), job.solutionCount());
  }

  public Kept best(Job job) {
    return bestIfAny(job)
        .orElseThrow(
            () ->
                new ApiError(
                    404,
                    "Job "
                        + job.id()
                        + " has no solution"
                        + (job.state().hasEnded()
                            ? ": it ended as " + job.termination() + "."
                            : " yet: it is " + job.state() + ".")
                        + (job.termination() == Termination.INFEASIBLE
                            ? " Its /explanation says why."
                            : "")));
  }

  public Kept numbered(Job job, String number) {
    return (number.matches("\\d{1,9}")
            ? solutions.find(job.id(), Integer.parseInt(number))
            : Optional.<Kept>empty())
        .orElseThrow(
            () ->
                new ApiError(
                    404,
                    "Job "
                        + job.id()
                        + " has no solution "
                        + RequestFaults.quote(number)
                        + ". It has "
                        + job.solutionCount()
                        + ", numbered from 1."));
  }

  Page<Solution> page(Job job, int after, int limit) {
    List<Solution> items =
        solutions.pageAfter(job.id(), after, limit).stream()
            .flatMap(number -> solutions.find(job.id(), number).stream())
            .map(kept -> shown(kept, kept.bound()))
            .toList();
    int last = after + items.size();
    return new Page<>(
        items, !items.isEmpty() && last < job.solutionCount() ? Integer.toString(last) : null);
  }

  /** The solution as the API shows it, with its gap to {@code bound}. */
  public static Solution shown(Kept kept, @Nullable Double bound) {
    Double gap = Gaps.relative(kept.answer().objective(), bound);
    return kept.answer().shown(kept.number(), kept.stage(), kept.solveTime(), bound, gap);
  }

  static Map<String, Double> byName(NamedValues numbers) {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int i = 0; i < numbers.values().length; i++) {
      byName.put(numbers.names().get(i), numbers.values()[i]);
    }
    return byName;
  }
}
