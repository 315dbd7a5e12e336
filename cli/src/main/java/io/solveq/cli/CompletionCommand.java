package io.solveq.cli;

import io.solveq.cli.terminal.Screen;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(solveq completion)"})
final class CompletionCommand implements Runnable {
  @Override
  public void run() {
    Screen.OUT.block(AutoComplete.bash("solveq", Solveq.commandLine()));
  }
}
