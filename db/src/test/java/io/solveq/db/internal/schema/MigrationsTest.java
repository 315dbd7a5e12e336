package io.solveq.db.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.db.internal.connection.TestPostgres;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MigrationsTest {
  private final DatabaseAddress address = TestPostgres.empty();

  private int migrate() {
    return Migrations.migrate(address.url(), address.user(), address.password());
  }

  private Database open() {
    Settings settings =
        new Settings(Map.of("SOLVEQ_DB_URL", address.url(), "SOLVEQ_DB_USER", address.user()));
    return Database.open(settings, 2, Database.Planning.BY_STATISTICS);
  }

  @Test
  void twoProcessesThatMigrateAtOnceApplyEachMigrationOnce() {
    CompletableFuture<Integer> other = CompletableFuture.supplyAsync(this::migrate);

    assertThat(migrate() + other.join()).isEqualTo(Migrations.VERSION);
    assertThat(migrate()).isZero();
  }

  @Test
  void aDatabaseIsRefusedUntilItIsMigrated() {
    assertThatThrownBy(this::open)
        .isInstanceOf(CannotStart.class)
        .hasMessageContainingAll("schema version 0", "solveq migrate");

    migrate();

    try (Database database = open()) {
      assertThat(database.isReachable()).isTrue();
    }
  }

  @Test
  void aFailureNamesTheDatabaseAndNotThePasswordInItsAddress() {
    String url = address.url().replace("/test_", "/absent_") + "&password=hunter2";

    assertThatThrownBy(() -> Migrations.migrate(url, address.user(), ""))
        .isInstanceOf(CannotStart.class)
        .hasMessageContainingAll("absent_", "does not exist")
        .hasMessageNotContaining("hunter2");
  }
}
