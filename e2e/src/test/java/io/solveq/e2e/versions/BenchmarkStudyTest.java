package io.solveq.e2e.versions;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.common.Benchmark;
import io.solveq.common.Fault;
import io.solveq.common.Job;
import io.solveq.common.Problem;
import io.solveq.common.Study;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkStudyTest extends PublishingStack {
  private Reply study(String json) {
    return http.post("/v1/studies?wait=90", json.replace('\'', '"'));
  }

  @Test
  void pastJobsRunUnderEachVersionAndAnInstanceThatOneRefusesIsItsLoss() {
    publish(PluginJar.shop("timed", "1", 3));
    List<Job> past = Stream.of(5, 50).map(demand -> http.solve(order("timed", demand))).toList();
    publish(PluginJar.shop("timed", "2", 2, 10));
    String request =
        "{'kind': 'benchmark', 'filter': {'model': 'timed'}, 'contenders': [{'model_digest': 'parent'}, {'model_version': '2'}]}";
    Benchmark benchmark = study(request).expect(200).as(Study.class).benchmark();

    assertThat(benchmark.rows())
        .map(Benchmark.Row::jobId)
        .containsExactly(past.get(1).id(), past.get(0).id());
    assertThat(benchmark.rows())
        .flatMap(Benchmark.Row::outcomes)
        .map(one -> one.verdict() + " " + one.objective())
        .containsExactly("win 150.0", "loss null", "loss 15.0", "win 10.0");
    assertThat(benchmark.contenders())
        .map(each -> each.label() + " " + each.wins() + " " + each.failed())
        .containsExactly("its own version 1 0", "version 2 1 1");
    assertThat(http.job(benchmark.rows().get(0).outcomes().get(1).jobId()).error())
        .contains("/instance/demand: is too much");
    assertThat(study(request).expect(200).as(Study.class).benchmark().rows())
        .as("its own jobs are left out")
        .hasSize(2);
  }

  @Test
  void theCommandComparesVariantsAndOptionsOnJobsByIdWithNoHeadStart() {
    publish(PluginJar.shop("varied", "1", 3));
    Job past = http.solve(order("varied", 5));
    String out =
        cli.run(
                "study",
                "benchmark",
                past.id(),
                "--with",
                "solver=scip",
                "--with",
                "variant=doubled,parameters.times=3",
                "--compare",
                "cost")
            .expect(0)
            .out();

    assertThat(out).containsPattern("\\*15 .* 45 ").containsPattern("solver=scip +1 +0 +0");
    assertThat(http.get("/v1/jobs?parent_id=" + past.id()).items(Job.class))
        .hasSize(2)
        .noneMatch(job -> "start".equals(job.foundBy()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'jobs': [ID], 'contenders': [{}]                                 | /contenders
          'jobs': [ID], 'contenders': [{}, {}]                             | /contenders/1
          'jobs': [ID], 'contenders': [{}, {'solver': 'scip'}]             | /contenders/1/solver
          'jobs': [ID], 'contenders': [{}, {'model_version': '9'}]         | /contenders/1/model_version
          'jobs': [ID], 'contenders': [{}, {'options': {'seed': 'x'}}]     | /contenders/1/options/seed
          'jobs': [ID], 'objective': 'fun', 'contenders': [{}, {'name': 'b'}] | /objective
          'jobs': [ID, ID], 'contenders': [{}, {'name': 'b'}]              | /jobs/1
          'contenders': [{}, {'name': 'b'}]                                | /jobs
          'filter': {'modle': 'x'}, 'contenders': [{}, {'name': 'b'}]      | /filter
          'filter': {'model': 'none'}, 'contenders': [{}, {'name': 'b'}]   | /filter
          """)
  void aFaultIsReportedWhereItWasWritten(String fields, String pointer) {
    Job past = http.solve(Knapsacks.random(1, 5).request());

    assertThat(
            study("{'kind': 'benchmark', " + fields.replace("ID", "'" + past.id() + "'") + "}")
                .expect(422)
                .as(Problem.class)
                .errors())
        .map(Fault::pointer)
        .containsExactly(pointer);
  }
}
