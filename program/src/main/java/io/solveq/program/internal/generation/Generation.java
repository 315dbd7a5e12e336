package io.solveq.program.internal.generation;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A program in the making, with the helper columns that stand for what no solver takes as it is.
 */
public final class Generation {
  public final Program program = new Program();
  final Maxima maxima = new Maxima(this);

  /** How each helper column follows from the columns before it, in the order of their making. */
  private final Map<Integer, ToDoubleFunction<double[]>> derived = new LinkedHashMap<>();

  private Names owner = Names.single("");
  private int ownerMember;
  private int helpersOfOwner;

  /** The constraint or objective that is being generated, after which helpers are named. */
  public void begin(Names names, int member) {
    owner = names;
    ownerMember = member;
    helpersOfOwner = 0;
  }

  /** A name of its own for a helper, such as {@code total.max[a,1]}. */
  public Names helper(String role) {
    Label of = owner.label(ownerMember);
    List<String> key =
        Stream.concat(of.key().stream(), Stream.of(Integer.toString(++helpersOfOwner))).toList();
    return member -> Label.of(of.family() + "." + role, key);
  }

  /** A name for a further part of a constraint, which holds only as long as that one must. */
  public Names partOf(Label whole, String role) {
    Names part = helper(role);
    program.wholes().put(part.label(0), program.wholes().getOrDefault(whole, whole));
    return part;
  }

  public int addHelper(
      String role, boolean whole, double lower, double upper, ToDoubleFunction<double[]> value) {
    int column =
        program
            .columns()
            .add(helper(role), 0, whole ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS, lower, upper);
    derived.put(column, value);
    return column;
  }

  /** Returns its row, or -1 if it is not linear. */
  public int require(Names names, int member, Bounded limit) {
    int row = -1;
    if (limit.body() instanceof Linear line) {
      row = program.rows().add(names, member, line, limit.lower(), limit.upper());
    } else {
      program.addRule(names, member, limit);
    }
    maxima.tie(limit.body());
    return row;
  }

  public void requireIf(Names names, int member, int binary, boolean when, Bounded limit) {
    Linear body = linear(limit.body());
    program.addRule(names, member, new Indicator(binary, when, body, limit.lower(), limit.upper()));
    maxima.tie(body);
  }

  /** The formula itself, or a helper that equals it. */
  public Linear linear(Formula formula) {
    if (formula instanceof Linear line) {
      return line;
    }
    Linear equal =
        Linear.column(
            addHelper(
                "value",
                false,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                formula::evaluate));
    require(
        helper("definition"),
        0,
        new Bounded(Formulas.weighted(List.of(formula, equal), 1, -1), 0, 0));
    return equal;
  }

  /** Whether it is linear, and takes only whole values. */
  public boolean isWhole(Formula formula) {
    return formula instanceof Linear && Programs.isIntegral(program.columns(), formula);
  }

  /** The values with each helper at what the decisions make it, where a solver may leave slack. */
  public double[] settled(double[] values) {
    double[] copy = derived.isEmpty() ? values : values.clone();
    derived.forEach((column, value) -> copy[column] = value.applyAsDouble(copy));
    return copy;
  }

  /** Adds it to the program's objectives, but not to its stages. */
  public NamedObjective objective(String name, Direction sense, Formula formula) {
    maxima.tie(formula);
    NamedObjective goal =
        new NamedObjective(name, sense, formula, values -> formula.evaluate(settled(values)));
    program.objectives().put(name, goal);
    return goal;
  }

  /** Of terms that are {@linkplain #isWhole whole}. */
  public void requireDifferent(Names names, int member, List<Linear> terms) {
    terms.forEach(maxima::tie);
    if (terms.size() > 1) {
      program.addRule(names, member, new AllDifferent(terms));
    }
  }
}
