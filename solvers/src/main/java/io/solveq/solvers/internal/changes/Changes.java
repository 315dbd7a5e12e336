package io.solveq.solvers.internal.changes;

import io.solveq.common.Change;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a job's changes on a copy of its formulation. */
public final class Changes {
  private final Program strict;
  private final NameDirectory variables;
  private final RequestFaults faults = new RequestFaults();
  private final List<Requirement> requirements = new ArrayList<>();
  private final Map<Integer, Double> pins = new LinkedHashMap<>();
  private final BitSet waived = new BitSet();
  private final SortedMap<Integer, Relaxation.Penalty> relaxed = new TreeMap<>();
  private final Set<Relaxation.Penalty> penaltyOrder = new LinkedHashSet<>();

  private Changes(Program original) {
    this.strict = original.copy();
    this.variables = NameDirectory.ofVariables(strict);
  }

  /**
   * Where two changes disagree, the later one wins.
   *
   * @throws BadInput with every fault, at pointers below {@code /changes}
   */
  public static ChangedProgram apply(Program original, List<Change> changes) {
    return changes.isEmpty()
        ? new ChangedProgram(original, original, new BitSet(), List.of())
        : new Changes(original).make(changes);
  }

  /** What is added comes first, so that it can be omitted or relaxed by name too. */
  private ChangedProgram make(List<Change> changes) {
    faults.checkEach(changes, this::add);
    addPins();
    NameDirectory constraints = NameDirectory.ofConstraints(strict);
    faults.checkEach(changes, (change, i) -> waive(change, "/changes/" + i, constraints));
    faults.throwIfAny();
    if (!waived.isEmpty()) {
      strict
          .impliedFamilies()
          .forEach(family -> Arrays.stream(constraints.find(family)).forEach(waived::set));
    }
    waived.stream()
        .mapToObj(constraints::label)
        .forEach(label -> requirements.removeIf(kept -> kept.label().equals(label)));
    return new ChangedProgram(waived.isEmpty() ? strict : loosened(), strict, waived, requirements);
  }

  private void add(Change change, int position) {
    String pointer = "/changes/" + position;
    requireOneKind(change, pointer);
    if (change.pin() != null) {
      pin(change.pin(), change.value(), pointer);
    } else if (change.constrain() != null) {
      Label label = Label.of("constrain", List.of(Integer.toString(position)));
      NameResolver terms = new NameResolver(strict, variables, pointer + "/constrain");
      Requirement added =
          change.limit() == null
              ? new ConstraintParser(change.constrain(), terms).parse(label)
              : limited(change.limit(), terms, label);
      Programs.constrain(strict, label, added.formula(), added.lower(), added.upper());
      if (terms.usedAnObjective()) {
        requirements.add(added);
      }
    } else if (change.objectives() != null) {
      List<Stage> stages =
          ObjectiveChanges.stages(change.objectives(), strict, pointer + "/objectives");
      strict.stages().clear();
      strict.stages().addAll(stages);
    }
  }

  private static Requirement limited(Change.Limit limit, NameResolver terms, Label label) {
    Quantity objective = terms.named(limit.objective());
    boolean atMost = limit.sense() == ObjectiveSense.MINIMIZE;
    return new Requirement(
        label,
        objective.formula(),
        objective.measure(),
        atMost ? -Programs.INFINITY : limit.value(),
        atMost ? limit.value() : Programs.INFINITY);
  }

  private static void requireOneKind(Change change, String pointer) {
    long kinds =
        Stream.of(
                change.omit(),
                change.relax(),
                change.pin(),
                change.constrain(),
                change.objectives())
            .filter(Objects::nonNull)
            .count();
    if (kinds != 1) {
      throw BadInput.invalid(
          pointer, "must have exactly one of omit, relax, pin, constrain and objectives");
    } else if (change.value() != null && change.pin() == null) {
      throw BadInput.invalid(pointer + "/value", "goes only with pin. Leave it out");
    } else if (change.penalty() != null && change.relax() == null) {
      throw BadInput.invalid(pointer + "/penalty", "goes only with relax. Leave it out");
    } else if (change.limit() != null && !change.limit().toString().equals(change.constrain())) {
      throw BadInput.invalid(
          pointer + "/limit",
          "says " + change.limit() + ", but constrain does not. Leave limit out");
    }
  }

