package io.solveq.e2e.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.bus.internal.Topics;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.internal.Json;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.EventStream;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.testmodels.climb.Climb;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

class OutageTest extends BreakableStack {
  @Test
  void withKafkaWipedAndAwayEverythingStillWorks() {
    List<Job> blockers = List.of(withSolution(Climb.endless()), withSolution(Climb.endless()));
    List<Job> queued =
        IntStream.range(0, 5)
            .mapToObj(seed -> http.submit(Knapsacks.random(seed, 10).request()))
            .toList();
    stack.wipeKafka();

    assertThat(blockers)
        .allSatisfy(
            blocker -> assertThat(cancel(blocker.id()).state()).isEqualTo(JobState.CANCELED));
    IntStream.range(0, 5)
        .forEach(
            seed ->
                assertThat(soundEnd(queued.get(seed).id()).objective())
                    .isEqualTo(Knapsacks.random(seed, 10).optimum()));
    UUID id = http.submit(Climb.request(10, 1)).id();
    try (EventStream stream = stack.apis().get(1).http().events("/v1/jobs/" + id + "/events")) {
      assertThat(stream.rest())
          .extracting(message -> message.as(Event.class))
          .isEqualTo(EventAssertions.of(http, id));
    }
    patiently().until(() -> !hasKafka(stack.api()));
    http.get("/q/health/ready").expect(200);

    UUID unsent = http.submit(Climb.endless().put("pool", "later")).id();
    stack.kafka().start();
    patiently()
        .until(
            () ->
                Stream.concat(stack.apis().stream(), stack.workers().stream())
                    .allMatch(BreakableStack::hasKafka));
    patiently().until(() -> isPublished(unsent));
    assertThat(http.solve(Climb.request(3, 0.01)).objective()).isEqualTo(3);
  }

  private boolean isPublished(UUID id) throws SQLException {
    return stack.number("select count(*) from jobs where published and id = ?", id) > 0;
  }

  @Test
  void recordsThatAreDoubledOrBrokenDoNoHarm() throws Exception {
    Job running = withSolution(Climb.request(10, 1.5));
    String named = Json.write(new Topics.JobNamed(running.id()));
    try (var producer =
        new KafkaProducer<>(
            Map.<String, Object>of(
                "bootstrap.servers", stack.bootstrapServers(), "enable.idempotence", false),
            new StringSerializer(),
            new StringSerializer())) {
      for (String value : Arrays.asList(named, named)) {
        producer.send(new ProducerRecord<>(Topics.jobs("default"), value)).get();
      }
      for (String topic : List.of(Topics.jobs("default"), Topics.CONTROL, Topics.EVENTS)) {
        for (String value : Arrays.asList("not json", "{}", "null", null)) {
          producer.send(new ProducerRecord<>(topic, value)).get();
        }
      }
    }
    Job job = soundEnd(running.id());
    assertThat(job.objective()).isEqualTo(10);
    assertThat(job.attempts()).hasSize(1);
    assertThat(http.solve(Climb.request(3, 0.01)).objective()).isEqualTo(3);
  }

  @Test
  void solvesCarryOnThroughAPostgresOutageLongerThanTheirLease() {
    Job endless = withSolution(Climb.endless());
    Job brief = withSolution(Climb.request(8, 3));
    Instant leasesRunOut = Instant.now().plusSeconds(11);
    stack.postgres().kill();

    Reply refused = http.post("/v1/jobs", Climb.endless()).expect(503);
    assertThat(refused.header("Retry-After")).isNotNull();
    for (StackNode node : List.of(stack.api(), stack.worker())) {
      node.http().get("/q/health/ready").expect(503);
      node.http().get("/q/health/live").expect(200);
    }
    patiently().until(() -> Instant.now().isAfter(leasesRunOut));
    stack.postgres().start();
    patiently().until(() -> http.get("/q/health/ready").status() == 200);

    Job ended = soundEnd(brief.id());
    assertThat(ended.objective()).isEqualTo(8);
    assertThat(ended.attempts()).hasSize(1);
    http.awaitJob(endless.id(), job -> job.solveTime() > 11);
    assertThat(cancel(endless.id()).attempts()).hasSize(1);
  }

  @Test
  void aJobAcceptedJustBeforeEverythingIsKilledRuns() {
    Knapsacks knapsack = Knapsacks.random(7, 20);
    // Frozen workers cannot finish it in the instant before the kill.
    stack.workers().forEach(StackNode::freezeAlone);
    UUID id = http.submit(knapsack.request()).id();
    stack.postgres().kill();
    Stream.of(stack.apis(), stack.workers(), List.of(stack.kafka()))
        .flatMap(List::stream)
        .forEach(StackNode::kill);
    stack.start();
    assertThat(soundEnd(id).objective()).isEqualTo(knapsack.optimum());
  }

  @Test
  void historySolutionsAndEventsAreAsTheyWereAfterARestart() {
    String job = "/v1/jobs/" + http.solve(Climb.request(5, 0.3)).id();
    Supplier<List<String>> everything =
        () ->
            Stream.of("/v1/jobs", job + "/solutions", job + "/events", job + "/log", job + "/input")
                .map(path -> http.get(path).expect(200).text())
                .toList();
    List<String> before = everything.get();
    stack.stop();
    stack.start();
    assertThat(everything.get()).isEqualTo(before);
  }

  @Test
  void aReplicaThatIsShutDownAnswersItsWaitsEndsItsStreamsAndLetsAnUploadFinish() throws Exception {
    Http leaving = stack.apis().get(1).http();
    byte[] body = Json.bytes(Climb.request(3, 0.01));
    try (Socket upload = new Socket(leaving.uri().getHost(), leaving.uri().getPort())) {
      upload
          .getOutputStream()
          .write(
              ("POST /v1/jobs HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: "
                      + body.length
                      + "\r\n\r\n{")
                  .getBytes(StandardCharsets.US_ASCII));
      CompletableFuture<Reply> wait =
          CompletableFuture.supplyAsync(
              () -> leaving.post("/v1/jobs?wait=600", Climb.endless()),
              task -> new Thread(task).start());
      Job running =
          patiently()
              .until(
                  () -> http.get("/v1/jobs?state=running").items(Job.class),
                  jobs -> !jobs.isEmpty())
              .get(0);
      try (EventStream stream = leaving.events("/v1/jobs/" + running.id() + "/events")) {
        stream.next();

        stack.apis().get(1).terminate();

        assertThat(wait.get().expect(202).as(Job.class).id()).isEqualTo(running.id());
        assertThat(stream.rest()).noneMatch(message -> "finished".equals(message.event()));
      }
      upload.getOutputStream().write(body, 1, body.length - 1);
      assertThat(new String(upload.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 202");
    }
    stack.apis().get(1).awaitExit();
  }
}
