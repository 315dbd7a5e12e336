package io.solveq.cli.access;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.stack.Installation;
import io.solveq.cli.stack.Postgres;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.db.internal.connection.SqlFailures;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which database an operator's command works on. These commands need no API and no key. */
public final class DatabaseFlag {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The data folder of a running `solveq up`. Default: the database in SOLVEQ_DB_URL, or else up's own default.")
  @Nullable Path data;

  public <T> T use(Function<Database, T> work) {
    Settings settings = Settings.fromEnvironment();
    if (data != null || settings.text(Setting.DB_URL).isEmpty()) {
      settings =
          new Settings(Postgres.settingsIn(data != null ? data : Installation.defaultData()));
    }
    DatabaseAddress address = DatabaseAddress.of(settings);
    try {
      // A server waits for a database that is away, but a person wants to be told.
      DriverManager.getConnection(address.url(), address.user(), address.password()).close();
    } catch (SQLException e) {
      throw new Refusal(Exit.FAILED, "cannot use " + address + ": " + e.getMessage());
    }
    try (Database database = Database.open(settings, 2, Database.Planning.BY_STATISTICS)) {
      return work.apply(database);
    } catch (RuntimeException e) {
      if (SqlFailures.isNotPermitted(e)) {
        throw new Refusal(
            Exit.FAILED,
            "the database role %s may not do this (%s); set SOLVEQ_DB_USER to one that may"
                .formatted(address.user(), SqlFailures.reason(e)));
      }
      throw e;
    }
  }
}
