package io.solveq.cli.requests;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to solve and how. Each overrides its field of a request file. */
public final class SolveFlags {
  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "The model's variant. Default: its first.")
  @Nullable String variant;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "KEY=VALUE",
      description = "A parameter of the variant.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the files, such as windows-1251. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = {"-t", "--time-limit"},
      paramLabel = "TIME",
      converter = Amounts.Seconds.class,
      description = "Such as 90s, 5m or 1h30m. Default: 15m.")
  @Nullable Double timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "GAP",
      converter = Amounts.Share.class,
      description = "Stop at this relative gap, such as 1%%.")
  @Nullable Double gap;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = Solvers.class,
      description = "${COMPLETION-CANDIDATES}.")
  @Nullable String solver;

  @Option(
      names = "--confirm",
      paramLabel = "WHEN",
      completionCandidates = Confirms.class,
      description = "When a second solver confirms an optimum: ${COMPLETION-CANDIDATES}.")
  @Nullable String confirm;

  @Option(names = "--threads", paramLabel = "N", description = "How many threads the solver uses.")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "The solver's random seed.")
  @Nullable Integer seed;

  @Option(
      names = {"-O", "--option"},
      paramLabel = "KEY=VALUE",
      description = "Any other option, such as presolve=false.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--solver-parameter",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the named solver.")
  List<String> solverParameters = new ArrayList<>();

  @Mixin ChangeFlags changes = new ChangeFlags();

  public void applyTo(ObjectNode request) {
    set(request, "variant", variant);
    set(request, "encoding", encoding);
    for (String parameter : parameters) {
      KeyValue.parse("-p", parameter).setIn(KeyValue.child(request, "parameters"));
    }
    for (String option : options) {
      KeyValue.parse("--option", option).setIn(KeyValue.child(request, "options"));
    }
    for (String given : solverParameters) {
      KeyValue parameter = KeyValue.parse("--solver-parameter", given);
      KeyValue.child(KeyValue.child(request, "options"), "solver_parameters")
          .set(parameter.key(), parameter.value());
    }
    option(request, "time_limit", timeLimit);
    option(request, "relative_gap", gap);
    option(request, "solver", solver);
    option(request, "confirm", confirm);
    option(request, "threads", threads);
    option(request, "seed", seed);
    changes.applyTo(request);
  }

  static void set(ObjectNode target, String field, @Nullable Object value) {
    if (value != null) {
      target.set(field, Json.MAPPER.valueToTree(value));
    }
  }

  private static void option(ObjectNode request, String name, @Nullable Object value) {
    if (value != null) {
      set(KeyValue.child(request, "options"), name, value);
    }
  }

  static final class Confirms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of(requireNonNull(SolveOptions.rules().get("confirm")).oneOf()).iterator();
    }
  }

  static final class Solvers implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SolveOptions.SOLVERS.iterator();
    }
  }
}
