package io.solveq.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Event;
import io.solveq.common.JobRequest;
import io.solveq.common.JobState;
import io.solveq.common.internal.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SolveqClientTest {
  private static final UUID ID = UUID.fromString("0a1b2c3d-0000-4000-8000-000000000001");
  private static final JobRequest REQUEST =
      JobRequest.builder("knapsack").instance(Map.of()).build();

  private ScriptedService service;
  private SolveqClient client;

  @BeforeEach
  void start() throws IOException {
    service = new ScriptedService();
    client = SolveqClient.builder(service.url()).apiKey("k-1").build();
  }

  @AfterEach
  void stop() {
    service.close();
  }

  @Test
  void aRequestHoldsOnlyWhatWasSet() {
    record Truck(int maxWeight) {}
    service.answer(202, job("queued"));

    client.submit(
        JobRequest.builder("knapsack")
            .instance(new Truck(3))
            .parameter("keep", 0.9)
            .timeLimit(Duration.ofMillis(1500))
            .pin("pack[2]", 1)
            .label("depot", "north")
            .webhook(URI.create("https://example.com/done"))
            .build());

    assertThat(Json.read(service.seen.get(0).body(), JsonNode.class))
        .isEqualTo(
            Json.read(
                """
                {"model": "knapsack", "instance": {"max_weight": 3}, "parameters": {"keep": 0.9},
                 "options": {"time_limit": 1.5}, "changes": [{"pin": "pack[2]", "value": 1.0}],
                 "labels": {"depot": "north"}, "webhook": "https://example.com/done"}
                """,
                JsonNode.class));
    assertThat(service.seen.get(0).headers().getFirst("Authorization")).isEqualTo("Bearer k-1");
  }

  @Test
  void anExportOfOnlyWhatWasStoredIsLoggedWithItsReason() {
    service.answer(200, "x,1", "Solveq-Notice", "The model has changed");
    ByteArrayOutputStream logged = new ByteArrayOutputStream();
    StreamHandler handler = new StreamHandler(logged, new SimpleFormatter());
    Logger logger = Logger.getLogger(SolveqClient.class.getName());
    logger.addHandler(handler);

    assertThat(client.export(ID, "csv")).asString().isEqualTo("x,1");

    logger.removeHandler(handler);
    handler.flush();
    assertThat(logged.toString()).contains(ID + ": The model has changed");
  }

  @Test
  void aSubmissionIsRepeatedWholeUnderOneKey(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a\"\r\nb.mps"), "NAME plan");
    service.breakAfter("{").answer(502, "<html>").answer(202, job("queued"));

    assertThat(client.submit(JobRequest.builder("mip").build(), file).id()).isEqualTo(ID);

    assertThat(service.seen).hasSize(3);
    assertThat(service.seen.stream().map(s -> s.headers().getFirst("Idempotency-Key")).distinct())
        .singleElement()
        .isNotNull();
    assertThat(service.seen)
        .allSatisfy(
            s -> assertThat(s.body()).contains("filename=\"a%22%0D%0Ab.mps\"", "NAME plan"));
  }

  @Test
  void itWaitsAsLongAsItIsAskedTo() {
    service.answer(429, "{}", "Retry-After", "1").answer(200, job("queued"));

    client.job(ID);

    assertThat(service.seen.get(1).nanos() - service.seen.get(0).nanos())
        .isGreaterThan(1_000_000_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3600", "Fri, 31 Dec 2100 23:59:59 GMT"})
  void aWaitBeyondItsPatienceFailsAtOnce(String retryAfter) {
    service.answer(429, "{\"detail\": \"too many jobs\"}", "Retry-After", retryAfter);

    assertThatThrownBy(() -> client.job(ID)).hasMessage("too many jobs");
    assertThat(service.seen).hasSize(1);
  }

  @Test
  void aRefusalNamesEveryFaultAndIsNotRepeated() {
    service.answer(
        422,
        """
        {"detail": "two faults", "errors": [{"pointer": "/instance/weights/3", "detail": "is -2"},
          {"file": "a.mps", "line": 4, "column": 2, "detail": "no such row"}]}
        """);

    assertThatThrownBy(() -> client.submit(REQUEST))
        .hasMessage(
            "the input has 2 faults\n  /instance/weights/3: is -2\n  a.mps:4:2: no such row")
        .isInstanceOfSatisfying(SolveqException.class, e -> assertThat(e.status()).isEqualTo(422));
    assertThat(service.seen).hasSize(1);
  }

  @Test
  void anAbsentServiceFailsOncePatienceRunsOut() {
    service.close();
    SolveqClient hasty =
        SolveqClient.builder(service.url()).retryFor(Duration.ofMillis(200)).build();

    assertThatThrownBy(() -> hasty.job(ID))
        .hasMessage("cannot reach " + service.url() + ": connection refused");
  }

  @Test
  void whatANewerServiceAddsIsIgnored() {
    service.answer(
        200, "{\"state\": \"succeeded\", \"termination\": \"new\", \"cost\": {\"a\": 1}}");

    assertThat(client.job(ID).state()).isEqualTo(JobState.SUCCEEDED);
  }

  @Test
  void aBrokenStreamResumesWithEveryEventOnce() {
    service
        .answer(200, ": hello\n\n" + event(1, "queued") + event(2, "started") + "data: {\"seq\": 3")
        .answer(200, job("running"))
        .answer(503, "{}")
        .answer(200, event(2, "started") + event(3, "solution") + event(4, "finished"));

    assertThat(client.events(ID).map(Event::seq)).containsExactly(1L, 2L, 3L, 4L);
    assertThat(service.seen.get(3).headers().getFirst("Last-Event-ID")).isEqualTo("2");
  }

  @Test
  void theRestOfAnEndedJobComesFromItsList() {
    service
        .breakAfter("")
        .answer(200, job("succeeded"))
        .answer(200, "{\"items\": [{\"seq\": 8, \"type\": \"finished\"}]}");

    assertThat(client.events(ID, 7).map(Event::seq)).containsExactly(8L);
    assertThat(service.seen.get(2).target()).endsWith("/events?after=7");
  }

  @Test
  void aStreamFromBeyondTheLastEventIsEmpty() {
    service.answer(200, "").answer(200, job("succeeded")).answer(200, "{\"items\": []}");

    assertThat(client.events(ID, 9)).isEmpty();
  }

  @Test
  void closingAStreamFreesItsReader() {
    service.stallAfter(event(1, "queued"));
    Stream<Event> events = client.events(ID);
    List<Event> read = new CopyOnWriteArrayList<>();
    CompletableFuture<Void> reader = CompletableFuture.runAsync(() -> events.forEach(read::add));
    await().until(() -> read.size() == 1);

    events.close();

    assertThat(reader).succeedsWithin(Duration.ofSeconds(30));
  }

  @Test
  void pagesAreFetchedOnlyAsTheyAreNeeded() {
    String page = "{\"items\": [" + job("queued") + "], \"next_cursor\": \"c+1\"}";
    service.answer(200, page).answer(200, page);

    assertThat(client.jobs(JobFilter.all().label("depot", "a&b c")).limit(2)).hasSize(2);
    assertThat(service.seen)
        .extracting(ScriptedService.Seen::target)
        .containsExactly(
            "/v1/jobs?label=depot%3Aa%26b%20c", "/v1/jobs?label=depot%3Aa%26b%20c&cursor=c%2B1");
  }

  @Test
  void waitingGoesOnUntilTheJobHasEnded() {
    service.answer(202, job("running")).answer(200, job("succeeded"));

    assertThat(client.await(ID).state()).isEqualTo(JobState.SUCCEEDED);
  }

  @Test
  void waitingWithALimitReturnsTheJobAsItIs() {
    service.answer(202, job("running"));

    assertThat(client.await(ID, Duration.ZERO).state()).isEqualTo(JobState.RUNNING);
  }

  @Test
  void noSolutionIsToldApartFromNoJob() {
    service.answer(404, "{}").answer(200, job("running"));
    service.answer(404, "{}").answer(404, "{\"detail\": \"no such job\"}");

    assertThat(client.solution(ID)).isEmpty();
    assertThatThrownBy(() -> client.solution(ID)).hasMessage("no such job");
  }

  @Test
  void aDeletionWhoseAnswerWasLostHasSucceeded() {
    service.breakAfter("").answer(404, "{}").answer(404, "{\"detail\": \"no such job\"}");

    client.delete(ID);

    assertThatThrownBy(() -> client.delete(ID)).hasMessage("no such job");
  }

  @Test
  void aMalformedKeyIsRefusedWithoutBeingShown() {
    assertThatThrownBy(() -> SolveqClient.builder(service.url()).apiKey("secret\n").build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageNotContaining("secret");
  }

  private static String job(String state) {
    return "{\"id\": \"%s\", \"state\": \"%s\"}".formatted(ID, state);
  }

  private static String event(int seq, String type) {
    return "id: %d\ndata: {\"seq\": %d, \"type\": \"%s\"}\n\n".formatted(seq, seq, type);
  }
}
