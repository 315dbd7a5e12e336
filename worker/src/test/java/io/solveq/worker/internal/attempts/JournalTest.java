package io.solveq.worker.internal.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Check;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.db.internal.queue.JobProgress;
import io.solveq.db.internal.queue.ProgressUpdate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JournalTest {
  private final Journal resumed =
      new Journal(
          new JobProgress(
              7,
              List.of(),
              "cost",
              ObjectiveSense.MINIMIZE,
              50.0,
              10.0,
              2,
              "highs",
              "1",
              "highs",
              "scip",
              4,
              null));

  private static Report.Found found(double objective) {
    return new Report.Found(
        0.5,
        new Answer(
            objective,
            Json.MAPPER.nullNode(),
            "",
            Map.of(),
            Map.of(),
            List.of(),
            new Check(true, 1, 1, 0, 0, 1e-6, 1e-5),
            NamedValues.NONE,
            null,
            null,
            Map.of()),
        new Finder("cbc", "cbc", "2"));
  }

  @Test
  void aBurstBecomesItsBestSolutionAndBound() {
    Stream.of(found(45), found(40), new Report.Bound(0.5, 15, "highs"), found(44))
        .forEach(resumed::accept);
    ProgressUpdate progress = resumed.take(1, null);
    assertThat(progress.steps())
        .containsExactly(
            new ProgressUpdate.Step(8, "solution", 4.5, 1, 40.0, 15.0, null, "cbc", "highs"));
    assertThat(progress.solutions())
        .singleElement()
        .matches(kept -> kept.number() == 3 && kept.answer().objective() == 40);
    assertThat(progress.progress().solveTime()).isEqualTo(5);
  }

  @Test
  void theFirstBoundsAreEachAnEventAndLaterOnesShareOne() {
    IntStream.rangeClosed(11, 40)
        .forEach(bound -> resumed.accept(new Report.Bound(0.5, bound, "highs")));
    assertThat(resumed.take(1, null).steps())
        .extracting(ProgressUpdate.Step::bound)
        .hasSize(17)
        .startsWith(11.0, 12.0)
        .endsWith(26.0, 40.0);
  }

  @Test
  void nothingWorseThanAnEarlierAttemptsGetsThrough() {
    Stream.of(found(50), found(60), new Report.Bound(0.5, 9, "highs")).forEach(resumed::accept);
    ProgressUpdate progress = resumed.take(1, null);
    assertThat(progress.steps()).isEmpty();
    assertThat(progress.solutions()).isEmpty();
    assertThat(progress.progress())
        .extracting(JobProgress::objective, JobProgress::bound)
        .containsExactly(50.0, 10.0);
  }

  @Test
  void aStoredSolutionThatNoLongerPassesTheCheckGivesWayToAWorseOne() {
    Stream.of(found(60), found(70)).forEach(resumed::accept);
    assertThat(resumed.take(1, null).steps())
        .containsExactly(
            new ProgressUpdate.Step(8, "solution", 4.5, 1, 60.0, 10.0, null, "cbc", "scip"));
  }

  @Test
  void aWithdrawnBoundIsAnEventAndAWorseOneMayFollow() {
    Stream.of(
            new Report.Bound(0.5, 48, "highs"),
            new Report.BoundWithdrawn(0.5, "40 beats it"),
            found(40))
        .forEach(resumed::accept);
    ProgressUpdate withdrawn = resumed.take(0.5, null);
    resumed.accept(new Report.Bound(0.5, 5, "highs"));

    assertThat(withdrawn.progress().bound()).isNull();
    assertThat(withdrawn.steps())
        .containsExactly(
            new ProgressUpdate.Step(8, "bound", 4.5, 1, 50.0, 48.0, null, "highs", "highs"),
            new ProgressUpdate.Step(
                9, "bound_withdrawn", 4.5, 1, 50.0, null, "40 beats it", "highs", null),
            new ProgressUpdate.Step(10, "solution", 4.5, 1, 40.0, null, null, "cbc", null));
    assertThat(resumed.take(1, null).steps())
        .containsExactly(
            new ProgressUpdate.Step(11, "bound", 4.5, 1, 40.0, 5.0, null, "cbc", "highs"));
  }

  @Test
  void aNewStageKeepsTheLastOnesBestAndStartsAfresh() {
    Report next =
        new Report.StageBegan(
            0.5,
            List.of(new StageResult(40, Termination.OPTIMAL, null)),
            "gain",
            ObjectiveSense.MAXIMIZE,
            "highs",
            "1");
    Stream.of(found(40), next, found(99)).forEach(resumed::accept);
    assertThat(resumed.take(1, null).steps())
        .containsExactly(
            new ProgressUpdate.Step(8, "solution", 4.5, 1, 40.0, 10.0, null, "cbc", "scip"),
            new ProgressUpdate.Step(9, "stage", 4.5, 2, null, null, null, null, null),
            new ProgressUpdate.Step(10, "solution", 4.5, 2, 99.0, null, null, "cbc", null));
  }

  @Test
  void theJobsSolverIsTheOneThatFoundItsBestSolutionWhoeverLeadsLater() {
    resumed.accept(
        new Report.StageBegan(0, List.of(), "cost", ObjectiveSense.MINIMIZE, "scip", "9"));
    resumed.accept(found(50));
    assertThat(resumed.take(1, null).progress())
        .extracting(JobProgress::solver, JobProgress::solverVersion, JobProgress::foundBy)
        .containsExactly("highs", "1", "highs");

    resumed.accept(found(49));
    assertThat(resumed.take(1, null).progress())
        .extracting(JobProgress::solver, JobProgress::solverVersion, JobProgress::foundBy)
        .containsExactly("cbc", "2", "cbc");
  }
}
