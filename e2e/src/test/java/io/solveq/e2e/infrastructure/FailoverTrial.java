package io.solveq.e2e.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Postgres;
import io.solveq.cli.stack.Processes;
import io.solveq.common.Job;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Switches a primary and its synchronous standby under load. Needs pgbouncer. Not part of the
 * build.
 */
class FailoverTrial {
  @AutoClose private final TestStack stack = TestStack.named("primary").apis(0).workers(0).start();

  @AutoClose
  private final TestStack standby = TestStack.named("standby").apis(0).workers(0).build();

  @AutoClose("shutdownNow")
  private final ScheduledExecutorService load = Executors.newSingleThreadScheduledExecutor();

  private final NavigableMap<Instant, UUID> accepted = new ConcurrentSkipListMap<>();
  private final int poolerPort = Ports.free();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void submissionsSoonWorkAgainAndNoRunningJobLosesItsAttempt(boolean pooled) throws Exception {
    replicate();
    try (Neighbour pooler = pooled ? startPooler() : null) {
      String hosts =
          pooled ? Ports.LOOPBACK + ":" + poolerPort : address(stack) + "," + address(standby);
      String url = "jdbc:postgresql://" + hosts + "/postgres";
      Map<String, String> settings = Map.of("SOLVEQ_DB_URL", url, "SOLVEQ_REHEARSALS", "2");
      List.of(stack.addApi(settings).launch(), stack.addWorker(settings).launch())
          .forEach(StackNode::awaitReady);
      Http http = stack.http();
      assertThat(stack.api().log() + stack.worker().log()).doesNotContain("broke off", "ERROR");
      assertThat(http.get("/v1/jobs?format=csv").text().lines().skip(1)).isEmpty();
      Job endless =
          http.awaitJob(http.submit(Climb.endless()).id(), job -> job.objective() != null);
      load.scheduleWithFixedDelay(() -> submit(http), 0, 100, TimeUnit.MILLISECONDS);
      Neighbour.patiently().until(() -> accepted.size() > 30);

      // The old primary answers reads for longer than a lease before anyone takes writes.
      stack.postgres().stop();
      follow(stack, standby);
      Instant leasesRunOut = Instant.now().plusSeconds(12);
      Neighbour.patiently().until(() -> Instant.now().isAfter(leasesRunOut));
      List.of(stack.api(), stack.worker())
          .forEach(node -> node.http().get("/q/health/ready").expect(503));
      Instant switched = Instant.now();
      execute(standby, "select pg_promote()");
      if (pooled) {
        writePoolerSettings(standby);
        Processes.signal("HUP", List.of(pooler.process().toHandle()));
      }

      Neighbour.patiently().until(() -> accepted.tailMap(switched).size() > 120);
      load.shutdown();
      Duration away = Duration.between(switched, accepted.ceilingKey(switched));
      System.out.printf(
          "Pooled: %s. Submissions worked again after %d ms%n", pooled, away.toMillis());
      assertThat(away).isLessThan(Duration.ofSeconds(10));
      assertThat(accepted.values())
          .allMatch(id -> http.awaitEnd(id).objective() == Knapsacks.random(1, 10).optimum());
      assertThat(http.job(endless.id()).attempts()).hasSize(1);
      assertThat(http.job(endless.id()).solveTime()).isGreaterThan(20);
      if (pooled) {
        assertNoSettingReachesOtherClients(url);
      }
    }
  }

  private void assertNoSettingReachesOtherClients(String url) {
    Jdbi other = Jdbi.create(url + "?prepareThreshold=0", Postgres.USER, password());
    for (int i = 0; i < 20; i++) {
      other.useHandle(
          handle ->
              assertThat(handle.select("show enable_sort").mapTo(String.class).one())
                  .isEqualTo("on"));
    }
  }

  private void submit(Http http) {
    Reply reply = http.post("/v1/jobs", Knapsacks.random(1, 10).request());
    if (reply.status() == 202) {
      accepted.put(Instant.now(), reply.as(Job.class).id());
    }
  }

  private void replicate() throws Exception {
    execute(stack, "alter system set synchronous_standby_names = '*'");
    stack.postgres().stop();
    assertThat(
            new ProcessBuilder(
                    "cp", "-a", stack.folder() + "/postgres", standby.folder().toString())
                .start()
                .waitFor())
        .isZero();
    stack.postgres().start();
    follow(standby, stack);
  }

  private void follow(TestStack follower, TestStack leader) throws IOException {
    Path data = follower.folder().resolve("postgres/data");
    Files.createFile(data.resolve("standby.signal"));
    Files.writeString(
        data.resolve("postgresql.auto.conf"),
        "wal_retrieve_retry_interval = 200\nprimary_conninfo = 'postgresql://%s:%s@%s'\n"
            .formatted(Postgres.USER, password(), address(leader)),
        StandardOpenOption.APPEND);
    follower.postgres().start();
  }

  private Neighbour startPooler() throws IOException {
    Files.writeString(
        stack.folder().resolve("users.txt"),
        "\"%s\" \"%s\"\n".formatted(Postgres.USER, password()));
    writePoolerSettings(stack);
    // It refuses to run as root.
    return System.getProperty("user.name").equals("root")
        ? Neighbour.start(
            stack.folder(), poolerPort, "unshare", "--user", "pgbouncer", "pgbouncer.ini")
        : Neighbour.start(stack.folder(), poolerPort, "pgbouncer", "pgbouncer.ini");
  }

  private void writePoolerSettings(TestStack primary) throws IOException {
    Files.writeString(
        stack.folder().resolve("pgbouncer.ini"),
        """
        [databases]
        postgres = host=%s
        [pgbouncer]
        listen_addr = %s
        listen_port = %s
        unix_socket_dir =
        pool_mode = transaction
        auth_type = scram-sha-256
        auth_file = users.txt
        server_login_retry = 1
        """
            .formatted(address(primary).replace(":", " port="), Ports.LOOPBACK, poolerPort));
  }

  private String password() {
    return stack.settings().get("SOLVEQ_DB_PASSWORD");
  }

  private static String address(TestStack of) {
    return of.settings().get("SOLVEQ_DB_URL").split("/")[2];
  }

  private static void execute(TestStack on, String sql) throws SQLException {
    try (var connection = on.connect();
        var statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
