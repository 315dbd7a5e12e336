package io.solveq.solvers.internal.queries;

import com.carrotsearch.hppc.ObjectDoubleHashMap;
import io.solveq.common.ConstraintValue;
import io.solveq.common.Page;
import io.solveq.common.VariableValue;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.changes.NameDirectory;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A solution's variables or constraints, ready to be paged through. */
record ProgramListing<T>(NameDirectory directory, IntPredicate nonzero, IntFunction<T> item) {
  static ProgramListing<VariableValue> ofVariables(BuiltJob job, Command.ListVariables query) {
    Columns columns = job.program().columns();
    double[] values = ValuesByName.place(query.values(), job.program(), 0).values();
    Function<Label, @Nullable Double> reducedCosts = byLabel(query.reducedCosts());
    return new ProgramListing<>(
        NameDirectory.ofVariables(job.program()),
        column -> values[column] != 0,
        column -> {
          Label label = columns.label(column);

          return new VariableValue(
              label.name(),
              label.family(),
              label.key(),
              Programs.kindInWords(columns, column),
              values[column],
              finite(columns.lower(column)),
              finite(columns.upper(column)),
              reducedCosts.apply(label));
        });
  }

  /**
   * As the model and the changes state them, so a relaxed one that is missed has negative slack.
   * "Nonzero" is of the dual where there are duals, and of the activity otherwise.
   */
  static ProgramListing<ConstraintValue> ofConstraints(
      BuiltJob job, Command.ListConstraints query) {
    Program strict = job.changed().strict();
    double[] values = ValuesByName.place(query.values(), job.program(), 0).values();
    Function<Label, @Nullable Double> duals = byLabel(query.duals());
    IntFunction<ConstraintValue> describe = position -> constraint(strict, position, values, duals);
    return new ProgramListing<>(
        NameDirectory.ofConstraints(strict),
        position -> {
          ConstraintValue constraint = describe.apply(position);
          Double number = constraint.dual() != null ? constraint.dual() : constraint.activity();
          return number != null && number != 0;
        },
        describe);
  }

  private static ConstraintValue constraint(
      Program program, int position, double[] values, Function<Label, @Nullable Double> duals) {
    Label label = program.constraintLabel(position);
    Rule rule = program.constraint(position);
    String text = rule.text(new ProgramText(program));
    Rule inForce = rule instanceof Indicator on && on.appliesAt(values) ? on.consequence() : rule;
    if (!(inForce instanceof Bounded limit)) {
      return new ConstraintValue(
          label.name(), label.family(), label.key(), text, null, null, null, null, null);
    }
    Activity body = Activity.of(program.columns(), limit.body(), values);
    double activity = body.value();
    double slack = Math.min(activity - limit.lower(), limit.upper() - activity);
    boolean noise = Math.abs(slack) <= 1000 * body.noise();
    return new ConstraintValue(
        label.name(),
        label.family(),
        label.key(),
        text,
        finite(activity),
        finite(limit.lower()),
        finite(limit.upper()),
        finite(noise ? 0 : slack),
        position < program.rows().size() ? duals.apply(label) : null);
  }

  Page<T> page(Command.Selection selection) {
    List<T> items = new ArrayList<>();
    for (int position = Math.max(0, selection.from()); position < directory.size(); position++) {
      if (selects(selection, directory.label(position))
          && (!selection.nonzeroOnly() || nonzero.test(position))) {
        if (items.size() == selection.limit()) {
          return new Page<>(items, Integer.toString(position));
        }
        items.add(item.apply(position));
      }
    }
    return new Page<>(items, null);
  }

  /** A key is matched whole, or by any one of its parts. */
  private static boolean selects(Command.Selection selection, Label label) {
    String key = selection.key();
    String search = selection.search();
    return (selection.family() == null || selection.family().equals(label.family()))
        && (key == null || label.key().contains(key) || String.join(",", label.key()).equals(key))
        && (search == null
            || label.name().toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT)));
  }

  private static Function<Label, @Nullable Double> byLabel(@Nullable NamedValues numbers) {
    if (numbers == null) {
      return label -> null;
    }
    ObjectDoubleHashMap<String> index = ValuesByName.index(numbers);
    return label -> index.get(label.name());
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value + 0.0 : null;
  }
}
