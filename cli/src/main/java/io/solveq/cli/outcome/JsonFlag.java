package io.solveq.cli.outcome;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.terminal.Screen;
import picocli.CommandLine.Option;

/** The {@code --json} option. */
public final class JsonFlag {
  @Option(
      names = "--json",
      description = "Print the API's JSON, and nothing else, on standard output.")
  boolean wanted;

  public boolean isSet() {
    return wanted;
  }

  /** Prints the JSON if it was asked for, and otherwise runs {@code forPeople}. */
  public void print(JsonNode json, Runnable forPeople) {
    if (wanted) {
      Screen.OUT.json(json);
    } else {
      forPeople.run();
    }
  }
}
