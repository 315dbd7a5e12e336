package io.solveq.cli;

import io.solveq.cli.access.KeysCommand;
import io.solveq.cli.access.QuotasCommand;
import io.solveq.cli.jobs.CancelCommand;
import io.solveq.cli.jobs.DeleteCommand;
import io.solveq.cli.jobs.ExplainCommand;
import io.solveq.cli.jobs.JobsCommand;
import io.solveq.cli.jobs.LogCommand;
import io.solveq.cli.jobs.RerunCommand;
import io.solveq.cli.jobs.SolutionCommand;
import io.solveq.cli.jobs.StatusCommand;
import io.solveq.cli.jobs.SubmitCommand;
import io.solveq.cli.jobs.WatchCommand;
import io.solveq.cli.local.SolveCommand;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.overview.ModelsCommand;
import io.solveq.cli.overview.WorkersCommand;
import io.solveq.cli.remote.Service;
import io.solveq.cli.serve.DemoCommand;
import io.solveq.cli.serve.MigrateCommand;
import io.solveq.cli.serve.ServerCommand;
import io.solveq.cli.serve.UnpackCommand;
import io.solveq.cli.serve.UpCommand;
import io.solveq.cli.studies.StudyCommand;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.versions.PublishCommand;
import io.solveq.cli.versions.RetireCommand;
import io.solveq.cli.versions.RollbackCommand;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code solveq} command. */
@Command(
    name = "solveq",
    header = "Solve optimization problems on a service of your own.%n",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Solveq.Version.class,
    footer = {
      "%nExamples:",
      "  solveq demo",
      "  solveq up",
      "  solveq submit plan.mps --time-limit 90s --gap 1%%",
      "  solveq models knapsack --example | solveq solve -",
      "%nSOLVEQ_URL (default http://127.0.0.1:8080) and SOLVEQ_API_KEY say where and who.",
      "Exit status: 0 solved, 1 failed or unreachable, 2 bad input, 3 no solution."
    })
public final class Solveq implements Runnable {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          UpCommand.class,
          SubmitCommand.class,
          SolveCommand.class,
          StatusCommand.class,
          WatchCommand.class,
          SolutionCommand.class,
          LogCommand.class,
          CancelCommand.class,
          RerunCommand.class,
          ExplainCommand.class,
          DeleteCommand.class,
          JobsCommand.class,
          StudyCommand.class,
          ModelsCommand.class,
          PublishCommand.class,
          RollbackCommand.class,
          RetireCommand.class,
          WorkersCommand.class,
          KeysCommand.class,
          QuotasCommand.class,
          ServerCommand.Api.class,
          ServerCommand.Worker.class,
          MigrateCommand.class,
          UnpackCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 999,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  public static void main(String[] given) {
    boolean asksForHelp = given.length > 0 && given[0].equals("help");
    String[] args =
        asksForHelp
            ? Stream.concat(Stream.of(given).skip(1), Stream.of("--help")).toArray(String[]::new)
            : given;
    int status = commandLine(args).execute(args);
    if (status == Exit.DONE && Screen.OUT.isBroken()) {
      status = Exit.FAILED;
    }
    Service.release();
    System.exit(status);
  }

  @Override
  public void run() {
    commandLine().usage(System.out, ansi());
  }

  /** Reading every command's options takes long enough to notice, so only the named one's are. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine root = new CommandLine(new Solveq());
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      root.addSubcommand(type);
    }
    arrangeHelp(root);
    return root.setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(ansi()))
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((failure, given) -> ErrorMessages.report(failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> ErrorMessages.report(failure));
  }

  private static void arrangeHelp(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    command.getSubcommands().values().forEach(Solveq::arrangeHelp);
  }

  private static Ansi ansi() {
    return Screen.OUT.hasColour() ? Ansi.ON : Ansi.OFF;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"solveq " + Solveq.class.getPackage().getImplementationVersion()};
    }
  }
}
