package io.solveq.formats.internal.algebraic;

import com.carrotsearch.hppc.IntHashSet;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.ColumnKind;
import java.util.Arrays;

/** The checks that need a whole file, since sections come in any order. */
final class DraftValidator {
  /** Gurobi's default, which is below what the check of a solution can tell from 0. */
  private static final double NEGLIGIBLE_TOLERANCE = 1e-6;

  private DraftValidator() {}

  static void check(FileDraft draft) {
    if (draft.columnNames.size() == 0) {
      throw Refusals.invalid(draft.file, "the model has no variables.");
    }
    for (int column = 0; column < draft.columnNames.size(); column++) {
      checkBounds(draft, column);
    }
    for (int row = 0; row < draft.rowNames.size(); row++) {
      if (!isReachable(draft.rowLower.get(row), draft.rowUpper.get(row))) {
        throw refuse(draft, draft.rowNames.name(row), "must reach infinity. Check its sign.");
      }
    }
    draft.conditions.forEach((row, condition) -> checkCondition(draft, row, condition.column()));
    draft.sets.forEach(set -> checkSet(draft, set));
    draft.objectives.forEach((row, goal) -> checkObjective(draft, row, goal));
  }

  private static boolean isReachable(double lower, double upper) {
    return lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
  }

  private static void checkBounds(FileDraft draft, int column) {
    double lower = draft.lower.get(column);
    double upper = draft.upper.get(column);
    if (!isReachable(lower, upper)) {
      throw refuse(draft, draft.columnNames.name(column), "must be infinite. Check its bounds.");
    }
    if (lower == 0 && upper < 0) {
      draft.warnings.add(
          "%s has a negative upper bound and a lower bound of 0, so no value fits. As in HiGHS,"
              + " the lower bound stays; some tools drop it. State one to settle it.",
          () -> draft.columnNames.name(column));
    } else if (lower > upper) {
      draft.warnings.add(
          "%s has a lower bound above its upper bound.", () -> draft.columnNames.name(column));
    }
  }

  private static void checkCondition(FileDraft draft, int row, int column) {
    String name = draft.rowNames.name(row);
    if (draft.objectives.containsKey(row) || draft.quadratics.containsKey(row)) {
      throw refuse(draft, name, "has an indicator, so it must be a linear constraint.");
    }
    if (draft.kind(column) != ColumnKind.INTEGER
        || draft.lower.get(column) < 0
        || draft.upper.get(column) > 1) {
      throw refuse(
          draft,
          draft.columnNames.name(column),
          "is the indicator of " + Refusals.quote(name) + ", so it must be declared binary.");
    }
  }

  private static void checkSet(FileDraft draft, FileDraft.OrderedSet set) {
    if (new IntHashSet(set.columns()).size() < set.columns().size()) {
      throw refuse(draft, set.name(), "lists a variable twice. Keep one of them.");
    }
    long weights = Arrays.stream(set.weights().toArray()).map(w -> w + 0.0).distinct().count();
    if (set.type() == 2 && weights < set.weights().size()) {
      draft.warnings.add("the set %s has equal weights, which keep the file's order.", set::name);
    }
  }

  private static void checkObjective(FileDraft draft, int row, FileDraft.ObjectiveRow goal) {
    FileDraft.Rank rank = goal.rank;
    if (rank == null || rank == FileDraft.Rank.ONLY) {
      return;
    }
    String name = draft.rowNames.name(row);
    if (draft.quadratics.containsKey(row)) {
      throw refuse(draft, name, "is one of several objectives, so it must be linear.");
    }
    if (rank.absoluteTolerance() > NEGLIGIBLE_TOLERANCE
        || rank.relativeTolerance() < 0
        || rank.relativeTolerance() > 1) {
      throw refuse(
          draft, name, "may only have a relative tolerance, from 0 to 1. Set AbsTol to 0.");
    }
  }

  private static BadInput refuse(FileDraft draft, String name, String fault) {
    return Refusals.invalid(draft.file, Refusals.quote(name) + " " + fault);
  }
}
