package io.solveq.api.internal.studies;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Study;
import io.solveq.common.StudyResult;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.studies.StudyMember;
import io.solveq.db.internal.studies.StudyPlan;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RaceTest {
  private final StudyMember finder = running(100.0, 50.0);
  private final StudyMember prover = running(130.0, 96.0);

  @Test
  void oneEntrantsSolutionAndAnothersBoundCloseTheGapTogether() {
    Race race = new Race(plan(true), List.of(finder, prover, running(null, null)));

    assertThat(race.best())
        .isEqualTo(
            new Study.Best(finder.result().jobId(), 100.0, prover.result().jobId(), 96.0, 0.04));
    assertThat(race.isOver()).isTrue();
    assertThat(new Race(plan(true), List.of(finder, running(130.0, 94.0))).isOver()).isFalse();
  }

  @Test
  void withSeveralStagesAClosedGapInOneEndsNothing() {
    assertThat(new Race(plan(false), List.of(running(100.0, 100.0), prover)).isOver()).isFalse();
  }

  @Test
  void aBoundThatAnotherEntrantsSolutionBeatsClosesNothing() {
    Race race = new Race(plan(true), List.of(finder, running(130.0, 120.0)));

    assertThat(race.best().bound()).isEqualTo(50);
    assertThat(race.isOver()).isFalse();
  }

  @Test
  void anEntrantThatHasClosedItsOwnGapIsLeftToFinishItsProof() {
    assertThat(new Race(plan(true), List.of(running(100.0, 100.0), prover)).isOver()).isFalse();
  }

  @Test
  void aRaceThatMustBeConfirmedWaitsForAnEntrantToEnd() {
    StudyPlan plan =
        Json.read(
            "{\"goal\": {\"relative_gap\": 0.05, \"confirm\": \"always\"}, \"single_stage\": true}",
            StudyPlan.class);

    assertThat(new Race(plan, List.of(finder, prover)).isOver()).isFalse();
  }

  private static StudyPlan plan(boolean singleStage) {
    return Json.read(
        "{\"goal\": {\"relative_gap\": 0.05}, \"single_stage\": " + singleStage + "}",
        StudyPlan.class);
  }

  private static StudyMember running(@Nullable Double objective, @Nullable Double bound) {
    return new StudyMember(
        new StudyResult(
            UUID.randomUUID(),
            "",
            Map.of(),
            JobState.RUNNING,
            null,
            1,
            "cost",
            ObjectiveSense.MINIMIZE,
            objective,
            bound,
            Gaps.relative(objective, bound),
            null,
            Map.of(),
            null,
            1,
            null),
        null);
  }
}
