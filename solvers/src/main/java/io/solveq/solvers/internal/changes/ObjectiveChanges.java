package io.solveq.solvers.internal.changes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Change;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns an {@code objectives} change into stages. */
final class ObjectiveChanges {
  private ObjectiveChanges() {}

  static List<Stage> stages(List<Change.Goal> goals, Program program, String pointer) {
    if (goals.isEmpty()) {
      throw BadInput.invalid(pointer, "must list at least one objective");
    }
    List<Stage> stages = new ArrayList<>();
    RequestFaults faults = new RequestFaults();
    faults.checkEach(goals, (goal, i) -> stages.add(stage(goal, program, pointer + "/" + i)));
    faults.throwIfAny();
    return stages;
  }

  private static Stage stage(Change.Goal goal, Program program, String pointer) {
    double keep = requireNonNullElse(goal.keep(), 1.0);
    if (!(keep >= 0 && keep <= 1)) {
      throw BadInput.invalid(
          pointer + "/keep", "must be from 0 to 1, but is " + ProgramText.number(keep));
    }
    if (goal.name() != null && goal.weights() == null) {
      return new Stage(named(goal.name(), program, pointer + "/name"), keep);
    } else if (goal.weights() != null && goal.name() == null) {
      return new Stage(blend(new TreeMap<>(goal.weights()), program, pointer + "/weights"), keep);
    }
    throw BadInput.invalid(pointer, "must have either name or weights");
  }

  private static NamedObjective named(String name, Program program, String pointer) {
    NamedObjective objective = program.objectives().get(name);
    if (objective == null) {
      Set<String> names = program.objectives().keySet();
      throw BadInput.invalid(
          pointer,
          "there is no objective named \"%s\".%s The model has: %s"
              .formatted(name, Suggestions.didYouMean(name, names), String.join(", ", names)));
    }
    return objective;
  }

  /**
   * Each objective pulls its own way. The sum is maximized if any of them is, and those that are
   * minimized are then subtracted.
   */
  private static NamedObjective blend(
      SortedMap<String, Double> weights, Program program, String pointer) {
    List<NamedObjective> parts = new ArrayList<>();
    weights.forEach(
        (name, weight) -> {
          String place = pointer + RequestFaults.step(name);
          parts.add(named(name, program, place));
          if (!(weight >= 0 && weight < Programs.INFINITY)) {
            throw BadInput.invalid(
                place,
                "must be 0 or more, but is %s. Each objective keeps its own direction"
                    .formatted(ProgramText.number(weight)));
          }
        });
    if (weights.values().stream().noneMatch(weight -> weight > 0)) {
      throw BadInput.invalid(pointer, "must give some objective a weight above 0");
    }
    Direction sense =
        parts.stream().anyMatch(part -> part.sense() == Direction.MAXIMIZE)
            ? Direction.MAXIMIZE
            : Direction.MINIMIZE;
    parts.sort(Comparator.comparing(part -> part.sense() != sense));
    double[] signed = new double[parts.size()];
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < signed.length; i++) {
      NamedObjective part = parts.get(i);
      double weight = requireNonNull(weights.get(part.name()));
      signed[i] = part.sense() == sense ? weight : -weight;
      name.append(i == 0 ? "" : part.sense() == sense ? " + " : " - ");
      name.append(weight == 1 ? "" : ProgramText.number(weight) + " ").append(part.name());
    }
    Quantity blend =
        Quantity.weighted(
            parts.stream().map(p -> new Quantity(p.formula(), p.measure())).toList(), signed);
    return new NamedObjective(name.toString(), sense, blend.formula(), blend.measure());
  }
}
