package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.PlanCheck;
import io.solveq.common.Study;
import io.solveq.common.StudyRequest;
import io.solveq.common.VariableValue;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class NamedEncodingTest {
  private static final String TEXT =
      "Maximize\n gain: 2 хлеб + молоко\nSubject To\n room: хлеб + молоко <= 4\nEnd\n";

  /** A code page that is never detected, so that only its name can give the right letters. */
  private static final String RARE = "x-MacUkraine";

  private final Http http = TestStack.shared().http();

  private static Http.Upload file(String encoding) {
    return new Http.Upload("plan.lp", TEXT.getBytes(Charset.forName(encoding)));
  }

  private List<String> chosen(UUID job) {
    http.awaitEnd(job);
    return http.get("/v1/jobs/" + job + "/variables").items(VariableValue.class).stream()
        .filter(variable -> variable.value() == 4)
        .map(VariableValue::name)
        .toList();
  }

  private Job rerun(Job parent, Http.Upload... files) {
    return http.upload("/v1/jobs/" + parent.id() + "/rerun", "{}", files).expect(202).as(Job.class);
  }

  @Test
  void theWorkerQueriesAndRerunsReadTheFilesInTheNamedEncoding() {
    Job job = http.submit(JobRequest.builder().encoding("macukraine").build(), file(RARE));

    assertThat(job.encoding()).isEqualTo(RARE);
    assertThat(chosen(job.id())).containsExactly("хлеб");
    assertThat(chosen(rerun(job).id())).containsExactly("хлеб");
  }

  @Test
  void soDoStudiesAndChecks() {
    JobRequest job = JobRequest.builder().encoding(RARE).build();
    Study study =
        http.upload(
                "/v1/studies?wait=60",
                StudyRequest.sweep(job, Map.of("options.seed", List.of(1, 2))),
                file(RARE))
            .expect(200)
            .as(Study.class);
    Map<String, Object> plan = Map.of("encoding", RARE, "values", Map.of("хлеб", 5));

    assertThat(study.results())
        .hasSize(2)
        .allSatisfy(row -> assertThat(chosen(row.jobId())).containsExactly("хлеб"));
    assertThat(
            http.upload("/v1/checks", plan, file(RARE))
                .expect(200)
                .as(PlanCheck.class)
                .violations())
        .hasSize(1);
  }

  @Test
  void anInstanceInsideTheRequestIsNotDecodedAgain() {
    Job job = http.submit(JobRequest.builder("mip").instance(TEXT).encoding(RARE).build());

    assertThat(chosen(job.id())).containsExactly("хлеб");
  }

  @Test
  void aJobOfTheFirstReleaseKeepsItsGarbledNamesUntilItGetsNewFiles() {
    Job old =
        http.submit(Map.of("encoding", InstanceFiles.FIRST_RELEASE_ENCODING), file("windows-1251"));

    assertThat(chosen(old.id())).containsExactly("õëåá");
    assertThat(chosen(rerun(old).id())).containsExactly("õëåá");
    assertThat(rerun(old, file("UTF-8")).encoding()).isNull();
  }

  @Test
  void aNameThatIsNoEncodingIsRefused() {
    assertThat(
            http.upload("/v1/jobs", Map.of("encoding", "klingon"), file(RARE))
                .expect(422)
                .json()
                .path("detail")
                .asText())
        .contains("/encoding", "klingon", "windows-1251");
  }
}
