package io.solveq.db.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.db.internal.schema.Migrations;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** One real Postgres for all of this module's tests. It ends with their JVM. */
public final class TestPostgres {
  private static final String USER = "postgres";
  private static final EmbeddedPostgres SERVER = start();
  private static final AtomicInteger CREATED = new AtomicInteger();

  private TestPostgres() {}

  /** A new database with no tables. */
  public static DatabaseAddress empty() {
    String name = "test_" + CREATED.incrementAndGet();
    try (Connection connection = SERVER.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("create database " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return new DatabaseAddress(SERVER.getJdbcUrl(USER, name), USER, "");
  }

  /** A new database with this release's schema, whose statements are planned as a worker's are. */
  public static Database migrated(int connections) {
    DatabaseAddress address = empty();
    assertThat(Migrations.migrate(address.url(), address.user(), address.password()))
        .as("Migrations.VERSION names the newest migration")
        .isEqualTo(Migrations.VERSION);
    return new Database(address, connections, Database.Planning.ONCE_BY_INDEX);
  }

  private static EmbeddedPostgres start() {
    try {
      return EmbeddedPostgres.builder()
          .setLocaleConfig("locale", "C")
          .setLocaleConfig("locale-provider", "builtin")
          .setLocaleConfig("builtin-locale", "C.UTF-8")
          .setPGStartupWait(Duration.ofMinutes(1))
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
