package io.solveq.program.internal;

import java.util.List;

/** Derives the labels of a group's members on demand, so that building stores no strings. */
@FunctionalInterface
public interface Names {
  Label label(int member);

  static Names single(String name) {
    return member -> Label.of(name, List.of());
  }
}
