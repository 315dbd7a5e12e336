package io.solveq.cli;

import static java.util.Objects.requireNonNull;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.stack.StackException;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.SolveqException;
import io.solveq.common.Problem;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.modeling.internal.building.ModelFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what went wrong, without a stack trace unless it is a bug, and picks the exit status. */
final class ErrorMessages {
  private static final Set<Integer> BAD_INPUT = Set.of(400, 404, 409, 413, 415, 422);

  private ErrorMessages() {}

  static int report(Exception failure) {
    if (failure instanceof ParameterException usage) {
      return misuse(usage);
    } else if (failure instanceof Refusal refusal) {
      return say(refusal.getMessage(), refusal.status());
    } else if (failure instanceof SolveqException remote) {
      return remote(remote);
    } else if (failure instanceof BadInput bad) {
      return report(Refusal.of(Exit.BAD_INPUT, "", bad.faults()));
    } else if (failure instanceof CannotStart
        || failure instanceof UnusableVersion
        || failure instanceof ModelFailure) {
      return say(failure.getMessage(), Exit.BAD_INPUT);
    } else if (failure instanceof StackException) {
      return say(failure.getMessage(), Exit.FAILED);
    } else if (failure instanceof UncheckedIOException unchecked) {
      return report(requireNonNull(unchecked.getCause()));
    } else if (failure instanceof NoSuchFileException) {
      return say(failure.getMessage() + ": no such file or folder", Exit.BAD_INPUT);
    } else if (failure instanceof AccessDeniedException) {
      return say(failure.getMessage() + ": permission denied", Exit.BAD_INPUT);
    } else if (failure instanceof IOException) {
      return say(failure.getMessage(), Exit.FAILED);
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return say("internal error: " + trace, Exit.FAILED);
  }

  private static int misuse(ParameterException usage) {
    say(usage.getMessage(), Exit.BAD_INPUT);
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      Screen.ERR.line("Did you mean ", unmatched.getSuggestions().get(0), "?");
    }
    Screen.ERR.line("See: ", usage.getCommandLine().getCommandSpec().qualifiedName(), " --help");
    return Exit.BAD_INPUT;
  }

  private static int remote(SolveqException failure) {
    Problem problem = failure.problem().orElse(null);
    if (problem == null) {
      say(failure.getMessage(), Exit.FAILED);
      Screen.ERR.line("Start a service with `solveq up`, or name yours in SOLVEQ_URL.");
      return Exit.FAILED;
    }
    int status = BAD_INPUT.contains(problem.status()) ? Exit.BAD_INPUT : Exit.FAILED;
    report(Refusal.of(status, problem.detail(), problem.errors()));
    if (problem.status() == 401) {
      Screen.ERR.line("Put your key in SOLVEQ_API_KEY.");
    }
    return status;
  }

  private static int say(@Nullable String message, int status) {
    Screen.ERR.block("solveq: " + message);
    return status;
  }
}
