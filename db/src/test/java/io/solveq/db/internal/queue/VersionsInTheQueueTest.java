package io.solveq.db.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.Job;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.DescribedModel;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.common.internal.versions.ModelDescription;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.OldPluginJobs;
import io.solveq.db.internal.models.Publications;
import io.solveq.db.internal.models.StoredVersion;
import io.solveq.db.internal.models.UnusedVersions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which version is current, which are kept, and which worker may run their jobs. */
class VersionsInTheQueueTest {
  @AutoClose private static final Database DATABASE = TestPostgres.migrated(4);

  @TempDir Path folder;

  private final String name = "m" + UUID.randomUUID();
  private final QueueFixture queue = new QueueFixture(DATABASE);
  private final Publications publications = new Publications(DATABASE, ModelVersions.EVERYONE);
  private final ModelVersions versions = new ModelVersions(DATABASE, "a");

  /** The first word is the version, and each word a jar's content. */
  private DescribedModel build(String words) throws IOException {
    List<ModelFile> jars = new ArrayList<>();
    for (String word : words.split(" ")) {
      jars.add(ModelFile.of(Files.writeString(folder.resolve(word), name + word)));
    }
    ModelInfo info =
        new ModelInfo(name, words.substring(0, 1), null, false, "", List.of(), List.of());
    return new DescribedModel(
        new ModelSource(name, jars),
        new ModelDescription(info, Json.MAPPER.createObjectNode(), List.of(), Map.of()));
  }

  private String publish(String words) throws IOException {
    return publications.publish(List.of(build(words))).get(0).source().digest();
  }

  private Publications.Offered appears(String words) throws IOException {
    return publications.offer(build(words), null);
  }

  private Publications.Offered foundAtStart(String words) throws IOException {
    return publications.offer(build(words), Instant.EPOCH);
  }

  private String chosen(String version, String digest) {
    return String.join(
        " ", versions.find(new ModelChoice(name, version, digest)).orElseThrow().fileNames());
  }

  private void removeUnused() {
    new UnusedVersions(DATABASE).removeOlderThan(Duration.ZERO);
  }

  @Test
  void aRestartWithAnOldFolderChangesNothingButPuttingAnOldJarBackDoes() throws IOException {
    foundAtStart("1");
    assertThat(foundAtStart("2")).isEqualTo(Publications.Offered.PUBLISHED);
    assertThat(foundAtStart("1")).isEqualTo(Publications.Offered.STALE);
    assertThat(foundAtStart("1 library")).isEqualTo(Publications.Offered.STALE);
    assertThat(chosen(null, null)).isEqualTo("2");
    appears("1");
    assertThat(chosen(null, null)).isEqualTo("1");
  }

  @Test
  void noFolderUndoesARollbackEvenOnceRetentionHasRemovedTheVersion() throws IOException {
    String first = publish("1");
    appears("2");
    publications.use(versions.get(first));
    removeUnused();

    assertThat(versions.of(name, 0, 9)).hasSize(1);
    assertThat(List.of(appears("2"), foundAtStart("2"), appears("2 library")))
        .containsOnly(Publications.Offered.SET_ASIDE);
    assertThat(foundAtStart("0")).isEqualTo(Publications.Offered.STALE);
    assertThat(chosen(null, null)).isEqualTo("1");
    appears("3");
    assertThat(chosen(null, null)).isEqualTo("3");
    publish("2");
    assertThat(chosen(null, null)).isEqualTo("2");
  }

  @Test
  void aRetiredModelComesBackOnlyByANewBuild() throws IOException {
    appears("1");
    publications.retire(name);

    assertThat(List.of(foundAtStart("1"), appears("1 library")))
        .containsOnly(Publications.Offered.SET_ASIDE);
    assertThat(versions.of(name, 0, 1).get(0).retired()).isTrue();
    appears("2");
    assertThat(versions.of(name, 0, 1).get(0).retired()).isFalse();
  }

