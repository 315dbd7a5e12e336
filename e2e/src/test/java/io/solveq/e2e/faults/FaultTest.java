package io.solveq.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Attempt;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Solution;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Breaks every part under load, then checks the promises. docs/reliability.md has the long run. */
class FaultTest {
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final int FAULTS =
      Integer.getInteger("faults.count", FaultInjector.Kind.values().length);
  private static final int JOBS = Integer.getInteger("faults.jobs", 100);
  private static final Duration LEASE = Duration.ofSeconds(3);

  @Test
  void everyAcceptedJobEndsOnceWithTheRightAnswer() throws Exception {
    try (TestStack stack =
        TestStack.named("faults")
            .apis(2)
            .workers(2)
            .setting("SOLVEQ_LEASE_SECONDS", Long.toString(LEASE.toSeconds()))
            .setting("SOLVEQ_DRAIN_SECONDS", "0")
            .start()) {
      Set<ProcessHandle> solvers = new HashSet<>();
      List<StackNode> servers =
          Stream.concat(stack.apis().stream(), stack.workers().stream()).toList();
      Load load = new Load(stack, SEED);
      FaultInjector faults = new FaultInjector(stack, new Random(SEED), LEASE);
      for (FaultInjector.Kind fault : faults.plan(FAULTS)) {
        servers.forEach(server -> solvers.addAll(server.children()));
        System.out.println(Instant.now() + " " + fault);
        faults.inflict(fault);
      }
      List<Load.Accepted> accepted = load.finish(JOBS);
      Http http = stack.http();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> http.get("/q/health/ready").status() == 200);
      List<Job> jobs = accepted.stream().map(job -> http.awaitEnd(job.id())).toList();

      // Stopping the workers first leaves no late write to come.
      servers.forEach(server -> solvers.addAll(server.children()));
      stack.workers().forEach(StackNode::stop);
      for (int i = 0; i < jobs.size(); i++) {
        check(http, accepted.get(i), jobs.get(i));
      }
      assertThat(http.get("/v1/jobs?format=csv").text().lines().skip(1))
          .as("no job was made twice")
          .hasSameSizeAs(accepted);
      Map<String, Long> outcomes =
          jobs.stream()
              .flatMap(job -> job.attempts().stream())
              .collect(
                  Collectors.groupingBy(Attempt::outcome, TreeMap::new, Collectors.counting()));
      long teams =
          jobs.stream()
              .filter(
                  job ->
                      http.get("/v1/jobs/" + job.id() + "/log").text().contains("joins the team"))
              .count();
      assertThat(teams).as("jobs that had a team").isPositive();
      long published = jobs.stream().filter(job -> job.model().equals(Load.PUBLISHED)).count();
      assertThat(published).as("jobs of a published model").isPositive();
      System.out.printf(
          "%d jobs (%d with a team, %d of a published model), %d faults, seed %d, attempts %s%n",
          jobs.size(), teams, published, FAULTS, SEED, outcomes);

      stack.apis().forEach(StackNode::stop);
      assertThat(solvers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
      assertThat(servers).allSatisfy(server -> assertThat(server.workFolder()).isEmptyDirectory());
    }
  }

  private static void check(Http http, Load.Accepted accepted, Job job) {
    assertThat(http.job(job.id())).as("an ended job never changes").isEqualTo(job);
    EventAssertions.assertSound(http, job);
    if (!accepted.canceled() || job.state() != JobState.CANCELED) {
      assertThat(job.state()).as("%s", job).isEqualTo(JobState.SUCCEEDED);
      assertThat(job.objective()).as("%s", job).isEqualTo(accepted.optimum());
      Solution solution =
          http.get("/v1/jobs/" + job.id() + "/solution").expect(200).as(Solution.class);
      assertThat(solution.objective()).isEqualTo(accepted.optimum());
      assertThat(solution.verified()).isTrue();
    }
  }
}
