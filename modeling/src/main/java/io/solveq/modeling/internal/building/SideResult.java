package io.solveq.modeling.internal.building;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Search;
import io.solveq.modeling.Values;
import io.solveq.program.internal.OwnMethod;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a solver made of a formulation for a model's own method. */
final class SideResult implements Search.Result {
  private final Draft draft;
  private final OwnMethod.SideAnswer answer;
  private final Map<String, Integer> rowsByName = new HashMap<>();

  SideResult(Draft draft, OwnMethod.SideAnswer answer) {
    this.draft = draft;
    this.answer = answer;
  }

  @Override
  public boolean isOptimal() {
    return answer.optimal();
  }

  @Override
  public boolean hasNoOptimum() {
    return answer.noOptimum();
  }

  @Override
  public Optional<Values> values() {
    return Optional.ofNullable(answer.values()).map(draft::values);
  }

  @Override
  public double dual(Formulation.Constraints family, Object key) {
    return dualOf(family, key);
  }

  @Override
  public double dual(Formulation.Constraints single) {
    return dualOf(single, null);
  }

  /** A key that has no constraint has the dual 0. */
  private double dualOf(Formulation.Constraints family, @Nullable Object key) {
    double[] duals = answer.duals();
    MemberGroup group = ((Scope.Described) family).group();
    if (duals == null) {
      throw new IllegalStateException(
          "Only a linear program that is optimal has duals. Ask isOptimal first");
    } else if (draft.families.get(group.family().name) != group.family()) {
      throw new IllegalArgumentException(
          "The constraints " + group.family().name + " belong to another formulation");
    }
    int member = group.member(key);
    for (int row = rowsByName.size(); row < duals.length; row++) {
      rowsByName.put(answer.program().rows().label(row).name(), row);
    }
    Integer row = rowsByName.get(group.label(member).name());
    return row == null ? 0 : duals[row];
  }
}
