package io.solveq.db.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.JobState;
import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.instances.Upload;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmissionsTest {
  @AutoClose private static final Database DATABASE = TestPostgres.migrated(2);

  private final String tenant = UUID.randomUUID().toString();
  private final Jobs jobs = new Jobs(DATABASE);

  private static Upload upload(byte[]... contents) {
    return Upload.of(
        IntStream.range(0, contents.length)
            .mapToObj(
                i ->
                    new Upload.Part(
                        "file" + i,
                        contents[i].length,
                        () -> new ByteArrayInputStream(contents[i])))
            .toList());
  }

  private static UUID store(String tenant, Upload upload, @Nullable String key) {
    NewJob.Request request =
        new NewJob.Request(
            null,
            "m",
            "1",
            null,
            null,
            "v",
            Json.MAPPER.createObjectNode(),
            Json.read("{}", Options.class),
            List.of(),
            null,
            Map.of(),
            0,
            "default");
    InstanceRef instance = new InstanceRef(tenant, upload.hash(), upload.names());
    NewJob.Origin origin = new NewJob.Origin(null, null, key, null);
    return new Submissions(DATABASE)
        .store(new NewJob(UUID.randomUUID(), request, instance, upload, null, origin, List.of()))
        .job()
        .id();
  }

  private List<String> storedHashes() {
    String sql = "select hash from instances where tenant = ?";
    return DATABASE
        .jdbi()
        .withHandle(handle -> handle.select(sql, tenant).mapTo(String.class).list());
  }

  @Test
  void aKeyNamesOneJobOfEachTenant() {
    UUID first = store(tenant, upload(new byte[1]), "key");

    assertThat(store(tenant, upload(new byte[1]), "key")).isEqualTo(first);
    assertThat(store("other", upload(new byte[1]), "key")).isNotEqualTo(first);
  }

  @Test
  void anotherTenantNeitherFindsNorCancelsAJob() {
    UUID id = store(tenant, upload(new byte[1]), null);

    assertThat(jobs.find("other", id)).isEmpty();
    assertThat(jobs.cancel("other", id)).isEmpty();
    assertThat(jobs.find(tenant, id).orElseThrow().job().state()).isEqualTo(JobState.QUEUED);
  }

  @Test
  void filesThatAreStoredInPartsComeBackByteForByte(@TempDir Path folder) {
    byte[] large = new byte[3 << 20];
    new Random(1).nextBytes(large);
    byte[] small = {1, 2, 3};
    Upload upload = upload(large, small);
    store(tenant, upload, null);

    List<JobSpec.PipedFile> files =
        new Instances(DATABASE)
            .fetch(new InstanceRef(tenant, upload.hash(), upload.names()), folder);

    assertThat(Path.of(files.get(0).path())).hasBinaryContent(large);
    assertThat(files.get(1).content()).isEqualTo(small);
  }

  @Test
  void anInstanceIsStoredOnceAndGoesWithItsLastJob() {
    Upload upload = upload(new byte[1]);
    UUID first = store(tenant, upload, null);
    UUID second = store(tenant, upload, null);

    jobs.cancel(tenant, first);
    jobs.delete(tenant, first);
    jobs.delete(tenant, second);
    assertThat(jobs.find(tenant, first)).isEmpty();
    assertThat(jobs.find(tenant, second)).as("a job that has not ended stays").isPresent();
    assertThat(storedHashes()).containsExactly(upload.hash());

    jobs.cancel(tenant, second);
    jobs.delete(tenant, second);
    assertThat(storedHashes()).isEmpty();
  }
}
