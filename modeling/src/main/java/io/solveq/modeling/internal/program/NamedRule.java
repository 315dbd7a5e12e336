package io.solveq.modeling.internal.program;

/** A rule with the group and position that name it. */
public record NamedRule(Names names, int member, Rule rule) {
  public Label label() {
    return names.label(member);
  }
}
