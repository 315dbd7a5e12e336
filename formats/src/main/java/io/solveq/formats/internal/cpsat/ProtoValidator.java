package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.AutomatonConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.TableConstraintProto;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses a model whose parts do not fit together, so that its check can rely on them. Across all
 * of the proto's messages, a field's name says what it refers to.
 */
final class ProtoValidator {
  private static final int MOST_FAULTS = 50;
  private static final long LARGEST_EXACT = 1L << 53;
  private static final Set<String> VARIABLES =
      Set.of("vars", "f_direct", "f_inverse", "index", "target");
  private static final Set<String> LITERALS =
      Set.of("literals", "enforcement_literal", "active_literals", "assumptions");
  private static final Set<String> INTERVALS = Set.of("intervals", "x_intervals", "y_intervals");

  /** Pairs of lists in one message that must have the same length. */
  private static final List<List<String>> PAIRS =
      List.of(
          List.of("vars", "coeffs"),
          List.of("tails", "heads"),
          List.of("tails", "literals"),
          List.of("intervals", "demands"),
          List.of("x_intervals", "y_intervals"),
          List.of("f_direct", "f_inverse"),
          List.of("time_exprs", "level_changes"),
          List.of("transition_tail", "transition_head"),
          List.of("transition_tail", "transition_label"));

  private final String file;
  private final CpModelProto model;
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private ProtoValidator(String file, CpModelProto model) {
    this.file = file;
    this.model = model;
  }

  /** Returns the warnings. */
  static List<String> check(InputFile file, CpModelProto model) {
    if (model.getVariablesCount() == 0) {
      throw Refusals.invalid(file.name(), "the model has no variables.");
    }
    long limit = file.limits().variables();
    Limits.check(file.name(), model.getVariablesCount(), limit, "variables", "VARIABLES");
    ProtoValidator validator = new ProtoValidator(file.name(), model);
    validator.checkMessage("", model);
    validator.checkObjectiveAndHint();
    if (!validator.faults.isEmpty()) {
      throw new BadInput(BadInput.Kind.INVALID, validator.faults);
    }
    return List.copyOf(validator.warnings);
  }

  private void checkMessage(String path, Message message) {
    require(
        message.getUnknownFields().isEmpty(),
        path.isEmpty() ? "the file" : path,
        "has fields that a CpModelProto of OR-Tools 9.15 does not. Export it with that version");
    for (List<String> pair : PAIRS) {
      FieldDescriptor first = message.getDescriptorForType().findFieldByName(pair.get(0));
      FieldDescriptor second = message.getDescriptorForType().findFieldByName(pair.get(1));
      if (first != null && second != null) {
        boolean even =
            message.getRepeatedFieldCount(first) == message.getRepeatedFieldCount(second);
        require(even, path, "needs as many " + pair.get(0) + " as " + pair.get(1));
      }
    }
    message.getAllFields().forEach((field, value) -> checkField(path, field, value));
    if (message instanceof ConstraintProto constraint) {
      checkConstraint(path, constraint);
    } else if (message instanceof IntegerVariableProto variable) {
      require(variable.getDomainCount() > 0, path, "has an empty domain. Give it bounds");
    }
  }

