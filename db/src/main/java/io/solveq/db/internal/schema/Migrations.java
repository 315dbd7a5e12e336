package io.solveq.db.internal.schema;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.db.internal.connection.DatabaseAddress;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database to this release's schema. Safe to run twice, and from two places at once. */
public final class Migrations {
  /** The newest migration. A process refuses a database that is behind it. */
  public static final int VERSION = 6;

  private Migrations() {}

  /** Returns how many migrations were applied. */
  public static int migrate(String url, String user, String password) {
    try {
      return Flyway.configure(Migrations.class.getClassLoader())
          .dataSource(url, user, password)
          .locations("classpath:io/solveq/db/migration")
          .failOnMissingLocations(true)
          .load()
          .migrate()
          .migrationsExecuted;
    } catch (FlywayException e) {
      // Flyway's own text about a connection repeats the address, which may hold a password.
      String reason =
          e.getCause() instanceof SQLException cause ? cause.getMessage() : e.getMessage();
      throw new CannotStart(
          "cannot migrate " + new DatabaseAddress(url, user, password) + ": " + reason);
    }
  }
}
