package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.client.JobFilter;
import io.solveq.client.SolveqClient;
import io.solveq.client.SolveqException;
import io.solveq.common.Event;
import io.solveq.common.Fault;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.ModelInfo;
import io.solveq.common.PoolInfo;
import io.solveq.common.Termination;
import io.solveq.common.VariableValue;
import io.solveq.common.WorkerInfo;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaClientTest {
  record Items(List<Integer> weights, List<Integer> values, int capacity) {}

  record Load(List<Integer> selectedItems) {}

  private static final Items ITEMS = new Items(List.of(1, 2, 3), List.of(4, 5, 6), 3);

  private final SolveqClient client = SolveqClient.builder(TestStack.shared().http().uri()).build();

  @Test
  void recordsGoInAndComeOut() {
    Job job = client.solve(JobRequest.builder("knapsack").instance(ITEMS).build());

    assertThat(client.solution(job.id(), Load.class)).contains(new Load(List.of(0, 1)));
    assertThat(client.events(job.id()).map(Event::type)).startsWith("queued").endsWith("finished");
    assertThat(client.variables(job.id()).map(VariableValue::value)).containsExactly(1.0, 1.0, 0.0);

    Job child =
        client.await(client.rerun(job.id(), JobRequest.builder().pin("pack[2]", 1).build()).id());

    assertThat(child.objective()).isEqualTo(6);
    assertThat(client.jobs(JobFilter.all().parent(job.id())).map(Job::id))
        .containsExactly(child.id());
    client.delete(child.id());
    assertThat(client.jobs(JobFilter.all().parent(job.id()))).isEmpty();
  }

  @Test
  void theSameKeyAndFileGiveTheSameJob(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("plan.lp"), CommandRequests.INFEASIBLE_LP);
    JobRequest request = JobRequest.builder("mip").build();
    String key = UUID.randomUUID().toString();

    UUID id = client.submit(key, request, file).id();

    assertThat(client.submit(key, request, file).id()).isEqualTo(id);
    assertThat(client.await(id).termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(client.solution(id)).isEmpty();
    assertThat(client.explanation(id).conflict()).hasSize(2);
  }

  @Test
  void aRefusalCarriesItsFaults() {
    JobRequest request = JobRequest.builder("knapsack").instance(ITEMS).variant("heaviest").build();

    assertThatThrownBy(() -> client.validate(request))
        .isInstanceOfSatisfying(
            SolveqException.class,
            e ->
                assertThat(e.problem().orElseThrow().errors())
                    .extracting(Fault::pointer)
                    .containsExactly("/variant"));
  }

  @Test
  void itListsWhatTheServiceHas() {
    assertThat(client.models()).extracting(ModelInfo::name).contains("knapsack", "mip");
    assertThat(client.workers()).extracting(WorkerInfo::slots).containsExactly(2);
    assertThat(client.pools()).extracting(PoolInfo::name).contains("default");
  }
}
