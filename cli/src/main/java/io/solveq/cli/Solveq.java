package io.solveq.cli;

import io.solveq.cli.serve.UpCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "solveq",
    mixinStandardHelpOptions = true,
    subcommands = {UpCommand.class})
public final class Solveq {
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Solveq())
            .setExecutionExceptionHandler(
                (e, c, p) -> {
                  System.err.println("solveq: " + e.getMessage());
                  return 1;
                })
            .execute(args));
  }
}
