package io.solveq.cli.requests;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.outcome.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that alter a formulation. They add to the changes of a request file. */
final class ChangeFlags {
  @Option(
      names = "--omit",
      paramLabel = "NAME",
      description = "Leave out a constraint, or a family of them.")
  List<String> omitted = new ArrayList<>();

  @Option(
      names = "--relax",
      paramLabel = "NAME",
      description = "Let a constraint or a family be broken, as little as possible.")
  List<String> relaxed = new ArrayList<>();

  @Option(
      names = "--penalty",
      paramLabel = "KIND",
      description = "What --relax minimizes: total (default), max or count.")
  @Nullable String penalty;

  @Option(
      names = "--pin",
      paramLabel = "NAME=VALUE",
      description = "Fix a variable, such as 'pack[2]=1'.")
  List<String> pinned = new ArrayList<>();

  @Option(
      names = "--constrain",
      paramLabel = "ROW",
      description = "Add a constraint, such as 'pack[0] + pack[1] <= 1'.")
  List<String> constraints = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "NAME[=KEEP]",
      description =
          "Solve for this objective. Repeat it for stages; value=0.95 keeps that share in later ones.")
  List<String> objectives = new ArrayList<>();

  void applyTo(ObjectNode request) {
    if (penalty != null && relaxed.isEmpty()) {
      throw Refusal.badInput("--penalty goes with --relax; name what to relax");
    }
    omitted.forEach(name -> add(request).put("omit", name));
    relaxed.forEach(name -> SolveFlags.set(add(request).put("relax", name), "penalty", penalty));
    for (String given : pinned) {
      KeyValue pin = KeyValue.parseAtLast("--pin", given);
      add(request).put("pin", pin.key()).set("value", pin.value());
    }
    constraints.forEach(row -> add(request).put("constrain", row));
    if (!objectives.isEmpty()) {
      ArrayNode stages = add(request).putArray("objectives");
      objectives.forEach(given -> addStage(stages, given));
    }
  }

  private static void addStage(ArrayNode stages, String given) {
    if (given.contains("=")) {
      KeyValue stage = KeyValue.parseAtLast("--objective", given);
      stages.addObject().put("name", stage.key()).set("keep", stage.value());
    } else {
      stages.addObject().put("name", given);
    }
  }

  private static ObjectNode add(ObjectNode request) {
    if (request.hasNonNull("changes") && !request.get("changes").isArray()) {
      throw Refusal.badInput("\"changes\" must be a list, but is " + request.get("changes"));
    }
    return request.withArrayProperty("changes").addObject();
  }
}
