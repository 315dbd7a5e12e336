package io.solveq.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LocalJobTest {
  private static final ValidRequest REQUEST =
      new RequestReader(Catalog.bundled())
          .read(
              Json.read(
                  """
                  {"model": "knapsack", "instance": {"weights": [1], "values": [1], "capacity": 1},
                   "options": {"time_limit": 10}}
                  """,
                  JsonNode.class),
              List.of());
  private static final JobSpec SPEC = REQUEST.spec(1, 1000, Path.of("unused"));
  private static final List<StageResult> DONE =
      List.of(new StageResult(1, Termination.OPTIMAL, null));

  private final List<Event> events = new ArrayList<>();
  private final LocalJob localJob = new LocalJob(REQUEST, SPEC.options(), events::add);

  private static Report secondStageOn(String solver) {
    return new Report.StageBegan(1, DONE, "cost", ObjectiveSense.MINIMIZE, solver, "1");
  }

  private static Report found(double cost) {
    String json = "{\"objective\": %s, \"values\": {\"names\": [\"x\"], \"values\": [%<s]}}";
    return new Report.Found(
        1, Json.read(json.formatted(cost), Answer.class), Finder.named("highs"));
  }

  private Job endedAs(Termination termination) {
    return localJob.job(new Report.Finished(2, termination, null, null, null, List.of(), 0, false));
  }

  @Test
  void aStageThatIsTakenOverKeepsItsSolutionItsFinderAndItsBound() {
    Stream.of(
            secondStageOn("highs"),
            found(50),
            new Report.Bound(1, 40, "highs"),
            secondStageOn("scip"))
        .forEach(localJob::add);

    assertThat(events)
        .extracting(Event::type)
        .containsExactly("started", "stage", "solution", "bound");
    assertThat(endedAs(Termination.CANCELED))
        .extracting(Job::solver, Job::objective, Job::bound, Job::proof)
        .containsExactly("highs", 50.0, 40.0, Proof.CLAIMED);
  }

  @Test
  void aBoundGetsWorseOnlyAfterItIsWithdrawn() {
    Stream.of(
            secondStageOn("highs"),
            new Report.Bound(1, 40, "highs"),
            new Report.Bound(1, 35, "highs"),
            new Report.BoundWithdrawn(1, "30 beats it"))
        .forEach(localJob::add);
    assertThat(endedAs(Termination.TIME_LIMIT).proof()).isNull();
    localJob.add(new Report.Bound(1, 20, "highs"));

    assertThat(events.subList(2, events.size()))
        .extracting(Event::type, Event::bound, Event::detail)
        .containsExactly(
            tuple("bound", 40.0, null),
            tuple("bound_withdrawn", null, "30 beats it"),
            tuple("bound", 20.0, null));
  }

  @Test
  void afterACrashTheJobGoesOnFromItsStageSolutionAndBoundWithTheTimeThatIsLeft() {
    Stream.of(secondStageOn("highs"), found(50), new Report.Bound(1, 40, "highs"))
        .forEach(localJob::add);
    localJob.crashed(3, "SIGSEGV");
    Command.Solve next = localJob.resumption(SPEC, List.of("highs"));
    Stream.of(secondStageOn("scip"), found(50)).forEach(localJob::add);

    assertThat(next)
        .extracting(
            Command.Solve::timeLeft,
            Command.Solve::done,
            Command.Solve::bound,
            Command.Solve::partialStart,
            Command.Solve::crashedSolvers)
        .containsExactly(7.0, DONE, 40.0, false, List.of("highs"));
    assertThat(next.start().values()).containsExactly(50);
    assertThat(endedAs(Termination.OPTIMAL))
        .extracting(Job::solutionCount, Job::solveTime)
        .containsExactly(1, 5.0);
  }
}