  @Test
  void publishingAnEarlierBuildAgainSetsNoneAside() throws IOException {
    for (String build : List.of("1a", "2", "1b", "2")) {
      publish(build);
    }
    assertThat(chosen("1", null)).isEqualTo("1b");
    assertThat(foundAtStart("1b")).isEqualTo(Publications.Offered.STALE);
    assertThat(appears("1b")).isEqualTo(Publications.Offered.PUBLISHED);
  }

  @Test
  void aBuildThatWasPublishedSinceARollbackMayComeBackByTheFolder() throws IOException {
    String first = publish("1");
    publish("2 library");
    publications.use(versions.get(first));
    publish("2");
    publish("3");

    assertThat(appears("2 library")).isEqualTo(Publications.Offered.SET_ASIDE);
    assertThat(appears("2")).isEqualTo(Publications.Offered.PUBLISHED);
  }

  @Test
  void aVersionMeansItsBuildThatWasCurrentLast() throws IOException {
    publish("1a");
    String second = publish("1b");
    String third = publish("1c");
    publications.use(versions.get(second));
    publish("2");

    assertThat(chosen("1", null)).isEqualTo("1b");
    assertThat(chosen(null, third.substring(0, 8))).isEqualTo("1c");
    assertThatThrownBy(() -> chosen("2", third))
        .hasMessageContaining("does not have in version \"2\"");
    assertThatThrownBy(() -> chosen(null, third.substring(0, 7))).hasMessageContaining("too short");
    assertThatThrownBy(() -> chosen("9", null)).hasMessageContaining("1 (" + third.substring(0, 8));
  }

  @Test
  void retentionRemovesOnlyWhatNothingUses() throws IOException {
    publish("1 shared");
    UUID old = queue.submit("a", 0, 1, name, null);
    makeOld(old);
    queue.submit("a", 0, 1, name, publish("2 shared"));
    publish("3 shared own");
    publish("4");
    new UnusedVersions(DATABASE).removeOlderThan(Duration.ofDays(1));
    assertThat(versions.of(name, 0, 9)).hasSize(4);
    removeUnused();

    assertThat(versions.of(name, 0, 9)).map(StoredVersion::version).containsExactly("4", "2", "1");
    assertThat(build("shared own").source().files())
        .map(
            jar ->
                DATABASE.one(
                    Integer.class, "select count(*) from jar_parts where hash = ?", jar.hash()))
        .containsExactly(1, 0);
  }

  @Test
  void aWorkerThatTrustsOnlySomeJarsPassesByTheOthers() throws IOException {
    UUID job = queue.submit("a", 0, 1, name, publish("1 library"));
    queue.trusted = build("1").source().files().stream().map(ModelFile::hash).toList();
    assertThat(queue.claim()).isNull();

    queue.trusted = build("1 library").source().files().stream().map(ModelFile::hash).toList();
    assertThat(queue.claim().job().id()).isEqualTo(job);
  }

  @Test
  void anOldPluginsJobWaitsForItsVersionEvenIfItsNameIsNowBundled() throws IOException {
    UUID job = queue.submit("a", 0, 1, name, null);
    makeOld(job);
    publish("2");
    new OldPluginJobs(DATABASE).adopt(queue.pool, null);
    assertThat(queue.offer("w", 4, Claims.ability(name, "v", "1")).claim()).isNull();

    String digest = publish("1");
    new OldPluginJobs(DATABASE).adopt(queue.pool, null);
    assertThat(
            OlderReleaseTest.claimedByOldWorker(
                DATABASE, queue.pool, Claims.ability(name, "v", "1")))
        .isEmpty();
    assertThat(queue.claim().job())
        .extracting(Job::modelDigest, claimed -> claimed.options().threads())
        .containsExactly(digest, 1);
  }

  @Test
  void anOldWorkerWithAnotherBuildOfTheSameVersionNeverClaimsItsJob() throws IOException {
    queue.submit("a", 0, 1, name, publish("1"));

    assertThat(
            OlderReleaseTest.claimedByOldWorker(
                DATABASE, queue.pool, Claims.ability(name, "v", "1")))
        .isEmpty();
  }

  private static void makeOld(UUID job) {
    DATABASE.execute(
        "update jobs set predates_versions = true, worker_level = 1, wanted_threads = 1, asked_threads = null where id = ?",
        job);
  }
}
