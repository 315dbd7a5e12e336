package io.solveq.modeling.internal.building;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Var;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.modeling.internal.keys.KeyIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The columns of a family of variables, by the position of their key. */
final class FamilyColumns<K> {
  static final int NOT_YET = -1;

  final Draft draft;
  final String name;
  final KeyIndex<K> keys;
  private final int[] columns;
  private final @Nullable IntFunction<Var> maker;
  private final List<Consumer<Family>> pendingUpdates = new ArrayList<>();

  FamilyColumns(
      Draft draft, String name, KeyIndex<K> keys, int[] columns, @Nullable IntFunction<Var> maker) {
    this.draft = draft;
    this.name = name;
    this.keys = keys;
    this.columns = columns;
    this.maker = maker;
  }

  boolean exists(int member) {
    return columns[member] != NOT_YET;
  }

  /** Makes a lazy member if need be. */
  int column(int member) {
    if (!exists(member)) {
      columns[member] = Expressions.column(requireNonNull(maker).apply(member), draft.space);
      pendingUpdates.forEach(update -> update.accept(draft.familyOf(columns[member])));
      pendingUpdates.clear();
    }
    return columns[member];
  }

  /** Updates the family now or, if it is lazy and still empty, once its first member is made. */
  void update(Consumer<Family> update) {
    Family family = draft.families.get(name);
    if (family != null) {
      update.accept(family);
    } else {
      pendingUpdates.add(update);
    }
  }
}
