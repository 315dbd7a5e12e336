package io.solveq.cli.versions;

import io.solveq.cli.access.DatabaseFlag;
import io.solveq.cli.terminal.Screen;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "retire",
    description = "Have a published model take no new jobs, in the database itself.",
    footer = {
      "%nIts queued jobs still run, and its history stays.",
      "%nExample:",
      "  solveq retire roster"
    })
public final class RetireCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A published model.")
  String name = "";

  @Mixin DatabaseFlag database = new DatabaseFlag();

  @Override
  public void run() {
    if (!database.use(db -> new Publications(db, ModelVersions.EVERYONE).retire(name))) {
      throw RollbackCommand.notPublished(name);
    }
    Screen.OUT.line(name, " is retired. `solveq rollback ", name, "` brings it back.");
  }
}
