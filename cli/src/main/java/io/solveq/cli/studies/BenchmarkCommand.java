package io.solveq.cli.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.jobs.JobsCommand;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Service;
import io.solveq.cli.requests.KeyValue;
import io.solveq.cli.requests.QueueFlags;
import io.solveq.cli.requests.SolveFlags;
import io.solveq.client.internal.HttpTransport;
import io.solveq.common.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmark",
    description = "Run past jobs again under several versions, variants or options.",
    footer = {
      "%nExamples:",
      "  solveq study benchmark --filter model=roster --with version=1 --with version=2",
      "  solveq study benchmark 3f2a 9c1e --with solver=highs --with solver=scip -t 30s"
    })
final class BenchmarkCommand implements Callable<Integer> {
  /** Any other key is an option. */
  private static final Map<String, String> FIELDS =
      Map.of(
          "version",
          "model_version",
          "digest",
          "model_digest",
          "model_version",
          "model_version",
          "model_digest",
          "model_digest",
          "variant",
          "variant",
          "pool",
          "pool",
          "name",
          "name");

  @Parameters(paramLabel = "JOB", description = "A past job's id, the start of it, or `last`.")
  List<String> jobs = new ArrayList<>();

  @Option(
      names = "--filter",
      paramLabel = "KEY=VALUE",
      description = "Or a filter of the history, such as model=roster, since=7d or limit=20.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--with",
      required = true,
      paramLabel = "CONTENDER",
      description =
          "What differs: version=2,variant=balanced,solver=scip, or a JSON object. digest=parent is each job's own version, and {} the current.")
  List<String> contenders = new ArrayList<>();

  @Option(
      names = "--compare",
      paramLabel = "NAME",
      description = "The objective to compare. Default: each job's last.")
  @Nullable String objective;

  @Mixin SolveFlags solve = new SolveFlags();
  @Mixin QueueFlags queue = new QueueFlags();
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public Integer call() {
    ObjectNode common = Json.MAPPER.createObjectNode();
    solve.applyTo(common);
    queue.applyTo(common);
    ObjectNode study =
        NewStudyCommand.around(common).put("kind", "benchmark").put("objective", objective);
    common.remove("name");
    contenders.forEach(given -> study.withArrayProperty("contenders").add(contender(given)));
    for (String given : filters) {
      KeyValue filter = KeyValue.parse("--filter", given);
      boolean isTime = filter.key().equals("since") || filter.key().equals("until");
      study
          .withObjectProperty("filter")
          .withArrayProperty(filter.key())
          .add(isTime ? JobsCommand.time(filter.text()) : filter.text());
    }
    HttpTransport service = Service.connect();
    jobs.forEach(job -> study.withArrayProperty("jobs").add(Ids.job(service, job).toString()));
    return NewStudyCommand.start(service, study, List.of(), queue, json);
  }

  private static ObjectNode contender(String given) {
    if (KeyValue.json(given) instanceof ObjectNode whole) {
      return whole;
    }
    ObjectNode contender = Json.MAPPER.createObjectNode();
    for (String one : given.split(",", -1)) {
      KeyValue setting = KeyValue.parse("--with", one);
      if (FIELDS.containsKey(setting.key())) {
        contender.put(FIELDS.get(setting.key()), setting.text());
      } else {
        setting.setIn(
            setting.key().startsWith("parameters.")
                ? contender
                : contender.withObjectProperty("options"));
      }
    }
    return contender;
  }
}
