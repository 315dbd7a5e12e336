package io.solveq.e2e.reliability;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PackageStacks;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/**
 * A test on the stack that may be broken: two API replicas, two workers of one slot, default lease.
 */
abstract class BreakableStack {
  private static TestStack instance;

  TestStack stack;
  Http http;

  @BeforeEach
  void heal() {
    if (instance == null) {
      instance =
          TestStack.named("reliability")
              .apis(2)
              .workers(2)
              .setting("SOLVEQ_SLOTS", "1")
              .setting("SOLVEQ_THREADS", "2")
              .setting("SOLVEQ_DRAIN_SECONDS", "3")
              .setting("SOLVEQ_STREAM_HEARTBEAT_SECONDS", "1")
              .setting("SOLVEQ_KAFKA_MAX_POLL_INTERVAL_MS", "2000")
              .broker("group.share.record.lock.duration.ms", "1000")
              .build();
      PackageStacks.afterPackageOf(
          BreakableStack.class,
          () -> {
            instance.close();
            instance = null;
          });
    }
    stack = instance.start();
    http = stack.http();
    patiently()
        .until(
            () ->
                stack.apis().stream()
                    .allMatch(api -> api.http().get("/q/health/ready").status() == 200));
    for (String state : List.of("queued", "running")) {
      http.get("/v1/jobs?state=" + state)
          .items(Job.class)
          .forEach(job -> http.post("/v1/jobs/" + job.id() + "/cancel?wait=30"));
    }
  }

  static org.awaitility.core.ConditionFactory patiently() {
    return await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(50));
  }

  /** The worker of a job's latest attempt. */
  StackNode workerOf(Job job) {
    String id = job.attempts().get(job.attempts().size() - 1).worker();
    return stack.workers().stream()
        .filter(worker -> id.startsWith(worker.name() + "-"))
        .findFirst()
        .orElseThrow();
  }

  Job withSolution(Object request) {
    return http.awaitJob(http.submit(request).id(), job -> job.objective() != null);
  }

  Job soundEnd(UUID id) {
    Job job = http.awaitEnd(id);
    EventAssertions.assertSound(http, job);
    return job;
  }

  Job cancel(UUID id) {
    http.post("/v1/jobs/" + id + "/cancel").expect(200);
    return soundEnd(id);
  }

  static ObjectNode withOption(ObjectNode request, String option, int value) {
    request.withObjectProperty("options").put(option, value);
    return request;
  }

  static boolean hasKafka(StackNode node) {
    return node.http().get("/q/health/ready").json().at("/checks/0/data/kafka").asBoolean();
  }
}
