package io.solveq.solvers.internal.changes;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds variables or constraints by the name of one or of a family. */
public final class NameDirectory {
  private static final int FAMILIES_LISTED = 20;
  private static final int NEAREST_LISTED = 3;
  private static final int MOST_COMPARED = 100_000;

  private final String noun;
  private final int size;
  private final IntFunction<Label> labels;
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, List<Integer>> byFamily = new LinkedHashMap<>();

  private NameDirectory(String noun, int size, IntFunction<Label> labels) {
    this.noun = noun;
    this.size = size;
    this.labels = labels;
  }

  public static NameDirectory ofVariables(Program program) {
    return new NameDirectory("variable", program.columns().size(), program.columns()::label);
  }

  public static NameDirectory ofConstraints(Program program) {
    return new NameDirectory("constraint", program.constraintCount(), program::constraintLabel);
  }

  public int size() {
    return size;
  }

  public Label label(int position) {
    return labels.apply(position);
  }

  /** The member of that name, else the family's members. Spaces after commas may differ. */
  int[] find(String name) {
    int[] member = member(name);
    return member.length > 0 ? member : positions(byFamily.get(name));
  }

  int[] member(String name) {
    index();
    return positions(byName.getOrDefault(name, byName.get(name.strip().replace(", ", ","))));
  }

  int[] require(String name, String pointer) {
    int[] found = find(name);
    if (found.length == 0) {
      throw BadInput.invalid(pointer, unknown(name, List.of()));
    }
    return found;
  }

  /** Says that the name does not exist, and gives the nearest that do, {@code others} included. */
  public String unknown(String name, Collection<String> others) {
    index();
    String family = name.contains("[") ? name.substring(0, name.indexOf('[')) : name;
    Set<String> families = new LinkedHashSet<>(others);
    families.addAll(byFamily.keySet());
    Set<String> candidates = new LinkedHashSet<>(name.equals(family) ? families : Set.of());
    Suggestions.nearest(family, byFamily.keySet()).filter(near -> !name.equals(family)).stream()
        .flatMap(near -> requireNonNull(byFamily.get(near)).stream())
        .limit(MOST_COMPARED)
        .forEach(position -> candidates.add(label(position).name()));
    List<String> nearest = new ArrayList<>();
    while (nearest.size() < NEAREST_LISTED && !candidates.isEmpty()) {
      Optional<String> next =
          nearest.isEmpty() && !name.equals(family)
              ? Suggestions.closest(name, candidates)
              : Suggestions.nearest(name, candidates);
      next.ifPresentOrElse(candidates::remove, candidates::clear);
      next.ifPresent(found -> nearest.add('"' + found + '"'));
    }
    String known =
        families.stream().limit(FAMILIES_LISTED).collect(Collectors.joining(", "))
            + (families.size() > FAMILIES_LISTED ? ", ..." : "");
    return "there is no %s named \"%s\". %s"
        .formatted(
            noun,
            name,
            nearest.isEmpty()
                ? "The model has: " + (known.isEmpty() ? "none" : known)
                : "Did you mean " + String.join(" or ", nearest) + "?");
  }

  private void index() {
    if (byName.isEmpty()) {
      for (int position = 0; position < size; position++) {
        Label label = label(position);
        byName.computeIfAbsent(label.name(), name -> new ArrayList<>(1)).add(position);
        byFamily.computeIfAbsent(label.family(), name -> new ArrayList<>(1)).add(position);
      }
    }
  }

  private static int[] positions(@Nullable List<Integer> found) {
    return found == null ? new int[0] : found.stream().mapToInt(Integer::intValue).toArray();
  }
}
