package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the units that headings name to those of their group, which {@code x-unit} gives. */
final class HeadingUnits {
  /** Units are {@code stated} if the instance lists them, and else come from the first heading. */
  private record Known(List<String> units, String source, boolean stated, Cell heading) {}

  /** Not "min" or "day", which say something else in "min_stock" and "day_length". */
  private static final Pattern IN_A_NAME =
      Pattern.compile("(^|_)(seconds|minutes|hours|days|weeks|kg|tons|tonnes|km|miles)($|_)");

  private final JsonNode instance;
  private final Map<String, Known> byGroup = new HashMap<>();
  private final Map<String, Cell> unnamed = new HashMap<>();
  private final Map<String, Cell> firstThatMeasures = new HashMap<>();
  private final Map<String, Cell> firstWhoseNameMeasures = new HashMap<>();
  private final PeriodChecks periods;
  private final TableFaults faults;
  private final boolean asFirstRelease;

  HeadingUnits(JsonNode instance, TableFaults faults, boolean asFirstRelease) {
    this.instance = instance;
    this.periods = new PeriodChecks(faults);
    this.faults = faults;
    this.asFirstRelease = asFirstRelease;
  }

  static boolean applyTo(SchemaShape.Field field) {
    return !field.unitGroup().isEmpty();
  }

  /** Whether the heading's unit is one that the other tables have given this field's group. */
  boolean fits(SchemaShape.Field field, Cell heading) {
    Known known = byGroup.get(field.unitGroup());
    return known != null
        && known.units().stream().anyMatch(unit -> Unit.isSame(unit, Words.unit(heading.text())));
  }

  /** For a column that holds the whole field, such as "latest (min)" or "load (kg; m3)". */
  void check(SchemaShape.Field field, Cell heading) {
    if (applyTo(field) && field.shape().isListOfSingles()) {
      checkList(field, heading);
    } else {
      checkEach(field, heading);
    }
  }

  /** For a cell that holds a unit and nothing else. */
  void checkAsUnit(SchemaShape.Field field, Cell unit) {
    check(field, unit.withText("(" + unit.text() + ")"));
  }

  /** For a heading whose unit holds for each of the field's numbers. */
  void checkEach(SchemaShape.Field field, Cell heading) {
    String text = Words.unit(heading.text());
    Unit unit = Unit.of(text);
    if (asFirstRelease) {
      return;
    }
    if (applyTo(field) && !unit.amount().isEmpty()) {
      String own = field.perGroup().isEmpty() ? text : unit.amount();
      order(field, field.unitGroup(), List.of(own), heading);
    }
    if (!field.perGroup().isEmpty() && !unit.per().isEmpty()) {
      order(field, field.perGroup(), List.of(unit.per()), heading);
    }
    checkOwnName(field, unit, heading);
    periods.check(field, heading);
    if (Unit.isScaled(text)) {
      faults.warn(
          heading.grid(),
          "the numbers of %s are read as they stand. Nothing is converted, so check that the model expects that scale."
              .formatted(heading.quoted()));
    }
    warnOfAnother(heading);
  }

  /** "setup_hours (min)" would be read as hours, and "hours_per_unit (units/h)" as its inverse. */
  private void checkOwnName(SchemaShape.Field field, Unit unit, Cell heading) {
    String[] name = Words.snakeCase(field.name()).split("_per_", 2);
    if (name.length > 1
        && Unit.isSame(name[0].replaceFirst(".*_", ""), unit.per())
        && Unit.isSame(name[1], unit.amount())) {
      throw heading.refuse(
          "%s is the inverse of %s. Nothing is converted, so give 1 divided by each number."
              .formatted(heading.quoted(), field.name()));
    }
    Matcher named = IN_A_NAME.matcher(name[0]);
    String measures = named.find() ? Unit.of(named.group(2)).measures() : null;
    if (measures == null) {
      return;
    } else if (Words.unit(heading.text()).isEmpty()) {
      Cell implied = heading.withText(heading.text() + " (" + named.group(2) + ")");
      firstWhoseNameMeasures.putIfAbsent(measures, implied);
      warnIfUnlike(implied, firstThatMeasures.get(measures));
    } else if (measures.equals(unit.measures()) && !Unit.isSame(named.group(2), unit.amount())) {
      throw heading.refuse(
          "%s is in %s, but its name says %s. Nothing is converted, so give it in %3$s."
              .formatted(heading.quoted(), unit.amount(), named.group(2)));
    }
  }

  /** Where the model does not say that two fields share a unit, it may still assume so. */
  void warnOfAnother(Cell heading) {
    periods.warnOfAnother(heading);
    String measures = unitOf(heading).measures();
    if (measures != null) {
      Cell first = firstThatMeasures.putIfAbsent(measures, heading);
      warnIfUnlike(heading, first != null ? first : firstWhoseNameMeasures.get(measures));
    }
  }

  private void warnIfUnlike(Cell heading, @Nullable Cell first) {
    if (first != null && !Unit.isSame(unitOf(first).amount(), unitOf(heading).amount())) {
      faults.warn(
          heading.grid(),
          "%s has another unit than %s in %s. Nothing is converted, so check that the model expects that."
              .formatted(heading.quoted(), first.quoted(), first.grid().place()));
    }
  }

  private static Unit unitOf(Cell heading) {
    return Unit.of(Words.unit(heading.text()));
  }

  /** Once all is read: latitudes give km, unless the instance has distances of its own. */
  void checkImplied(Set<SchemaShape.Field> filled) {
    Map<String, Known> open = new HashMap<>(byGroup);
    filled.stream().filter(f -> f.perGroup().isEmpty()).forEach(f -> open.remove(f.unitGroup()));
    for (SchemaShape.Field field : filled) {
      for (var implied : field.shape().schema().path("x-unit-implied").properties()) {
        Known known = open.get(implied.getKey());
        String unit = implied.getValue().asText();
        if (known != null && known.units().stream().noneMatch(own -> Unit.isAlike(unit, own))) {
          throw known
              .heading()
              .refuse(
                  "%s counts %s in %s, but %s gives it in %s. Nothing is converted, so use %5$s."
                      .formatted(
                          known.heading().quoted(),
                          implied.getKey(),
                          String.join(", ", known.units()),
                          field.name(),
                          unit));
        }
      }
    }
  }

  private void checkList(SchemaShape.Field field, Cell heading) {
    String unit = Words.unit(heading.text());
    if (unit.isEmpty()) {
      unnamed.putIfAbsent(field.unitGroup(), heading);
      requireOneOrder(field.unitGroup());
      return;
    }
    List<Integer> order = order(field, field.unitGroup(), List.of(unit.split("[;,|/]")), heading);
    if (!order.equals(order.stream().sorted().toList())) {
      throw heading.refuse(
          heading.quoted() + " has its units in another order than the rest. Give each a column.");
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
    return order(field, field.unitGroup(), named, names.get(0)).stream().map(items::get).toList();
  }

  /** For each unit of the group, its place among the named ones. */
  private List<Integer> order(
      SchemaShape.Field field, String group, List<String> named, Cell place) {
    Known known = byGroup.computeIfAbsent(group, unused -> firstOf(group, named, place));
    requireOneOrder(group);
    List<Integer> order = new ArrayList<>();
    for (String unit : known.units()) {
      Stream.<BiPredicate<String, String>>of(Unit::isSame, Unit::isAlike)
          .flatMapToInt(
              fits -> IntStream.range(0, named.size()).filter(i -> fits.test(unit, named.get(i))))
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
        ? new Known(named, place.quoted() + " in " + place.grid().place(), false, place)
        : new Known(units, group, true, place);
  }
}
