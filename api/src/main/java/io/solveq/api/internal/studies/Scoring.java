package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNull;

import io.solveq.common.Benchmark;
import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Study;
import io.solveq.common.StudyResult;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says who won each row of a benchmark, and adds the rows up. */
final class Scoring {
  /** The settings of a benchmark's job. */
  static final String CONTENDER = "contender";

  static final String JOB = "job";
  static final String JOB_NAME = "job_name";

  private static final String WIN = "win";
  private static final String TIE = "tie";
  private static final String LOSS = "loss";

  private Scoring() {}

  /**
   * The one of {@code named} is compared. With none, it is the objective that each job ended on.
   */
  static Benchmark of(List<StudyResult> results, List<Study.Objective> named) {
    Map<String, List<StudyResult>> byJob =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    result -> setting(result, JOB), LinkedHashMap::new, Collectors.toList()));
    List<Contest> contests =
        byJob.values().stream()
            .map(row -> new Contest(row, named.isEmpty() ? null : named.get(0)))
            .toList();
    List<String> labels =
        results.stream().map(result -> setting(result, CONTENDER)).distinct().toList();
    return new Benchmark(
        IntStream.range(0, labels.size())
            .mapToObj(place -> total(labels.get(place), place, contests))
            .toList(),
        contests.stream().map(Contest::row).toList());
  }

  private static String setting(StudyResult result, String name) {
    return requireNonNull(result.settings().get(name)).asText();
  }

  private static boolean hasSolution(StudyResult result) {
    return result.objective() != null || !result.objectives().isEmpty();
  }

  private static Benchmark.Contender total(String label, int place, List<Contest> contests) {
    List<Contest> ended = contests.stream().filter(Contest::hasEnded).toList();
    List<Contest> decided = ended.stream().filter(contest -> contest.note() == null).toList();
    List<String> verdicts = decided.stream().map(contest -> contest.verdict(place)).toList();
    List<StudyResult> own = ended.stream().map(contest -> contest.results().get(place)).toList();
    OptionalDouble distance =
        decided.stream()
            .filter(Contest::isSolvedByAll)
            .mapToDouble(contest -> contest.distance(place))
            .average();
    return new Benchmark.Contender(
        label,
        Collections.frequency(verdicts, WIN),
        Collections.frequency(verdicts, TIE),
        Collections.frequency(verdicts, LOSS),
        (int) own.stream().filter(Scoring::hasSolution).count(),
        (int) own.stream().filter(result -> result.termination() == Termination.OPTIMAL).count(),
        (int) own.stream().filter(result -> result.state() == JobState.FAILED).count(),
        distance.isPresent() ? distance.getAsDouble() : null,
        own.stream().mapToDouble(StudyResult::solveTime).sum(),
        (int) decided.stream().filter(contest -> contest.fastest() == place).count());
  }

  /** One past job's results, in the order of the contenders. */
  private record Contest(List<StudyResult> results, Study.@Nullable Objective named) {
    Benchmark.Row row() {
      StudyResult first = results.get(0);
      return new Benchmark.Row(
          UUID.fromString(setting(first, JOB)),
          setting(first, JOB_NAME),
          places().mapToObj(this::outcome).toList(),
          hasEnded() ? note() : null);
    }

    private Benchmark.Outcome outcome(int place) {
      StudyResult result = results.get(place);
      String verdict = hasEnded() && note() == null ? verdict(place) : null;
      return new Benchmark.Outcome(
          result.jobId(),
          result.state(),
          result.termination(),
          value(result),
          result.solveTime(),
          verdict);
    }

    private IntStream places() {
      return IntStream.range(0, results.size());
    }

    boolean hasEnded() {
      return results.stream().allMatch(result -> result.state().hasEnded());
    }

    boolean isSolvedByAll() {
      return results.stream().allMatch(result -> value(result) != null);
    }

    private @Nullable Double value(StudyResult result) {
      return named == null ? result.objective() : result.objectives().get(named.name());
    }

    /** Why it cannot be decided, or null. */
    @Nullable String note() {
      List<StudyResult> solved = results.stream().filter(Scoring::hasSolution).toList();
      boolean someHaveNoOptimum = results.stream().anyMatch(Contest::hasNoOptimum);
      if (results.stream().anyMatch(result -> result.state() == JobState.CANCELED)) {
        return "A job was canceled.";
      } else if (solved.isEmpty()) {
        return someHaveNoOptimum
                && results.stream().map(StudyResult::termination).distinct().count() == 1
            ? null
            : "None found a solution.";
      } else if (someHaveNoOptimum) {
        return "One has a solution where another is infeasible or unbounded, so they solve different problems.";
      } else if (named != null) {
        return solved.stream().allMatch(result -> value(result) != null)
            ? null
            : "Not all report the objective " + named.name() + ".";
      }
      boolean alike =
          solved.stream()
                  .map(result -> Arrays.asList(result.objectiveName(), result.sense()))
                  .distinct()
                  .count()
              == 1;
      return alike
          ? null
          : "They ended on different objectives. To compare one, name it as the study's objective.";
    }

    private static boolean hasNoOptimum(StudyResult result) {
      return result.termination() == Termination.INFEASIBLE
          || result.termination() == Termination.UNBOUNDED;
    }

    /** Lower is better, and having no solution is worst. */
    private double cost(int place) {
      StudyResult result = results.get(place);
      Double value = value(result);
      ObjectiveSense sense = named == null ? result.sense() : named.sense();
      return value == null
          ? Double.POSITIVE_INFINITY
          : sense == ObjectiveSense.MAXIMIZE ? -value : value;
    }

    /** From the best, relative to the larger of the two. */
    double distance(int place) {
      double best = places().mapToDouble(this::cost).min().orElseThrow();
      double own = cost(place);
      if (own == best || own - best < 1e-9) {
        return 0;
      }
      return Double.isInfinite(own) ? 1 : (own - best) / Math.max(Math.abs(own), Math.abs(best));
    }

    private boolean isBest(int place) {
      return distance(place) <= Gaps.OPTIMAL;
    }

    String verdict(int place) {
      return !isBest(place) ? LOSS : places().filter(this::isBest).count() == 1 ? WIN : TIE;
    }

    int fastest() {
      return places()
          .filter(this::isBest)
          .boxed()
          .min(Comparator.comparing(place -> results.get(place).solveTime()))
          .orElseThrow();
    }
  }
}
