package io.solveq.e2e.versions;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.common.Job;
import io.solveq.common.ModelInfo;
import io.solveq.common.ModelVersion;
import io.solveq.common.VariableValue;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A past run never changes. */
class PastJobsTest extends PublishingStack {
  private static final List<String> ROUTES =
      List.of(
          "",
          "/input",
          "/log",
          "/solutions",
          "/solution",
          "/solution?format=text",
          "/solution?format=csv",
          "/solution?format=xlsx",
          "/solution?format=sol",
          "/solution?format=views",
          "/solutions/1?format=sol",
          "/variables",
          "/constraints",
          "/formulation",
          "/formulation?format=lp");

  private static Map<String, String> everyRoute(Http http, Job job) {
    return ROUTES.stream()
        .collect(
            Collectors.toMap(
                route -> route,
                route ->
                    new String(
                        http.get("/v1/jobs/" + job.id() + route).expect(200).bytes(),
                        StandardCharsets.ISO_8859_1)));
  }

  private Reply get(Job job, String route) {
    return http.get("/v1/jobs/" + job.id() + route);
  }

  @Test
  void underLoadEachJobsAnswerAndDownloadsAreThoseOfTheBuildThatItRecords() throws Exception {
    Map<String, Double> prices =
        new HashMap<>(Map.of(drop("busy", PluginJar.separateShop("busy", "1", 23)), 23.0));
    List<Job> jobs = new CopyOnWriteArrayList<>();
    AtomicBoolean going = new AtomicBoolean(true);
    List<CompletableFuture<Void>> load =
        stack.apis().stream()
            .map(
                api ->
                    CompletableFuture.runAsync(
                        () -> {
                          while (going.get() && jobs.size() < 5000) {
                            jobs.add(api.http().solve(order("busy", 7)));
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    try {
      patiently().until(() -> jobs.size() >= 4);
      String second = drop("busy", PluginJar.separateShop("busy", "1", 17));
      prices.put(second, 17.0);
      assertThat(stack.apis())
          .allMatch(api -> second.equals(api.http().solve(order("busy", 7)).modelDigest()));
      patiently()
          .until(() -> jobs.stream().filter(job -> second.equals(job.modelDigest())).count() >= 4);
    } finally {
      going.set(false);
    }
    load.forEach(CompletableFuture::join);

    assertThat(jobs).map(Job::modelVersion).containsOnly("1");
    assertThat(jobs).map(Job::modelDigest).hasSameElementsAs(prices.keySet());
    for (Job job : jobs) {
      long price = Math.round(prices.get(job.modelDigest()));
      assertThat(job.objective()).isEqualTo(7.0 * price);
      assertThat(get(job, "/solution?format=sol").text())
          .startsWith("# Objective value = " + 7 * price + "\n");
      assertThat(get(job, "/formulation?format=lp").text()).contains(price + " buy");
    }
  }

  @Test
  void everyRouteGivesTheSameBytesAfterANewVersionItsRemovalAndARestart() throws IOException {
    drop("kept", PluginJar.separateShop("kept", "1", 3));
    Job job = http.solve(order("kept", 5));
    Map<String, String> before = everyRoute(http, job);

    drop("kept", PluginJar.separateShop("kept", "2", 4));
    assertThat(http.solve(order("kept", 5)).objective()).isEqualTo(20);
    assertThat(everyRoute(http, job)).isEqualTo(before);

    Files.delete(FOLDER.resolve("kept.jar"));
    cli.run("retire", "kept").expect(0);
    stack.stop();
    stack.start();
    assertThat(everyRoute(stack.apis().get(1).http(), job)).isEqualTo(before);
    assertThat(http.post("/v1/jobs", order("kept", 5)).expect(422).text()).contains("retired");
    assertThat(http.get("/v1/models").items(ModelInfo.class))
        .noneMatch(model -> model.name().equals("kept"));
    assertThat(http.get("/v1/models/kept/versions").items(ModelVersion.class)).hasSize(2);
  }

  @Test
  void aBundledModelThatHasChangedServesWhatWasStoredAndSaysWhyTheRestIsMissing() {
    Knapsacks knapsack = Knapsacks.random(3, 8);
    Job job = http.solve(knapsack.request());
    assertThat(get(job, "/solution?format=sol").header("Solveq-Notice")).isNull();
    execute("update jobs set fingerprint = 'of an earlier release' where id = ?", job.id());

    assertServesOnlyWhatWasStored(job, "another formulation");
  }

  @Test
  void aSolutionThatReadsTheClockIsServedAsItWasStored() {
    String dated =
        """
        package com.example.shop;
        public class Dated extends Shop {
          public Bill solution(Order order, io.solveq.modeling.Var buy, io.solveq.modeling.Values values) {
            return new Bill(java.util.List.of(new Line("at " + System.nanoTime(), 1, 1)), "");
          }
        }""";
    publish(
        PluginJar.shop("dated", "1", 3)
            .and(PluginJar.of(dated))
            .with(PluginJar.SERVICES, "com.example.shop.Dated"));
    Job job = http.solve(order("dated", 5));
    String stored = get(job, "/solution").json().requiredAt("/solution/lines/0/item").asText();

    Reply table = get(job, "/solution?format=csv&table=lines").expect(200);
    assertThat(table.text()).contains(stored);
    assertThat(table.header("Solveq-Notice")).contains("another solution");
    get(job, "/solution?format=views").expect(409);
    get(job, "/constraints").expect(200);
  }

  @Test
  void aPluginJobOfTheFirstReleaseIsRebuiltOnlyByABuildThatGivesItsObjective() {
    String own = publish(PluginJar.shop("former", "1", 3));
    Job job = http.solve(order("former", 5));
    String export = get(job, "/formulation").expect(200).text();
    publish(PluginJar.shop("former", "2", 3));
    execute(
        "update jobs set model_digest = null, fingerprint = null, predates_versions = true where id = ?",
        job.id());
    execute("delete from model_versions where digest = ?", own);
    assertServesOnlyWhatWasStored(job, "Release 0.1.0 stored no jars");

    publish(PluginJar.shop("former", "1", 4));
    assertServesOnlyWhatWasStored(job, "another objective");

    publish(PluginJar.shop("former", "1", 3));
    assertThat(get(job, "/formulation").expect(200).text()).isEqualTo(export);
  }

  private void assertServesOnlyWhatWasStored(Job job, String reason) {
    Reply sol = get(job, "/solution?format=sol").expect(200);
    assertThat(sol.text()).startsWith("# Objective value = " + Math.round(job.objective()) + "\n");
    assertThat(sol.header("Solveq-Notice")).contains(reason);
    assertThat(get(job, "/solution?format=csv").expect(200).header("Solveq-Notice"))
        .contains(reason);
    Reply variables = get(job, "/variables").expect(200);
    assertThat(variables.json().path("notice").asText()).contains(reason);
    assertThat(variables.items(VariableValue.class))
        .isNotEmpty()
        .allMatch(one -> one.value() != 0 && one.kind().equals("unknown"));
    for (String route : List.of("/constraints", "/formulation", "/solution?format=views")) {
      assertThat(get(job, route).expect(409).text()).contains(reason);
    }
  }

  @Test
  void aJobDoesNotGoOnFromWhatItFoundForAnotherFormulation() {
    Job job = http.solve(Knapsacks.random(4, 8).request());
    execute(
        "update jobs set state = 'queued', termination = null, finished_at = null, fingerprint = 'of an earlier release' where id = ?",
        job.id());

    assertThat(http.awaitEnd(job.id()).error()).contains("another formulation", "Rerun it");
  }
}
