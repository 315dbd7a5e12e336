package io.solveq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SolveqTest {
  static Stream<CommandLine> commands() {
    return withSubcommands(Solveq.commandLine())
        .filter(command -> !command.getCommandName().equals("demo"));
  }

  @Test
  void everyCommandsHelpHasAnExampleAndFitsATerminal() {
    assertThat(commands().map(CommandLine::getUsageMessage))
        .allSatisfy(
            help -> {
              assertThat(help).contains("Example");
              assertThat(help.lines()).allMatch(line -> line.length() <= 80);
            });
  }

  @Test
  void everyExampleInTheHelpIsUnderstood() {
    List<String> examples =
        commands()
            .flatMap(command -> Stream.of(command.getCommandSpec().usageMessage().footer()))
            .filter(line -> line.startsWith("  solveq "))
            .map(
                line ->
                    line.formatted().substring("  solveq ".length()).replaceFirst(" [|>] .*", ""))
            .toList();

    assertThat(examples)
        .hasSizeGreaterThan(20)
        .allSatisfy(example -> assertThat(parse(example).hasSubcommand()).isTrue());
  }

  @Test
  void everyCommandIsInTheManual() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("solveq.checkout"), "docs/commands.md"));

    assertThat(commands().map(command -> command.getCommandSpec().qualifiedName()))
        .allSatisfy(name -> assertThat(manual).contains(name));
  }

  private static CommandLine.ParseResult parse(String example) {
    String[] words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(example)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toArray(String[]::new);
    return Solveq.commandLine(words).parseArgs(words);
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(SolveqTest::withSubcommands));
  }
}
