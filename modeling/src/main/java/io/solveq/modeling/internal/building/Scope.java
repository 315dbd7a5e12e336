package io.solveq.modeling.internal.building;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Parts;
import io.solveq.modeling.Search;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.modeling.internal.keys.KeyIndex;
import io.solveq.modeling.internal.keys.KeyParts;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.NamedRule;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formulation as the model, or one use of a fragment, sees it: under a name and a key. */
record Scope(Draft draft, String prefix, List<String> outerKey, List<String> outerDimensions)
    implements Formulation {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  @Override
  public Var binary(String name) {
    return single(name, ColumnKind.INTEGER, 1);
  }

  @Override
  public Var integer(String name) {
    return single(name, ColumnKind.INTEGER, NO_BOUND);
  }

  @Override
  public Var continuous(String name) {
    return single(name, ColumnKind.CONTINUOUS, NO_BOUND);
  }

  @Override
  public <K> Variables<K> binary(String name, Collection<K> keys) {
    return family(name, keys, ColumnKind.INTEGER, 1);
  }

  @Override
  public <K> Variables<K> integer(String name, Collection<K> keys) {
    return family(name, keys, ColumnKind.INTEGER, NO_BOUND);
  }

  @Override
  public <K> Variables<K> continuous(String name, Collection<K> keys) {
    return family(name, keys, ColumnKind.CONTINUOUS, NO_BOUND);
  }

  private Var single(String name, ColumnKind kind, double upper) {
    return new Variable(draft, draft.addColumn(group(name, true, null), 0, kind, upper));
  }

  private <K> Variables<K> family(String name, Collection<K> keys, ColumnKind kind, double upper) {
    long start = System.nanoTime();
    KeyIndex<K> index = KeyIndex.of(qualified(name), keys);
    MemberGroup group = group(name, true, index);
    int[] columns = new int[index.size()];
    Arrays.setAll(columns, member -> draft.addColumn(group, member, kind, upper));
    group.family().nanos += System.nanoTime() - start;
    return new VariableFamily<>(
        new FamilyColumns<>(draft, qualified(name), index, columns, null), null);
  }

  @Override
  public Var add(String name, Fragment fragment) {
    return fragment.build(new Scope(draft, qualified(name), outerKey, outerDimensions));
  }

  @Override
  public <K> Variables<K> each(String name, Collection<K> keys, Function<K, Fragment> fragment) {
    Variables<K> results = lazily(name, keys, fragment);
    results.all();
    return results;
  }

  @Override
  public <K> Variables<K> lazily(String name, Collection<K> keys, Function<K, Fragment> fragment) {
    String whole = qualified(name);
    KeyIndex<K> index = KeyIndex.of(whole, keys);
    List<String> dimensions = dimensions(index);
    int[] columns = new int[index.size()];
    Arrays.fill(columns, FamilyColumns.NOT_YET);
    IntFunction<Var> maker =
        member -> {
          draft.requireOpen();
          List<String> key =
              Stream.concat(outerKey.stream(), index.parts(member).stream()).toList();
          return fragment.apply(index.get(member)).build(new Scope(draft, whole, key, dimensions));
        };
    return new VariableFamily<>(new FamilyColumns<>(draft, whole, index, columns, maker), null);
  }

  @Override
  public Constraints constraint(String name, Constraint constraint) {
    MemberGroup group = group(name, false, null);
    draft.addConstraint(group, 0, constraint);
    return new Described(group, draft.program);
  }

  @Override
  public <K> Constraints constraints(
      String name, Collection<K> keys, Function<K, Constraint> rule) {
    long start = System.nanoTime();
    KeyIndex<K> index = KeyIndex.of(qualified(name), keys);
    MemberGroup group = group(name, false, index);
    for (int member = 0; member < index.size(); member++) {
      draft.addConstraint(group, member, rule.apply(index.get(member)));
    }
    group.family().nanos += System.nanoTime() - start;
    return new Described(group, draft.program);
  }

  @Override
  public Constraints lazyConstraints(String name, Function<Values, Collection<Constraint>> broken) {
    return reviewed(name, new AuthorsReviews(draft, qualified(name)).lazy(broken));
  }

  @Override
  public Constraints check(String name, Function<Values, List<String>> faults) {
    return reviewed(name, new AuthorsReviews(draft, qualified(name)).check(faults));
  }

  private Constraints reviewed(String name, AuthorsRule rule) {
    MemberGroup group = group(name, false, null);
    group.family().count++;
    group.family().sample = new NamedRule(group, 0, rule);
    draft.program.addRule(group, 0, rule);
    return new Described(group, draft.program);
  }

  private MemberGroup group(String name, boolean variables, @Nullable KeyIndex<?> keys) {
    Family family = draft.claim(qualified(name), variables, outerKey);
    if (family.count == 0) {
      family.dimensions = dimensions(keys);
    }
    return new MemberGroup(family, outerKey, keys);
  }

  private List<String> dimensions(@Nullable KeyIndex<?> keys) {
    return keys == null || keys.isEmpty()
        ? outerDimensions
        : Stream.concat(outerDimensions.stream(), KeyParts.dimensions(keys.get(0)).stream())
            .toList();
  }

  private String qualified(String name) {
    return prefix.isEmpty() || name.isEmpty() ? prefix + name : prefix + "." + name;
  }

  @Override
  public Expr expression(String name, Expr expression) {
    draft.requireOpen();
    Draft.requireName(qualified(name));
    String label = Label.of(qualified(name), outerKey).name();
    Formula formula = Expressions.lower(expression, draft.space);
    if (draft.program.expressions().putIfAbsent(label, formula) != null) {
      throw new IllegalArgumentException("The name " + label + " is taken by another expression");
    }
    return expression;
  }

  @Override
  public void define(Objective objective, Expr formula) {
    draft.requireOpen();
    Draft.requireName(objective.name());
    if (draft.objectives.putIfAbsent(objective.name(), objective) != null) {
      throw new IllegalArgumentException(
          "The objective " + objective.name() + " is defined already. Give a new one its own name");
    }
    Formula lowered = Expressions.lower(formula, draft.space);
    Derivations derivations = draft.derivations;
    Direction sense = Direction.valueOf(objective.sense().name());
    NamedObjective named =
        new NamedObjective(
            objective.name(),
            sense,
            lowered,
            values -> lowered.evaluate(derivations.settled(values)));
    draft.program.objectives().put(named.name(), named);
  }

  @Override
  public Stages optimize(Objective objective) {
    draft.requireOpen();
    draft.program.stages().clear();
    return new StageOrder(draft.program).then(objective);
  }

  @Override
  public void switchOff(String family) {
    draft.requireOpen();
    SwitchedOff.mark(draft, qualified(family));
  }

  @Override
  public void hint(Var variable, double value) {
    draft.requireOpen();
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The hint for " + variable.name() + " is " + value);
    }
    draft.program.hints().put(Expressions.column(variable, draft.space), value);
  }

  @Override
  public void solveWith(String name, Consumer<Search> method) {
    draft.requireOpen();
    draft.ownMethod = OwnSearch.method(draft, name, false, method);
  }

  @Override
  public void solveBeside(String name, Consumer<Search> method) {
    draft.requireOpen();
    draft.ownMethod = OwnSearch.method(draft, name, true, method);
  }

  @Override
  public <I> Parts assemble(I instance) {
    return PartAssembler.of(this, instance, draft.modelClasses.get());
  }

  @Override
  public void log(String line) {
    draft.log.accept(line);
  }

  record Described(MemberGroup group, Program program) implements Constraints {
    @Override
    public Constraints implied() {
      program.impliedFamilies().add(group.family().name);
      return this;
    }

    @Override
    public Constraints describedAs(String description) {
      group.family().description = description;
      return this;
    }

    @Override
    public Constraints over(String... dimensions) {
      group.family().nameDimensions(dimensions);
      return this;
    }
  }
}
