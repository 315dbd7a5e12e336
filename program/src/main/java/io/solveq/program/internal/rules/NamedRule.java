package io.solveq.program.internal.rules;

import io.solveq.program.internal.Label;
import io.solveq.program.internal.Names;

/** A rule with the group and position that name it. */
public record NamedRule(Names names, int member, Rule rule) {
  public Label label() {
    return names.label(member);
  }
}
