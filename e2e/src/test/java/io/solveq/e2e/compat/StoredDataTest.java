package io.solveq.e2e.compat;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Job;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release stored opens whole in this one, restored into an empty Postgres beside an empty
 * Kafka.
 */
class StoredDataTest {
  static List<Path> dumps() throws IOException {
    return ReleaseRecords.recorded("database");
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void allHistoryIsThereAndUnfinishedJobsRun(Path file) throws Exception {
    Dump dump = Json.read(Files.readAllBytes(file), Dump.class);
    try (TestStack stack =
        TestStack.named("restored").setting("SOLVEQ_LEASE_SECONDS", "3").workers(0).build()) {
      stack.kafka().launch();
      stack.postgres().start();
      dump.restore(DatabaseAddress.of(new Settings(stack.settings())));
      Http http = stack.start().http();
      dump.answers()
          .forEach((path, answer) -> assertHolds(path, answer, DumpTrial.answer(http, path)));

      List<Job> unfinished =
          http.get("/v1/jobs").items(Job.class).stream()
              .filter(job -> !job.state().hasEnded())
              .toList();
      assertThat(unfinished).extracting(Job::name).containsExactlyInAnyOrder("queued", "running");
      stack.addWorker(Map.of()).start();
      for (Job before : unfinished) {
        Job job = http.awaitEnd(before.id());
        assertThat(job.objective()).isEqualTo(Double.valueOf(job.labels().get("answer")));
        EventAssertions.assertSound(http, job);
      }
    }
  }

  /** Objects may have gained fields. */
  static void assertHolds(String place, JsonNode old, JsonNode now) {
    if (old.isObject()) {
      old.properties()
          .forEach(
              field ->
                  assertHolds(
                      place + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
    } else if (old.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(old.size());
      IntStream.range(0, old.size())
          .forEach(i -> assertHolds(place + "/" + i, old.get(i), now.get(i)));
    } else {
      assertThat(now).as(place).isEqualTo(old);
    }
  }
}
