package io.solveq.cli.serve;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.db.internal.schema.Migrations;
import picocli.CommandLine.Command;

@Command(
    name = "migrate",
    description = "Bring the schema of your own Postgres up to date.",
    footer = {
      "%nIt reads SOLVEQ_DB_URL, SOLVEQ_DB_USER and SOLVEQ_DB_PASSWORD.",
      "%nExample:",
      "  SOLVEQ_DB_URL=jdbc:postgresql://db:5432/solveq solveq migrate"
    })
public final class MigrateCommand implements Runnable {
  @Override
  public void run() {
    DatabaseAddress address = DatabaseAddress.of(Settings.fromEnvironment());
    try {
      int applied = Migrations.migrate(address.url(), address.user(), address.password());
      Screen.OUT.line("The schema is up to date, after ", Figures.count(applied, "migration"), ".");
    } catch (CannotStart e) {
      throw new Refusal(Exit.FAILED, String.valueOf(e.getMessage()));
    }
  }
}
