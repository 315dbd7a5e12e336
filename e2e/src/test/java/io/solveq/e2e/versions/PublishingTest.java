package io.solveq.e2e.versions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublishingTest extends PublishingStack {
  private Job rerun(Job parent, Map<String, ?> overrides) {
    return http.post("/v1/jobs/" + parent.id() + "/rerun?wait=60", overrides)
        .expect(200)
        .as(Job.class);
  }

  @Test
  void aRequestOrARerunChoosesItsVersionAndAStaleFolderNeverUndoesARollback() {
    Path first =
        PluginJar.separateShop("chosen", "1", 2).writeTo(elsewhere.resolve("chosen-1.jar"));
    assertThat(cli.run("publish", first).expect(0).out()).startsWith("chosen version 1 (");
    Job old = http.solve(order("chosen", 10));
    String second = drop("chosen", PluginJar.separateShop("chosen", "2", 3));

    assertThat(rerun(old, Map.of()).objective()).isEqualTo(30);
    assertThat(rerun(old, Map.of("model_digest", "parent")).modelDigest())
        .isEqualTo(old.modelDigest());
    assertThat(http.solve(order("chosen", 10).put("model_version", "1")).objective()).isEqualTo(20);
    assertThat(
            http.post("/v1/jobs", order("chosen", 10).put("model_version", "7")).expect(422).text())
        .contains("/model_version", "2 (" + second.substring(0, 8));
    assertThat(http.get("/v1/jobs?model_digest=" + second).items(Job.class)).hasSize(1);

    cli.run("rollback", "chosen").expect(0);
    stack.api().restart();
    assertThat(stack.api().log()).contains("was rolled back or retired");
    assertThat(http.solve(order("chosen", 10)).objective()).isEqualTo(20);
    assertThat(http.solve(order("chosen", 10).put("model_digest", second)).objective())
        .isEqualTo(30);
    assertThat(cli.run("models", "chosen", "--versions").expect(0).out())
        .containsPattern("(?s)\n2 .*\n1 +\\w{8} +current");
  }

  @Test
  void aRepeatedSubmissionGivesTheFirstJobAfterANewVersion() {
    publish(PluginJar.shop("repeated", "1", 2));
    Http keyed = http.with("Idempotency-Key", "repeated");
    Job first = keyed.submit(order("repeated", 1));
    publish(PluginJar.shop("repeated", "2", 3));

    assertThat(keyed.submit(order("repeated", 1)).id()).isEqualTo(first.id());
    keyed.post("/v1/jobs", order("repeated", 1).put("model_version", "2")).expect(409);
  }

  @Test
  void aPluginHasItsOwnLibrariesInTheApiAndInTheWorker() {
    publish(PluginJar.shop("stocked", "1", 2), PluginJar.libraries("own"));
    Job job = http.solve(order("stocked", 1));

    assertThat(http.post("/v1/jobs?dry_run=true", order("stocked", 1)).text())
        .contains("validated with jackson-own, lang-own");
    assertThat(http.get("/v1/jobs/" + job.id() + "/solution").text())
        .contains("\"jackson-own, lang-own\"");
  }

  @Test
  void aHalfWrittenJarIsPublishedOnceItIsWhole() throws IOException {
    byte[] jar =
        Files.readAllBytes(
            PluginJar.separateShop("slow", "1", 2).writeTo(elsewhere.resolve("slow.jar")));
    Files.write(FOLDER.resolve("slow.jar"), Arrays.copyOf(jar, jar.length / 2));
    patiently().until(() -> stack.api().log().contains("slow.jar is not a readable jar"));
    http.get("/v1/models/slow").expect(404);

    Files.write(FOLDER.resolve("slow.jar"), jar);
    patiently().until(() -> !currentDigest("slow").isEmpty());
    assertThat(http.solve(null, Http.Upload.of("monday.txt", "slow order\n4")).objective())
        .isEqualTo(8);
  }

  @Test
  void aMistakeInTheJarsPublishesNothing() {
    Path jar =
        PluginJar.shop("mute", "1", 2)
            .without(PluginJar.SERVICES)
            .writeTo(elsewhere.resolve("mute.jar"));

    assertThat(cli.run("publish", jar).expect(2).err())
        .contains("nothing was published", PluginJar.SERVICES);
  }

  @Test
  void whatAModelThrowsReachesTheUserWithItsLine() {
    publish(PluginJar.shop("faulty", "1", 2));
    ObjectNode guessing = order("faulty", 3).put("variant", "doubled");
    guessing.putObject("parameters").put("times", 1);

    assertThat(http.post("/v1/jobs", order("faulty", 13)).expect(422).text())
        .containsPattern("thirteen is unlucky, at Shop.java:\\d+");
    assertThat(
            http.post("/v1/jobs", order("faulty", 1).put("instance", "faulty order\nmany"))
                .expect(422)
                .text())
        .containsPattern("reading a file, at Shop.java:\\d+: NumberFormatException");
    assertThat(http.solve(guessing).error())
        .contains("Every solution that the method guess offered failed the check", "demand");
  }

  @Test
  void aParserThatNeverReturnsHoldsUpOnlyItsOwnModel() {
    publish(PluginJar.shop("stuck", "1", 2));
    publish(PluginJar.shop("fine", "1", 2));
    StackNode api = stack.addApi(Map.of("SOLVEQ_INSPECT_SECONDS", "8")).start();
    try {
      ObjectNode endless = order("stuck", 1).put("instance", "stuck order\nwait");
      // More than the API has threads.
      List<CompletableFuture<Reply>> replies =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> api.http().post("/v1/jobs", endless),
                          task -> new Thread(task).start()))
              .limit(70)
              .toList();
      patiently().until(() -> replies.stream().filter(CompletableFuture::isDone).count() >= 50);

      assertThat(api.http().solve(order("fine", 4)).objective()).isEqualTo(8);
      assertThat(replies)
          .map(CompletableFuture::join)
          .allMatch(reply -> reply.status() == 503 || reply.status() == 422)
          .anyMatch(reply -> reply.text().matches(".*stopped after 8 s, at Shop.java:\\d+.*"));
    } finally {
      stack.remove(api);
    }
  }

  @Test
  void aStoredJarThatWasAlteredIsNeverLoadedAndPublishingAgainRepairsIt() throws IOException {
    PluginJar jar = PluginJar.shop("altered", "1", 2);
    String digest = publish(jar);
    Job waiting = http.submit(order("altered", 1).put("pool", "nobody"));
    byte[] other =
        Files.readAllBytes(
            PluginJar.shop("altered", "1", 9).writeTo(elsewhere.resolve("other.jar")));
    execute(
        "update jar_parts set content = ? where hash = (select file_hashes[1] from model_versions where digest = ?)",
        other,
        digest);
    execute("update jobs set pool = 'default' where id = ?", waiting.id());

    assertThat(http.awaitEnd(waiting.id()).error()).contains("does not match its digest");
    assertThat(stack.apis().get(1).http().post("/v1/jobs", order("altered", 1)).expect(422).text())
        .contains("does not match its digest");
    publish(jar);
    assertThat(http.solve(order("altered", 1)).objective()).isEqualTo(2);
  }

  @Test
  void aServiceWithItsOwnRoleThatTrustsOnlyItsFolderRunsOnlyWhatBothAgreeOn() throws IOException {
    String page = Files.readString(TestStack.CHECKOUT.resolve("docs/operations.md"));
    execute(page.replaceFirst("(?s).*```sql\n(create role solveq_service.*?)```.*", "$1"));
    Path folder = Files.createDirectory(elsewhere.resolve("trusted"));
    Path jar = PluginJar.shop("guarded", "1", 2).writeTo(folder.resolve("guarded.jar"));
    Map<String, String> settings =
        Map.of(
            "SOLVEQ_DB_USER",
            "solveq_service",
            "SOLVEQ_DB_PASSWORD",
            "...",
            "SOLVEQ_TRUST_JARS",
            "folder",
            "SOLVEQ_PLUGINS",
            folder.toString(),
            "SOLVEQ_POOL",
            "guarded");
    List<StackNode> guarded = List.of(stack.addApi(settings), stack.addWorker(settings));
    try {
      stack.start();
      Http careful = guarded.get(0).http();
      assertThat(guarded.get(0).log()).contains("may not store jars");
      careful.get("/v1/models/guarded").expect(404);

      cli.run("publish", jar).expect(0);
      assertThat(careful.solve(order("guarded", 4).put("pool", "guarded")).objective())
          .isEqualTo(8);

      publish(PluginJar.shop("guarded", "2", 3));
      assertThat(careful.post("/v1/jobs", order("guarded", 4)).expect(422).text())
          .contains("SOLVEQ_TRUST_JARS");
      assertThat(http.submit(order("guarded", 4).put("pool", "guarded")).waitingReason())
          .contains("trusts only its plugin folder");
    } finally {
      guarded.forEach(stack::remove);
    }
  }
}