  private void checkField(String parent, FieldDescriptor field, Object value) {
    String path = (parent.isEmpty() ? "" : parent + ".") + field.getName();
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (field.getName().equals("domain")) {
      checkDomain(path, items);
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Message inner) {
        checkMessage(field.isRepeated() ? path + "[" + i + "]" : path, inner);
      } else if (items.get(i) instanceof Integer reference) {
        checkReference(path, field.getName(), reference);
      }
    }
  }

  private void checkDomain(String path, List<?> bounds) {
    boolean sound = bounds.size() % 2 == 0;
    for (int i = 1; i < bounds.size(); i++) {
      int order = Long.compare((Long) bounds.get(i - 1), (Long) bounds.get(i));
      sound &= order < 0 || (order == 0 && i % 2 == 1);
    }
    require(sound, path, "must be pairs of a lower and an upper bound, in rising order");
  }

  private void checkReference(String path, String field, int reference) {
    int variable = reference < 0 ? ~reference : reference;
    if (INTERVALS.contains(field)) {
      boolean known = reference >= 0 && reference < model.getConstraintsCount();
      if (!known || !model.getConstraints(reference).hasInterval()) {
        fault(path, "has " + reference + ", which is not the index of an interval constraint");
      }
    } else if (VARIABLES.contains(field) || LITERALS.contains(field)) {
      int count = model.getVariablesCount();
      if (variable >= count) {
        fault(path, "has " + reference + ", but there are only " + count + " variables");
      } else if (LITERALS.contains(field) && !isBoolean(model.getVariables(variable))) {
        fault(path, "has " + reference + ", which is not a variable of 0 or 1");
      }
    }
  }

  private static boolean isBoolean(IntegerVariableProto variable) {
    return variable.getDomainList().stream().allMatch(bound -> bound == 0 || bound == 1);
  }

  @SuppressWarnings("deprecation") // Older files still have the demands of a route.
  private void checkConstraint(String path, ConstraintProto constraint) {
    switch (constraint.getConstraintCase()) {
      case INT_DIV -> require(constraint.getIntDiv().getExprsCount() == 2, path, "needs two exprs");
      case INT_MOD -> require(constraint.getIntMod().getExprsCount() == 2, path, "needs two exprs");
      case TABLE -> {
        TableConstraintProto table = constraint.getTable();
        int width = table.getVarsCount() + table.getExprsCount();
        boolean whole =
            table.getValuesCount() == 0 || (width > 0 && table.getValuesCount() % width == 0);
        require(whole, path, "has values that do not make whole tuples");
        requireOneList(path, table.getVarsCount(), table.getExprsCount());
      }
      case AUTOMATON -> {
        AutomatonConstraintProto steps = constraint.getAutomaton();
        requireOneList(path, steps.getVarsCount(), steps.getExprsCount());
      }
      case RESERVOIR -> {
        int active = constraint.getReservoir().getActiveLiteralsCount();
        boolean even = active == 0 || active == constraint.getReservoir().getTimeExprsCount();
        require(even, path, "needs as many active_literals as time_exprs, or none");
      }
      case ROUTES -> {
        if (constraint.getRoutes().getDemandsCount() > 0) {
          warnings.add(file + ": the demands of a routes constraint are ignored, as in CP-SAT.");
        }
      }
      case DUMMY_CONSTRAINT ->
          fault(path, "is for the solver's own use. Export the model before presolve");
      default -> {}
    }
  }

  private void requireOneList(String path, int vars, int exprs) {
    require(vars == 0 || exprs == 0, path, "has both vars and exprs");
  }

  private void checkObjectiveAndHint() {
    require(
        !(model.hasObjective() && model.hasFloatingPointObjective()),
        "the model",
        "has both objective and floating_point_objective. Keep one");
    require(
        model.getObjective().getCoeffsList().stream()
            .allMatch(c -> c >= -LARGEST_EXACT && c <= LARGEST_EXACT),
        "objective.coeffs",
        "has a value beyond 2^53, which would be rounded. Scale the objective down");
    Stream<Double> scalars =
        Stream.of(
            model.getObjective().getOffset(),
            model.getObjective().getScalingFactor(),
            model.getFloatingPointObjective().getOffset());
    require(
        Stream.concat(scalars, model.getFloatingPointObjective().getCoeffsList().stream())
            .allMatch(Double::isFinite),
        "the objective",
        "has a number that is not finite");
    require(
        model.getSolutionHint().getVarsCount() == model.getSolutionHint().getValuesCount(),
        "solution_hint",
        "needs as many vars as values");
    if (!model.hasObjective() && !model.hasFloatingPointObjective()) {
      warnings.add(file + ": there is no objective, so any feasible point is optimal.");
    }
  }

  private void require(boolean holds, String path, String fault) {
    if (!holds) {
      fault(path, fault);
    }
  }

  private void fault(String path, String fault) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(Refusals.inFile(file, path + " " + fault + "."));
    }
  }
}
