package io.solveq.db.internal.schema;

import org.flywaydb.core.Flyway;

/** Brings a database to this release's schema. Safe to run twice, and from two places at once. */
public final class Migrations {
  /** The newest migration. A process refuses a database that is behind it. */
  public static final int VERSION = 3;

  private Migrations() {}

  /** Returns how many migrations were applied. */
  public static int migrate(String url, String user, String password) {
    return Flyway.configure(Migrations.class.getClassLoader())
        .dataSource(url, user, password)
        .locations("classpath:io/solveq/db/migration")
        .failOnMissingLocations(true)
        .load()
        .migrate()
        .migrationsExecuted;
  }
}
