package io.solveq.modeling.testing;

import io.solveq.common.internal.input.BadInput;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variant;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.AuthoredBuild;
import io.solveq.modeling.internal.building.AuthoredModel;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Breach;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Builds a model in a unit test, with no server and no solver, and tries values against one
 * constraint at a time. It uses the checker that the service uses, and throws {@link
 * AssertionError}, so it works with any test framework.
 */
public final class ModelTester<I, C, S> {
  private final AuthoredBuild<I, C, S> build;
  private final List<String> log = new ArrayList<>();

  private ModelTester(AuthoredModel<I, C, S> model, I instance, Variant<I, C> variant) {
    List<String> faults = faults(instance);
    if (!faults.isEmpty()) {
      throw new AssertionError("The instance is not valid: " + String.join("; ", faults));
    }
    build = model.build(instance, variant, log::add);
  }

  /** Builds the default variant. */
  public static <I, C, S> ModelTester<I, C, S> of(Model<I, C, S> model, I instance) {
    AuthoredModel<I, C, S> authored = new AuthoredModel<>(model);
    String name = authored.contents().variants().keySet().iterator().next();
    return new ModelTester<>(authored, instance, authored.variant(name, RecordJson.object()));
  }

  /** Builds the given variant. */
  public static <I, C, S> ModelTester<I, C, S> of(
      Model<I, C, S> model, I instance, Variant<I, C> variant) {
    return new ModelTester<>(new AuthoredModel<>(model), instance, variant);
  }

  /** What a user who sent this instance would be told, each fault behind its pointer. */
  public static List<String> faults(Object instance) {
    try {
      RecordBinder.bind(RecordJson.tree(instance), instance.getClass(), "");
      return List.of();
    } catch (BadInput refused) {
      return refused.faults().stream()
          .map(fault -> fault.pointer() + " " + fault.detail())
          .toList();
    }
  }

  /** What the model's {@code formulate} returned, with its variables. */
  public C core() {
    return build.core();
  }

  /** The lines of the build log. */
  public List<String> log() {
    return List.copyOf(log);
  }

  /** A variable left out takes its computed value, if it has one, or else its bound nearest 0. */
  public Trial<S> given(Map<Var, ? extends Number> values) {
    return new Trial<>(build, build.draft().complete(values));
  }

  /** As {@link #given}, by names such as {@code pack[2]}. */
  public Trial<S> givenNamed(Map<String, ? extends Number> values) {
    Map<String, Var> variables = new HashMap<>();
    for (int column = 0; column < build.program().columns().size(); column++) {
      Var variable = build.draft().variable(column);
      variables.put(variable.name(), variable);
    }
    Map<Var, Number> found = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (!variables.containsKey(name)) {
            throw unknown("variable", name, variables.keySet());
          }
          found.put(variables.get(name), value);
        });
    return given(found);
  }

  private static IllegalArgumentException unknown(String what, String name, Set<String> known) {
    return new IllegalArgumentException(
        "There is no %s %s.%s".formatted(what, name, Suggestions.didYouMean(name, known)));
  }

  /** A value for every variable. A constraint's name is a family's, or one member's. */
  public static final class Trial<S> {
    private final AuthoredBuild<?, ?, S> build;
    private final double[] values;
    private final List<Breach> breaches;

    private Trial(AuthoredBuild<?, ?, S> build, double[] values) {
      this.build = build;
      this.values = values;
      breaches =
          Checker.check(build.program(), values, Tolerances.DEFAULT, Integer.MAX_VALUE).breaches();
    }

    /** Fails if the values break the constraint. */
    public Trial<S> assertAccepts(String constraint) {
      return assertNone(breachesOf(constraint), constraint + " should accept the values");
    }

    /** Fails unless the values break the constraint, or some member of its family. */
    public Trial<S> assertRejects(String constraint) {
      if (breachesOf(constraint).isEmpty()) {
        throw new AssertionError(constraint + " should reject the values, but accepts them");
      }
      return this;
    }

    /** Every constraint, bound and integrality holds. */
    public Trial<S> assertFeasible() {
      return assertNone(breaches, "The values should be feasible");
    }

    /** The value of an objective that the formulation defines. */
    public double valueOf(Objective objective) {
      return build.draft().values(values).of(objective);
    }

    /** The solution that these values give, in the model's own terms. */
    public S solution() {
      return build.solution(values, solution -> solution);
    }

    private Trial<S> assertNone(List<Breach> found, String expectation) {
      if (!found.isEmpty()) {
        throw new AssertionError(expectation + ", but " + found.stream().limit(10).toList());
      }
      return this;
    }

    private List<Breach> breachesOf(String constraint) {
      Program program = build.program();
      List<Label> all =
          IntStream.range(0, program.constraintCount()).mapToObj(program::constraintLabel).toList();
      if (all.stream().noneMatch(label -> isNamed(label, constraint))) {
        Set<String> names = new HashSet<>();
        all.forEach(label -> Collections.addAll(names, label.family(), label.name()));
        throw unknown("constraint", constraint, names);
      }
      return breaches.stream()
          .filter(breach -> breach.kind() == Breach.Kind.ROW || breach.kind() == Breach.Kind.RULE)
          .filter(breach -> isNamed(breach.label(), constraint))
          .toList();
    }

    /** A fragment's name stands for all of its constraints. */
    private static boolean isNamed(Label label, String name) {
      return label.name().equals(name)
          || label.family().equals(name)
          || label.family().startsWith(name + ".");
    }
  }
}
