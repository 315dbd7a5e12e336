package io.solveq.modeling.internal.building;

import com.carrotsearch.hppc.IntArrayList;
import io.solveq.modeling.Constraint;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.internal.expressions.ColumnSpace;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One build of one model: the program so far, and what the kit knows about it besides. */
public final class Draft {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_.]*");

  final Program program = new Program();
  final ColumnSpace space = new ColumnSpace(program);
  final Map<String, Family> families = new LinkedHashMap<>();
  final Map<String, Objective> objectives = new LinkedHashMap<>();
  final Derivations derivations = new Derivations(this);
  final Consumer<String> log;
  final Supplier<List<Class<?>>> modelClasses;
  @Nullable OwnMethod ownMethod;

  /** Around the author's code that runs after the build. */
  Guard guard = Guard.NONE;

  /** See {@link ModelFailure#guard}. */
  record Guard(@Nullable Model<?, ?, ?> model) {
    static final Guard NONE = new Guard(null);

    <T> T run(String doing, Supplier<T> authorsCode) {
      return model == null ? authorsCode.get() : ModelFailure.guard(model, doing, authorsCode);
    }
  }

  private final List<Family> familiesById = new ArrayList<>();
  private final IntArrayList familyOfColumn = new IntArrayList();
  private final long startedAt = System.nanoTime();
  private boolean finished;

  public Draft(Consumer<String> log, Supplier<List<Class<?>>> modelClasses) {
    this.log = log;
    this.modelClasses = modelClasses;
  }

  public Formulation formulation() {
    return new Scope(this, "", List.of(), List.of());
  }

  public Program finish() {
    finished = true;
    SwitchedOff.remove(this);
    derivations.completeHints();
    BuildLog.write(this, System.nanoTime() - startedAt);
    return program;
  }

  /** A solver's values, with slack helpers settled. */
  public Values values(double[] columns) {
    return new ColumnValues(this, derivations.settled(columns));
  }

  /** Values for all columns from values for some. */
  public double[] complete(Map<Var, ? extends Number> given) {
    return derivations.complete(placed(given));
  }

  /** With NaN for each value that is not given. */
  double[] placed(Map<Var, ? extends Number> given) {
    double[] values = new double[program.columns().size()];
    Arrays.fill(values, Double.NaN);
    given.forEach((x, value) -> values[Expressions.column(x, space)] = value.doubleValue());
    return values;
  }

  /** The same, in place, in an array with NaN for each value that is not given. */
  public double[] complete(double[] withNaNs) {
    return derivations.complete(withNaNs);
  }

  public Var variable(int column) {
    return new Variable(this, column);
  }

  public Optional<OwnMethod> ownMethod() {
    return Optional.ofNullable(ownMethod);
  }

  void requireOpen() {
    if (finished) {
      throw new IllegalStateException(
          "The formulation is built and cannot change. A lazy variable that nothing asked for does"
              + " not exist when a solution is read");
    }
  }

  /** Claims a name. Uses of one fragment under different keys share their families. */
  Family claim(String name, boolean variables, List<String> outerKey) {
    requireOpen();
    Family family = families.get(name);
    if (family == null) {
      requireName(name);
      family = new Family(familiesById.size(), name, variables);
      families.put(name, family);
      familiesById.add(family);
    }
    boolean alike =
        family.holdsVariables == variables
            && (family.scopes.isEmpty()
                || !(outerKey.isEmpty() || family.scopes.contains(List.of())));
    if (!alike || !family.scopes.add(outerKey)) {
      throw new IllegalArgumentException(
          "The name %s is taken by a family of %s. Choose another"
              .formatted(name, family.holdsVariables ? "variables" : "constraints"));
    }
    return family;
  }

  static void requireName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot be a name. Use a letter, then letters, digits and underscores");
    }
  }

  int addColumn(MemberGroup group, int member, ColumnKind kind, double upper) {
    group.family().count++;
    familyOfColumn.add(group.family().id);
    return program.columns().add(group, member, kind, 0, upper);
  }

  void addConstraint(MemberGroup group, int member, @Nullable Constraint constraint) {
    if (constraint == null) {
      throw new IllegalArgumentException(
          "The constraint %s is null. Where none is needed, give Constraint.none()"
              .formatted(group.label(member).name()));
    }
    Rule rule = Expressions.lower(constraint, space);
    if (rule == null) {
      return;
    }
    Family family = group.family();
    if (family.count++ == 0) {
      family.sample = new NamedRule(group, member, rule);
    }
    rule.forEachColumn(
        column -> {
          family.nonzeros++;
          family.uses.set(familyOfColumn.get(column));
        });
    if (rule instanceof Bounded row && row.body() instanceof Linear body) {
      program.rows().add(group, member, body, row.lower(), row.upper());
    } else {
      program.addRule(group, member, rule);
    }
  }

  Family familyOf(int column) {
    return familiesById.get(familyOfColumn.get(column));
  }

  List<Family> usedBy(Family family) {
    return family.uses.stream().mapToObj(familiesById::get).toList();
  }
}
