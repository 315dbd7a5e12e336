package io.solveq.cli.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Service;
import io.solveq.cli.requests.Inputs;
import io.solveq.cli.requests.KeyValue;
import io.solveq.cli.requests.QueueFlags;
import io.solveq.cli.requests.SolveFlags;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.FilePart;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a study. Each kind adds its own fields. */
abstract class NewStudyCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "[MODEL] FILE", description = Inputs.HELP)
  List<String> arguments = List.of();

  @Mixin SolveFlags solve = new SolveFlags();
  @Mixin QueueFlags queue = new QueueFlags();
  @Mixin JsonFlag json = new JsonFlag();

  abstract void describe(ObjectNode study);

  @Override
  public final Integer call() {
    Inputs inputs = Inputs.of(arguments);
    solve.applyTo(inputs.request());
    queue.applyTo(inputs.request());
    ObjectNode study = around(inputs.request());
    describe(study);
    return start(Service.connect(), study, inputs.uploads(), queue, json);
  }

  static ObjectNode around(ObjectNode job) {
    ObjectNode study = Json.MAPPER.createObjectNode().set("job", job);
    study.set("name", job.get("name"));
    return study.set("webhook", job.remove("webhook"));
  }

  static int start(
      HttpTransport service,
      ObjectNode study,
      List<FilePart> files,
      QueueFlags queue,
      JsonFlag json) {
    JsonNode accepted = service.json(queue.keyed(ServiceCall.post("studies").body(study, files)));
    if (queue.detaches()) {
      json.print(accepted, () -> Screen.OUT.line(accepted.path("id").asText()));
      return Exit.DONE;
    }
    return StudyReport.print(StudyReport.follow(service, accepted), json);
  }

  @Command(
      name = "compare",
      description = "Solve each variant, and show every objective under it.",
      footer = {
        "%nExample:",
        "  solveq study compare hiking map.json --variants shortest_path,least_climb"
      })
  static final class Compare extends NewStudyCommand {
    @Option(names = "--variants", split = ",", paramLabel = "NAME", description = "Default: all.")
    List<String> variants = new ArrayList<>();

    @Override
    void describe(ObjectNode study) {
      study.put("kind", "compare");
      variants.forEach(variant -> study.withArrayProperty("variants").add(variant));
    }
  }

  @Command(
      name = "sweep",
      description = "Solve once for each combination of values.",
      footer = {"%nExample:", "  solveq study sweep request.json --grid parameters.keep=0.9,0.95"})
  static final class Sweep extends NewStudyCommand {
    @Option(
        names = "--grid",
        required = true,
        paramLabel = "FIELD=A,B",
        description = "A field of the request and its values, with commas or as a JSON list.")
    List<String> grid = new ArrayList<>();

    @Override
    void describe(ObjectNode study) {
      ObjectNode axes = study.put("kind", "sweep").putObject("grid");
      for (String given : grid) {
        KeyValue axis = KeyValue.parse("--grid", given);
        ArrayNode values = axes.withArrayProperty(axis.key());
        if (axis.value() instanceof ArrayNode list) {
          values.addAll(list);
        } else {
          Stream.of(axis.text().split(",", -1)).map(KeyValue::json).forEach(values::add);
        }
      }
    }
  }

  @Command(
      name = "pareto",
      description = "Find the trade-off between two objectives.",
      footer = {
        "%nExample:",
        "  solveq study pareto hiking map.json --objectives distance,steepness"
      })
  static final class Pareto extends NewStudyCommand {
    @Option(
        names = "--objectives",
        required = true,
        split = ",",
        paramLabel = "NAME",
        description = "The two objectives.")
    List<String> objectives = new ArrayList<>();

    @Option(
        names = "--max-points",
        paramLabel = "N",
        description = "Stop at this many, spread over the front.")
    @Nullable Integer maxPoints;

    @Override
    void describe(ObjectNode study) {
      objectives.forEach(study.put("kind", "pareto").putArray("objectives")::add);
      if (maxPoints != null) {
        study.put("max_points", maxPoints);
      }
    }
  }

  @Command(
      name = "race",
      description = "Run several sets of options at once, until the gap is reached.",
      footer = {
        "%nExample:",
        "  solveq study race plan.mps --entrant solver=highs --entrant solver=scip"
      })
  static final class Race extends NewStudyCommand {
    @Option(
        names = "--entrant",
        required = true,
        paramLabel = "OPTIONS",
        description = "One entrant: solver=scip,seed=2, or a JSON object.")
    List<String> entrants = new ArrayList<>();

    @Option(names = "--share", description = "Let the entrants take each other's best solution.")
    boolean share;

    @Override
    void describe(ObjectNode study) {
      if (share) {
        study.put("share", true);
      }
      ArrayNode all = study.put("kind", "race").putArray("entrants");
      for (String given : entrants) {
        if (KeyValue.json(given) instanceof ObjectNode whole) {
          all.add(whole);
        } else {
          ObjectNode options = all.addObject();
          Stream.of(given.split(",", -1))
              .forEach(one -> KeyValue.parse("--entrant", one).setIn(options));
        }
      }
    }
  }
}
