package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.WorkerInfo;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The shared worker has two slots, each with one core of its own. */
class TeamOverHttpTest {
  private final Http http = TestStack.shared().http();

  private List<String> coresOf(Job job) {
    return Pattern.compile("The team has (\\d+) core")
        .matcher(http.get("/v1/jobs/" + job.id() + "/log").text())
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private void awaitCores(Job job, Predicate<List<String>> condition) {
    await().atMost(Duration.ofSeconds(60)).until(() -> coresOf(job), condition);
  }

  private Job cancel(Job job) {
    http.post("/v1/jobs/" + job.id() + "/cancel").expect(200);
    return http.awaitEnd(job.id());
  }

  @Test
  void aJobBorrowsIdleCoresAndGivesThemBackWhileAnotherJobRuns() {
    WorkerInfo worker = http.get("/v1/workers").items(WorkerInfo.class).get(0);
    assumeTrue(Runtime.getRuntime().availableProcessors() >= worker.threads(), "needs two cores");
    String all = Integer.toString(worker.threads());
    String own = Integer.toString(worker.threads() / worker.slots());
    ObjectNode fixed = PlantedSplit.endless();
    fixed.withObjectProperty("options").put("threads", Integer.parseInt(own));

    Job borrower = http.submit(PlantedSplit.endless());
    awaitCores(borrower, cores -> cores.contains(all));
    Job other = http.submit(fixed);
    awaitCores(borrower, cores -> cores.get(cores.size() - 1).equals(own));
    Job borrowed = cancel(borrower);
    awaitCores(other, cores -> !cores.isEmpty());
    http.awaitJob(other.id(), job -> job.solveTime() > 1);
    cancel(other);

    assertThat(borrowed.attempts()).hasSize(1);
    assertThat(borrowed.options().threads()).hasToString(own);
    assertThat(coresOf(other)).as("a job that names its threads").containsExactly(own);
  }

  @Test
  void theJobItsEventsAndItsLogSayWhoFoundEachSolutionAndBound() {
    Job running = http.submit(PlantedSplit.endless());
    http.awaitJob(
        running.id(),
        job -> job.foundBy() != null && job.foundBy().matches("cbc|.*:.*") && job.bound() != null);
    Job job = cancel(running);

    List<Event> events = EventAssertions.assertSound(http, job);
    List<Event> solutions =
        events.stream().filter(event -> event.type().equals("solution")).toList();
    String log = http.get("/v1/jobs/" + job.id() + "/log").text();
    assertThat(solutions).allSatisfy(event -> assertThat(log).contains(" from " + event.foundBy()));
    assertThat(solutions.get(solutions.size() - 1).foundBy()).isEqualTo(job.foundBy());
    assertThat(events)
        .filteredOn(event -> event.type().equals("bound"))
        .allMatch(event -> event.boundBy() != null);
    assertThat(job.foundBy()).startsWith(job.solver());
    assertThat(log).containsPattern("Bound \\S+ from " + job.boundBy());
  }
}
