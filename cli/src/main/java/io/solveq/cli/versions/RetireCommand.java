package io.solveq.cli.versions;

import io.solveq.cli.access.DatabaseFlag;
import io.solveq.cli.remote.Service;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.ServiceCall;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "retire",
    description = "Have a published model take no new jobs.",
    footer = {
      "%nIts queued jobs still run, and its history stays.",
      "%nExample:",
      "  solveq retire roster"
    })
public final class RetireCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A published model.")
  String name = "";

  @Mixin DatabaseFlag database = new DatabaseFlag();

  @Option(
      names = "--text",
      description =
          "It is your tenant's own, in MathProg: go through the service, and not the database.")
  boolean text;

  @Override
  public void run() {
    if (text) {
      Service.connect().bytes(ServiceCall.delete("models", name));
    } else if (!database.use(db -> new Publications(db, ModelVersions.EVERYONE).retire(name))) {
      throw RollbackCommand.notPublished(name);
    }
    Screen.OUT.line(
        name, " is retired. `solveq rollback ", name, text ? " --text" : "", "` brings it back.");
  }
}