  private void pin(String name, @Nullable Double value, String pointer) {
    int[] columns = variables.require(name, pointer + "/pin");
    if (value == null || !Double.isFinite(value)) {
      throw BadInput.invalid(pointer + "/value", "is required: the number to pin " + name + " to");
    }
    for (int column : columns) {
      if (strict.columns().kind(column).isInteger() && !Programs.isWhole(value)) {
        throw BadInput.invalid(
            pointer + "/value",
            "must be a whole number, as %s is, but is %s"
                .formatted(variables.label(column).name(), ProgramText.number(value)));
      }
      pins.put(column, value);
    }
  }

  /** A pin is a row, so that one outside its variable's bounds is a conflict that can be named. */
  private void addPins() {
    Names names = column -> Label.of("pin", List.of(variables.label(column).name()));
    pins.forEach(
        (column, value) -> strict.rows().add(names, column, Linear.column(column), value, value));
  }

  private void waive(Change change, String pointer, NameDirectory constraints) {
    String name = change.omit() != null ? change.omit() : change.relax();
    if (name == null) {
      return;
    }
    String field = pointer + (change.omit() != null ? "/omit" : "/relax");
    if (constraints.find(name).length == 0 && variables.find(name).length > 0) {
      throw BadInput.invalid(
          field, name + " is a variable, not a constraint. To fix its value, use pin");
    }
    int[] members = withParts(constraints.require(name, field), constraints);
    Arrays.stream(members).forEach(waived::set);
    if (change.omit() != null) {
      Arrays.stream(members).forEach(relaxed::remove);
      return;
    }
    Relaxation.Penalty penalty = Relaxation.Penalty.named(change.penalty(), pointer + "/penalty");
    penaltyOrder.add(penalty);
    for (int member : members) {
      if (!Relaxation.canRelax(strict.constraint(member))) {
        throw BadInput.invalid(
            field,
            constraints.label(member).name()
                + " is not an equation or inequality, so it cannot be missed by an amount. Use omit");
      }
      relaxed.put(member, penalty);
    }
  }

  private int[] withParts(int[] members, NameDirectory constraints) {
    if (strict.wholes().isEmpty()) {
      return members;
    }
    Set<Label> named =
        Arrays.stream(members).mapToObj(constraints::label).collect(Collectors.toSet());
    IntStream parts =
        IntStream.range(0, constraints.size())
            .filter(any -> named.contains(strict.wholes().get(constraints.label(any))));
    return IntStream.concat(Arrays.stream(members), parts).distinct().toArray();
  }

  private Program loosened() {
    Program program = ChangedProgram.inForce(strict, waived);
    program.objectives().putAll(strict.objectives());
    program.expressions().putAll(strict.expressions());
    program.hints().putAll(strict.hints());
    penaltyOrder.retainAll(relaxed.values());
    for (Relaxation.Penalty penalty : penaltyOrder) {
      Relaxation relaxation = new Relaxation(strict, program, penalty);
      relaxed.keySet().stream().filter(m -> relaxed.get(m) == penalty).forEach(relaxation::add);
      String name = penaltyOrder.size() == 1 ? "violation" : "violation_" + penalty;
      while (program.objectives().containsKey(name)) {
        name = "relaxed_" + name;
      }
      NamedObjective violation = relaxation.objective(name);
      program.objectives().put(name, violation);
      program.stages().add(new Stage(violation, 1));
    }
    program.stages().addAll(strict.stages());
    return program;
  }
}
