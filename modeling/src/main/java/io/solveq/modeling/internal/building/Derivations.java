package io.solveq.modeling.internal.building;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Values;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.program.internal.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The columns whose value follows from others, in the order that they were declared. A column is
 * <i>slack</i> if the constraints bound it on one side only, as with a maximum that may only be too
 * large. A solver may leave it anywhere on that side, so it is computed again.
 */
final class Derivations {
  private final Draft draft;
  private final List<Derivation> all = new ArrayList<>();
  private final List<Derivation> slack = new ArrayList<>();
  private final BitSet slackColumns = new BitSet();
  private final BitSet derived = new BitSet();

  private record Derivation(int column, ToDoubleFunction<Values> value) {}

  Derivations(Draft draft) {
    this.draft = draft;
  }

  void add(int column, ToDoubleFunction<Values> value, boolean mayBeSlack) {
    draft.requireOpen();
    Derivation derivation = new Derivation(column, value);
    all.add(derivation);
    derived.set(column);
    if (mayBeSlack) {
      slack.add(derivation);
      slackColumns.set(column);
    }
  }

  void dropIf(IntPredicate column) {
    all.removeIf(derivation -> column.test(derivation.column));
    slack.removeIf(derivation -> column.test(derivation.column));
  }

  /** A defined column counts as slack if its definition uses a column that is. */
  void addDefinition(int column, Expr definition) {
    boolean[] restsOnSlack = {false};
    Expressions.lower(definition, draft.space)
        .forEachColumn(used -> restsOnSlack[0] |= slackColumns.get(used));
    add(column, values -> values.of(definition), restsOnSlack[0]);
  }

  /** The values with each slack column computed again. */
  double[] settled(double[] values) {
    if (slack.isEmpty()) {
      return values;
    }
    double[] copy = values.clone();
    Values view = new ColumnValues(draft, copy);
    slack.forEach(helper -> copy[helper.column] = helper.value.applyAsDouble(view));
    return copy;
  }

  /** Fills in each NaN. */
  double[] complete(double[] values) {
    Columns columns = draft.program.columns();
    BitSet open = new BitSet();
    for (int column = 0; column < columns.size(); column++) {
      if (Double.isNaN(values[column])) {
        open.set(column);
        values[column] =
            columns.kind(column).isSemi()
                ? 0
                : Math.max(columns.lower(column), Math.min(0, columns.upper(column)));
      }
    }
    Values view = new ColumnValues(draft, values);
    for (Derivation derivation : all) {
      if (open.get(derivation.column)) {
        values[derivation.column] = derivation.value.applyAsDouble(view);
      }
    }
    return values;
  }

  /** Solvers often pass over a partial hint, so one that has every decision is made whole. */
  void completeHints() {
    var hints = draft.program.hints();
    int columns = draft.program.columns().size();
    if (hints.isEmpty()
        || !IntStream.range(0, columns).allMatch(c -> derived.get(c) || hints.containsKey(c))) {
      return;
    }
    double[] values = new double[columns];
    Arrays.setAll(values, column -> hints.getOrDefault(column, Double.NaN));
    complete(values);
    derived.stream().filter(c -> Double.isFinite(values[c])).forEach(c -> hints.put(c, values[c]));
  }
}
