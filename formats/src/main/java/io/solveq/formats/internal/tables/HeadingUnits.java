package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the units that headings name to those of their group, which {@code x-unit} gives. */
final class HeadingUnits {
  /** Units are {@code stated} if the instance lists them, and else come from the first heading. */
  private record Known(List<String> units, String source, boolean stated) {}

  private final JsonNode instance;
  private final Map<String, Known> byGroup = new HashMap<>();
  private final Map<String, Cell> unnamed = new HashMap<>();

  HeadingUnits(JsonNode instance) {
    this.instance = instance;
  }

  static boolean applyTo(SchemaShape.Field field) {
    return !field.unitGroup().isEmpty();
  }

  /** Whether the heading's unit is one that the other tables have given this field's group. */
  boolean fits(SchemaShape.Field field, Cell heading) {
    Known known = byGroup.get(field.unitGroup());
    return known != null
        && known.units().stream().anyMatch(unit -> isSame(unit, Words.unit(heading.text()), true));
  }

  /** For a column that holds the whole field, such as "latest (min)" or "load (kg; m3)". */
  void check(SchemaShape.Field field, Cell heading) {
    String unit = Words.unit(heading.text());
    if (applyTo(field) && unit.isEmpty() && field.shape().isListOfSingles()) {
      unnamed.putIfAbsent(field.unitGroup(), heading);
      requireOneOrder(field.unitGroup());
    } else if (applyTo(field) && !unit.isEmpty()) {
      List<String> named =
          field.shape().isListOfSingles()
              ? List.of(unit.split("[;,|/]"))
              : List.of(unit.replaceFirst(".*(/| per )", ""));
      List<Integer> order = order(field, named, heading);
      if (!order.equals(order.stream().sorted().toList())) {
        throw heading.refuse(
            heading.quoted()
                + " has its units in another order than the rest. Give each a column.");
      }
    }
  }

  /**
   * Puts the items of a list in order. Each has a cell that names its unit, in brackets or alone.
   */
  <T> List<T> sort(SchemaShape.Field field, List<Cell> names, List<T> items) {
    List<String> named =
        names.stream()
            .map(Cell::text)
            .map(text -> Words.unit(text).isEmpty() ? text : Words.unit(text))
            .toList();
    return order(field, named, names.get(0)).stream().map(items::get).toList();
  }

  /** For each unit of the group, its place among the named ones. */
  private List<Integer> order(SchemaShape.Field field, List<String> named, Cell place) {
    Known known = byGroup.computeIfAbsent(field.unitGroup(), group -> firstOf(group, named, place));
    requireOneOrder(field.unitGroup());
    List<Integer> order = new ArrayList<>();
    for (String unit : known.units()) {
      Stream.of(true, false)
          .flatMapToInt(
              whole ->
                  IntStream.range(0, named.size()).filter(i -> isSame(unit, named.get(i), whole)))
          .filter(i -> !order.contains(i))
          .findFirst()
          .ifPresent(order::add);
    }
    if (order.size() != known.units().size() || order.size() != named.size()) {
      throw place.refuse(
          "%s is in %s here, but %s has %s. Nothing is converted, so use the same units, and spell them alike."
              .formatted(
                  field.name(),
                  String.join(", ", named),
                  known.source(),
                  String.join(", ", known.units())));
    }
    return order;
  }

  /** The order of another table's columns says nothing of a list that names no units. */
  private void requireOneOrder(String group) {
    Known known = byGroup.get(group);
    Cell bare = unnamed.get(group);
    if (bare != null && known != null && known.units().size() > 1 && !known.stated()) {
      throw bare.refuse(
          "%s does not say which of its numbers is in %s. Give each unit a column, or list them in order as %s."
              .formatted(bare.quoted(), String.join(" and which in ", known.units()), group));
    }
  }

  private Known firstOf(String group, List<String> named, Cell place) {
    JsonNode stated = instance.path(group);
    List<String> units =
        (stated.isTextual() ? Stream.of(stated) : stated.valueStream())
            .map(JsonNode::asText)
            .toList();
    return units.isEmpty()
        ? new Known(named, place.quoted() + " in " + place.grid().place(), false)
        : new Known(units, group, true);
  }

  /**
   * Short of being the {@code whole} same, one may abbreviate the other, as "min" does "minutes".
   */
  private static boolean isSame(String unit, String other, boolean whole) {
    String one = Words.key(unit);
    String two = Words.key(other);
    boolean abbreviates =
        (one.startsWith(two) || two.startsWith(one))
            && !one.isEmpty()
            && !two.isEmpty()
            && Math.abs(one.length() - two.length()) > 1;
    return one.equals(two)
        || (!whole && (abbreviates || Words.singular(one).equals(Words.singular(two))));
  }
}
