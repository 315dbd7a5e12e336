package io.solveq.e2e.studies;

import static io.solveq.e2e.studies.StudyCalls.awaitStudy;
import static io.solveq.e2e.studies.StudyCalls.jobs;
import static io.solveq.e2e.studies.StudyCalls.json;
import static io.solveq.e2e.studies.StudyCalls.points;
import static io.solveq.e2e.studies.StudyCalls.read;
import static io.solveq.e2e.studies.StudyCalls.run;
import static io.solveq.e2e.studies.StudyCalls.start;
import static io.solveq.e2e.studies.StudyCalls.study;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Fault;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Problem;
import io.solveq.common.Study;
import io.solveq.common.StudyEvent;
import io.solveq.common.StudyResult;
import io.solveq.e2e.support.EventStream;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyLifeTest {
  private final Http http = TestStack.shared().http();

  @Test
  void cancelingAStudyCancelsItsJobsAndKeepsWhatTheyFound() {
    Study started =
        start(http, study("sweep", Climb.endless(), "{'grid': {'options.seed': [1, 2, 3, 4, 5]}}"));
    String path = "/v1/studies/" + started.id();
    awaitStudy(
        http,
        started.id(),
        study -> study.results().stream().anyMatch(row -> row.objective() != null));
    http.delete(path).expect(409);

    Study canceled = http.post(path + "/cancel?wait=60").expect(200).as(Study.class);

    assertThat(canceled.state()).isEqualTo(JobState.CANCELED);
    assertThat(jobs(http, canceled)).hasSize(5).allMatch(job -> job.state() == JobState.CANCELED);
    assertThat(canceled.results()).anyMatch(row -> row.objectives().equals(Map.of("height", 1.0)));
    assertThat(http.post(path + "/cancel").as(Study.class)).isEqualTo(canceled);
  }

  @Test
  void eventsComeOnceAndInOrderAsAStreamOrAList() {
    Study study =
        start(
            http, study("sweep", Climb.request(3, 0.05), "{'grid': {'options.seed': [1, 2, 3]}}"));
    String path = "/v1/studies/" + study.id() + "/events";

    List<StudyEvent> events;
    try (EventStream stream = http.events(path)) {
      events = stream.rest().stream().map(message -> message.as(StudyEvent.class)).toList();
    }

    assertThat(events)
        .extracting(StudyEvent::type)
        .containsExactly("queued", "started", "result", "result", "result", "finished");
    assertThat(events).extracting(StudyEvent::seq).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
    Reply page = http.with("Accept", "application/json").get(path + "?after=2&limit=3");
    assertThat(page.items(StudyEvent.class)).isEqualTo(events.subList(2, 5));
    assertThat(page.json().path("next_cursor").asText()).isEqualTo("5");
    http.with("Last-Event-ID", "6").get(path).expect(204);
  }

  @Test
  void anIdempotencyKeyNamesOneStudyAndADryRunNone() {
    Http keyed = http.with("Idempotency-Key", UUID.randomUUID().toString());
    ObjectNode request = study("compare", knapsack(11), "{}");

    assertThat(
            keyed
                .post("/v1/studies?dry_run=true", request.deepCopy().put("name", "dry"))
                .expect(200)
                .json()
                .path("jobs"))
        .hasSize(2);
    List<UUID> ids =
        Stream.of(1, 2, 3).parallel().map(unused -> start(keyed, request).id()).distinct().toList();

    assertThat(ids).hasSize(1);
    assertThat(jobs(http, read(http, ids.get(0)))).hasSize(2);
    keyed.post("/v1/studies", request.put("name", "another")).expect(409);
  }

  @Test
  void studiesAreListedNewestFirstAndDeletedWithTheirJobs() throws SQLException {
    Study older = run(http, study("compare", knapsack(12), "{'name': 'older'}"));
    Study newer = run(http, study("compare", knapsack(13), "{}"));
    Job job = jobs(http, older).get(0);

    Reply page = http.get("/v1/studies?kind=compare&limit=1");
    assertThat(page.items(Study.class)).extracting(Study::id).containsExactly(newer.id());
    assertThat(
            http.get(
                    "/v1/studies?kind=compare&limit=1&cursor="
                        + page.json().path("next_cursor").asText())
                .items(Study.class))
        .extracting(Study::id)
        .containsExactly(older.id());
    assertThat(
            http.get("/v1/studies?id_prefix=" + older.id().toString().substring(0, 10))
                .items(Study.class))
        .hasSize(1);
    assertThat(job.name()).startsWith("older: ");

    http.delete("/v1/studies/" + older.id()).expect(204);

    http.get("/v1/studies/" + older.id()).expect(404);
    assertThat(jobs(http, older)).isEmpty();
    assertThat(isStored(job.instanceHash())).isFalse();
  }

  @Test
  void deleteAgainstReadLosesNeitherResultsNorTheInstance() throws SQLException {
    Study study;
    String instance;
    try (Connection blocker = TestStack.shared().connect()) {
      // Jobs that wait for a slot cannot end before the study is held.
      List<Job> fillers = List.of(http.submit(Climb.endless()), http.submit(Climb.endless()));
      fillers.forEach(filler -> http.awaitJob(filler.id(), job -> job.state() == JobState.RUNNING));
      study = start(http, study("pareto", knapsack(3), "{'objectives': ['value', 'weight']}"));
      blocker.setAutoCommit(false);
      try (PreparedStatement hold =
          blocker.prepareStatement("select from studies where id = ? for no key update")) {
        hold.setObject(1, study.id());
        hold.execute();
      }
      fillers.forEach(filler -> http.post("/v1/jobs/" + filler.id() + "/cancel"));
      instance = jobs(http, study).get(0).instanceHash();
      for (Job job : jobs(http, study)) {
        http.delete("/v1/jobs/" + http.awaitEnd(job.id()).id()).expect(204);
      }
      assertThat(isStored(instance)).isTrue();
    }

    Study ended = awaitStudy(http, study.id(), now -> now.state().hasEnded());

    assertThat(points(ended))
        .containsExactly(
            List.of(90.0, 3.0), List.of(50.0, 2.0), List.of(40.0, 1.0), List.of(0.0, 0.0));
    assertThat(ended.complete()).isTrue();
    jobs(http, ended).forEach(job -> http.delete("/v1/jobs/" + job.id()).expect(204));
    assertThat(read(http, study.id())).isEqualTo(ended);
    assertThat(isStored(instance)).isFalse();
  }

  @Test
  void aStudyOverTheCapIsRefusedAndOneAtItIsNot() {
    ObjectNode request = study("sweep", knapsack(5), "{}");
    ObjectNode grid = request.putObject("grid");
    IntStream.range(0, 500).forEach(grid.putArray("options.seed")::add);
    ArrayNode limits = grid.putArray("options.time_limit").add(1).add(2);

    assertThat(http.post("/v1/studies?dry_run=true", request).expect(200).json().path("jobs"))
        .hasSize(1000);
    limits.add(3);
    assertThat(http.post("/v1/studies", request).expect(422).as(Problem.class).detail())
        .contains("/grid", "1500 jobs", "1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      compare | {'variants': ['max_value', 'lightst']}          | /variants/1                  | lightest
      compare | {'grid': {}}                                    | /grid                        | goes with a sweep
      compare | {'varients': []}                                | /varients                    | variants
      sweep   | {}                                              | /grid                        | is required
      sweep   | {'grid': {'keep': [1]}}                         | /grid/keep                   | parameters.NAME
      sweep   | {'grid': {'options.time_limit': [5, -1]}}       | /grid/options.time_limit/1   | -1
      sweep   | {'grid': {'instance.capacity': [5, -1]}}        | /grid/instance.capacity/1    | -1
      sweep   | {'grid': {'instance.values.7': [5]}}            | /grid/instance.values.7/0    | there is no
      sweep   | {'grid': {'instance.values.00': [5]}}           | /grid/instance.values.00/0   | there is no
      sweep   | {'grid': {'changes': [[{'omit': 'capacty'}]]}}  | /grid/changes/0/0/omit       | capacity
      pareto  | {'objectives': ['value']}                       | /objectives                  | two different
      pareto  | {'objectives': ['value', 'wieght']}             | /objectives/1                | weight
      pareto  | {'objectives': ['value', 'weight'], 'max_points': 1} | /max_points             | from 2
      race    | {'entrants': [{}]}                              | /entrants                    | at least two
      race    | {'entrants': [{}, {'solver': 'glop'}]}          | /entrants/1/solver           | glop
      rase    | {}                                              | /kind                        | race
      """)
  void aFaultIsNamedOnceWhereItWasWritten(
      String kind, String fields, String pointer, String words) {
    Problem problem =
        http.post("/v1/studies", study(kind, knapsack(5), fields)).expect(422).as(Problem.class);

    assertThat(problem.errors()).extracting(Fault::pointer).containsExactly(pointer);
    assertThat(problem.errors().get(0).detail()).contains(words);
  }

  @Test
  void faultsThatAllJobsShareAreListedOnce() {
    ObjectNode job =
        knapsack(-4).setAll(json("{'options': {'threads': 0}, 'webhook': 'http://localhost/'}"));

    Problem problem =
        http.post("/v1/studies", study("compare", job, "{}")).expect(422).as(Problem.class);

    assertThat(problem.errors())
        .extracting(Fault::pointer)
        .containsExactlyInAnyOrder(
            "/job/instance/capacity", "/job/options/threads", "/job/webhook");
  }

  @Test
  void anyTextAndNullCanBeSwept() {
    ObjectNode job =
        json(
            "{'model': 'advisors', 'instance': {'professors': [{'name': 'P', 'capacity': 1, 'scores': {'S': 2}}, {'name': 'Q', 'capacity': 1, 'scores': {}}], 'students': [{'name': 'S', 'scores': {'P': 3}}]}}");
    ObjectNode request = study("sweep", job, "{'grid': {'options.seed': [null]}}");
    String awkward = "<b>'" + "\uD83D\uDE00".repeat(300);
    request.withObject("/grid").putArray("instance.professors.1.name").add(awkward);

    StudyResult row = run(http, request).results().get(0);

    assertThat(row.objective()).isEqualTo(5);
    assertThat(row.settings().get("instance.professors.1.name").asText()).isEqualTo(awkward);
    assertThat(http.job(row.jobId()).name()).hasSize(200).isEqualTo(row.label());
  }

  private static ObjectNode knapsack(int capacity) {
    return json(
        "{'model': 'knapsack', 'instance': {'weights': [1, 2, 3], 'values': [40, 50, 60], 'capacity': "
            + capacity
            + "}}");
  }

  private static boolean isStored(String hash) throws SQLException {
    return TestStack.shared().number("select count(*) from instances where hash = ?", hash) > 0;
  }
}
