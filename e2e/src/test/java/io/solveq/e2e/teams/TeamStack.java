package io.solveq.e2e.teams;

import static org.awaitility.Awaitility.await;

import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PackageStacks;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;

/**
 * A test on a stack that is set up as a team would: keys, OIDC, webhooks, traces, JSON logs,
 * retention.
 */
abstract class TeamStack {
  static Peer peer;
  static TestStack stack;
  static Database database;
  static Keys keys;

  @BeforeAll
  static void start() throws IOException {
    if (stack == null) {
      peer = new Peer();
      stack =
          TestStack.named("teams")
              .setting("SOLVEQ_AUTH", "oidc")
              .setting("SOLVEQ_OIDC_ISSUER", peer.url())
              .setting("SOLVEQ_OIDC_AUDIENCE", "solveq")
              .setting("SOLVEQ_WEBHOOK_HOSTS", peer.host())
              .setting("SOLVEQ_OTLP_ENDPOINT", peer.url())
              .setting("SOLVEQ_OIDC_ROLES_CLAIM", "roles")
              .setting("SOLVEQ_PROXY_IDLE_SECONDS", "1")
              .setting("SOLVEQ_LOG_FORMAT", "json")
              .setting("SOLVEQ_RETENTION_DAYS", "30")
              .start();
      database = new Database(DatabaseAddress.of(new Settings(stack.settings())), 2);
      keys = new Keys(database);
      PackageStacks.afterPackageOf(
          TeamStack.class,
          () -> {
            database.close();
            stack.close();
            peer.close();
            stack = null;
          });
    }
  }

  static Http bearing(String token) {
    return stack.http().with("Authorization", "Bearer " + token);
  }

  static Http as(String tenant, Role role) {
    return bearing(keys.create(tenant, role, null).key());
  }

  static org.awaitility.core.ConditionFactory patiently() {
    return await().atMost(Duration.ofSeconds(60));
  }
}
