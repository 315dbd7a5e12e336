package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.Proof;
import io.solveq.common.Study;
import io.solveq.common.StudyRequest;
import io.solveq.common.StudyResult;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofOverHttpTest {
  private final Http http = TestStack.shared().http();

  private static JobRequest.Builder knapsack() {
    return JobRequest.builder("knapsack").instance(Knapsacks.random(1, 20)).relativeGap(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Maximize x + 2 y, x + y <= 4, auto, optimal",
    "Minimize [ x ^ 2 + y ^ 2 ] / 2, x + y >= 4, ipm, optimal",
    "Maximize x + 2 y, x + y <= -4, auto, infeasible",
    "Maximize x + 2 y, x - y <= 4, auto, unbounded"
  })
  void eachEndingOfAConvexProgramIsCertified(
      String goal, String row, String solver, String ending) {
    String text = goal.replaceFirst(" ", "\n goal: ") + "\nSubject To\n row: " + row + "\nEnd\n";
    Job job = http.solve(JobRequest.builder("mip").instance(text).solver(solver).build());

    assertThat(job.termination()).as("%s", job).hasToString(ending);
    assertThat(job.proof()).as("%s", job).isEqualTo(Proof.CERTIFIED);
    EventAssertions.assertSound(http, job);
  }

  @Test
  void confirmDecidesWhetherASecondSolverIsAskedAndARerunInheritsIt() {
    Job claimed = http.solve(knapsack().confirm("never").build());
    Job confirmed = rerun(claimed, Map.of("confirm", "always"));

    assertThat(claimed.proof()).isEqualTo(Proof.CLAIMED);
    assertThat(claimed.proofDetail()).contains(claimed.solver());
    assertThat(confirmed.proof()).as("%s", confirmed).isEqualTo(Proof.CONFIRMED);
    assertThat(confirmed.objective()).isEqualTo(Knapsacks.random(1, 20).optimum());
    assertThat(rerun(confirmed, Map.of("seed", 1)).proof()).isEqualTo(Proof.CONFIRMED);
  }

  @Test
  void aStudyShowsTheProofOfEachJob() {
    StudyRequest sweep =
        StudyRequest.sweep(
            knapsack().build(), Map.of("options.confirm", List.of("never", "always")));

    assertThat(http.post("/v1/studies?wait=60", sweep).expect(200).as(Study.class).results())
        .extracting(StudyResult::proof)
        .containsExactly(Proof.CLAIMED, Proof.CONFIRMED);
  }

  @Test
  void aHeuristicClaimsNothing() {
    assertThat(http.solve(Climb.request(3, 0.01)))
        .extracting(Job::proof, Job::proofDetail)
        .containsOnlyNulls();
  }

  @Test
  void anyOtherWordForConfirmIsRefusedWithTheValidOnes() {
    assertThat(
            http.post("/v1/jobs", knapsack().confirm("twice").build())
                .expect(422)
                .json()
                .path("detail")
                .asText())
        .contains("/options/confirm", "twice", "auto", "always", "never");
  }

  private Job rerun(Job parent, Map<String, ?> options) {
    return http.post("/v1/jobs/" + parent.id() + "/rerun?wait=60", Map.of("options", options))
        .expect(200)
        .as(Job.class);
  }
}
