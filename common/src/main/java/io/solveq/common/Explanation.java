package io.solveq.common;

import java.util.List;

/** Why there is no optimum: constraints that conflict, or variables that run away. */
public record Explanation(List<Member> conflict, boolean minimal, List<Member> unbounded) {
  /** Its kind is {@code constraint}, {@code bound} or {@code variable}. */
  public record Member(String kind, String name, String family, List<String> key, String text) {}
}
