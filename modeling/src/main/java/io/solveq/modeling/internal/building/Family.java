package io.solveq.modeling.internal.building;

import io.solveq.program.internal.rules.NamedRule;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of all variables, or all constraints, of one name. */
final class Family {
  final int id;
  final String name;
  final boolean holdsVariables;
  final BitSet uses = new BitSet();
  final Set<List<String>> scopes = new HashSet<>();
  List<String> dimensions = List.of();
  String description = "";
  int count;
  long nonzeros;
  long nanos;
  boolean switchedOff;
  @Nullable NamedRule sample;

  Family(int id, String name, boolean holdsVariables) {
    this.id = id;
    this.name = name;
    this.holdsVariables = holdsVariables;
  }

  /** Renames the last dimensions; a fragment's helpers have its own key in front of them. */
  void nameDimensions(String... names) {
    int outer = dimensions.size() - names.length;
    if (count > 0 && outer < 0) {
      throw new IllegalArgumentException(
          "%s has the dimensions %s, but is given %d names"
              .formatted(name, dimensions, names.length));
    }
    dimensions =
        Stream.concat(dimensions.stream().limit(Math.max(0, outer)), Stream.of(names)).toList();
  }

  /** Whether a fragment made it. Such a family may be empty without a warning. */
  boolean isHelper() {
    return name.contains(".");
  }
}
