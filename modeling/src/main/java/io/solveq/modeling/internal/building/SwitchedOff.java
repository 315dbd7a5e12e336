package io.solveq.modeling.internal.building;

import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.text.Suggestions;

/** Takes the families that a variant has switched off out of the program. */
final class SwitchedOff {
  private SwitchedOff() {}

  /** A fragment's helpers and a variable's definition go with it. */
  static void mark(Draft draft, String name) {
    if (!draft.families.containsKey(name)) {
      throw new IllegalArgumentException(
          "There is no family %s to switch off.%s"
              .formatted(name, Suggestions.didYouMean(name, draft.families.keySet())));
    }
    draft.families.values().stream()
        .filter(family -> family.name.equals(name) || family.name.startsWith(name + "."))
        .forEach(family -> family.switchedOff = true);
  }

  static void remove(Draft draft) {
    if (draft.families.values().stream().noneMatch(family -> family.switchedOff)) {
      return;
    }
    Program program = draft.program;
    for (Family family : draft.families.values()) {
      if (!family.switchedOff) {
        draft.usedBy(family).forEach(used -> requireOn(used, "The constraint " + family.name));
      }
    }
    for (Stage stage : program.stages()) {
      String user = "The objective " + stage.objective().name();
      stage.objective().formula().forEachColumn(column -> requireOn(draft.familyOf(column), user));
    }
    program.rows().removeIf(SwitchedOff::isOff);
    program.rules().removeIf(rule -> isOff(rule.names()));
    for (int column = 0; column < program.columns().size(); column++) {
      if (draft.familyOf(column).switchedOff) {
        program.columns().setBounds(column, 0, 0);
        program.hints().remove(column);
      }
    }
    draft.derivations.dropIf(column -> draft.familyOf(column).switchedOff);
  }

  private static boolean isOff(Names names) {
    return ((MemberGroup) names).family().switchedOff;
  }

  private static void requireOn(Family used, String user) {
    if (used.switchedOff) {
      throw new IllegalStateException(
          "%s uses the variables %s, which are switched off. Switch both off, or neither"
              .formatted(user, used.name));
    }
  }
}
