package io.solveq.formats.internal.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares the periods that headings count by, as in "supply (per week)". */
final class PeriodChecks {
  private final TableFaults faults;
  private final Map<String, Cell> firstByGroup = new HashMap<>();
  private @Nullable Cell firstOfAll;

  PeriodChecks(TableFaults faults) {
    this.faults = faults;
  }

  void check(SchemaShape.Field field, Cell heading) {
    List<Period> given = periodsOf(heading);
    if (given.isEmpty()) {
      return;
    }
    if (HeadingUnits.applyTo(field) && field.perGroup().isEmpty()) {
      Cell first = firstByGroup.computeIfAbsent(field.unitGroup(), unused -> heading);
      if (Collections.disjoint(given, periodsOf(first))) {
        throw heading.refuse(unlike(heading, first) + " so use one period for both.");
      }
    }
    // No refusal, since a description is prose, and a planner may take each day for a week.
    List<Period> meant =
        Period.inProse(field.name() + " " + field.shape().schema().path("description").asText());
    if (!meant.isEmpty() && Collections.disjoint(given, meant)) {
      faults.warn(
          heading.grid(),
          "%s counts by the %s, but the model describes %s by the %s. Nothing is converted, so check that the model expects that."
              .formatted(heading.quoted(), given.get(0), field.name(), meant.get(0)));
    }
  }

  /** Wages and speeds go by the hour, whatever a plan's period is. */
  void warnOfAnother(Cell heading) {
    List<Period> given = periodsOf(heading);
    if (given.isEmpty() || given.contains(Period.HOUR)) {
      return;
    }
    if (firstOfAll == null) {
      firstOfAll = heading;
    } else if (Collections.disjoint(given, periodsOf(firstOfAll))) {
      faults.warn(
          heading.grid(), unlike(heading, firstOfAll) + " so check that the model expects that.");
    }
  }

  private static String unlike(Cell heading, Cell first) {
    return "%s counts by another period than %s in %s. Nothing is converted,"
        .formatted(heading.quoted(), first.quoted(), first.grid().place());
  }

  private static List<Period> periodsOf(Cell heading) {
    return Period.inUnit(Words.unit(heading.text()));
  }
}
