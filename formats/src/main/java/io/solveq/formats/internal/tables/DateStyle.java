package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one grid. Its other dates say whether 01/02/2026 has the day first. */
final class DateStyle {
  private static final String CLOCK =
      "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(:(?<second>\\d\\d)([.,](?<fraction>\\d{1,9}))?)?"
          + "\\h?(?<half>[AP]M)?";
  private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
  private static final Pattern MOMENT =
      Pattern.compile(
          "(?<date>.{6,40}?)(,?[T\\h]" + CLOCK + "\\h?(?<zone>Z|UTC|GMT|[-+]\\d\\d(:?\\d\\d)?)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])\\h?(\\d\\d?)\\2\\h?(\\d{4})");
  private static final Pattern IN_WORDS =
      Pattern.compile(
          "(?i)(?:[a-z]+day,? )?(?:(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?[- ])?(?<month>[a-z]{3,9})\\.?"
              + "(?: (?<dayAfter>\\d\\d?)(?:st|nd|rd|th)?)?,?[- ](?<year>\\d{4})");

  private final Grid grid;
  private final TableFaults faults;
  private @Nullable Set<Boolean> daysFirst;

  DateStyle(Grid grid, TableFaults faults) {
    this.grid = grid;
    this.faults = faults;
  }

  static boolean handles(String format) {
    return Set.of("date", "date-time", "date-time-local", "time-local").contains(format);
  }

  /** The cell in ISO 8601, or null after noting why it cannot be read. */
  @Nullable String read(Cell cell, String format) {
    Matcher parts = (format.equals("time-local") ? TIME : MOMENT).matcher(cell.text());
    try {
      if (!parts.matches()) {
        throw new DateTimeException("unknown spelling");
      }
      LocalTime time = time(parts);
      if (format.equals("time-local")) {
        return time.toString();
      }
      LocalDate date = date(cell, parts.group("date"));
      return date == null ? null : format(cell, date.atTime(time), parts.group("zone"), format);
    } catch (DateTimeException e) {
      return faults.fault(cell, "is not a date or time. Write one like 2026-03-31 or 14:30.");
    }
  }

  private @Nullable String format(
      Cell cell, LocalDateTime moment, @Nullable String zone, String format) {
    if (format.equals("date-time")) {
      if (zone == null) {
        faults.warnOnce(grid, "zone", "times with no zone, like " + cell.quoted() + ", are UTC.");
      }
      boolean offset = zone != null && !Character.isLetter(zone.charAt(0));
      return moment
          .atOffset(offset ? ZoneOffset.of(zone) : ZoneOffset.UTC)
          .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }
    if (format.equals("date")) {
      return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? moment.toLocalDate().toString()
          : faults.fault(cell, "has a time of day, where a date belongs. Remove the time.");
    }
    return zone == null
        ? moment.toString()
        : faults.fault(cell, "has a zone, where a local time belongs. Remove the zone.");
  }

  private static LocalTime time(Matcher parts) {
    if (parts.group("hour") == null) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }
    int second = Integer.parseInt(requireNonNullElse(parts.group("second"), "0"));
    String nanos =
        (requireNonNullElse(parts.group("fraction"), "") + "0".repeat(9)).substring(0, 9);
    int minute = Integer.parseInt(parts.group("minute"));
    return LocalTime.of(hour, minute, second, Integer.parseInt(nanos));
  }

  private @Nullable LocalDate date(Cell cell, String text) {
    for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
      Matcher parts = pattern.matcher(text);
      if (parts.matches()) {
        return LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
      }
    }
    Matcher parts = YEAR_LAST.matcher(text);
    if (!parts.matches()) {
      return inWords(text);
    }
    int first = number(parts, 1);
    int second = number(parts, 3);
    Set<Boolean> orders = first == second ? Set.of(true) : orderOf(parts);
    orders = orders.isEmpty() ? survey() : orders;
    if (orders.size() != 1) {
      return faults.fault(cell, "may have the day or the month first. Write it like 2026-03-31.");
    }
    return orders.contains(true)
        ? LocalDate.of(number(parts, 4), second, first)
        : LocalDate.of(number(parts, 4), first, second);
  }

  /** Whether the day comes first, if the date itself shows it. Dots always put it first. */
  private static Set<Boolean> orderOf(Matcher parts) {
    if (number(parts, 1) > 12 || parts.group(2).equals(".")) {
      return Set.of(true);
    }
    return number(parts, 3) > 12 ? Set.of(false) : Set.of();
  }

  private Set<Boolean> survey() {
    if (daysFirst == null) {
      daysFirst =
          grid.rows.stream()
              .flatMap(row -> row.cells().stream())
              .map(cell -> YEAR_LAST.matcher(cell.text()))
              .filter(parts -> parts.lookingAt() && !parts.group(2).equals("."))
              .flatMap(parts -> orderOf(parts).stream())
              .collect(Collectors.toSet());
    }
    return daysFirst;
  }

  private static LocalDate inWords(String text) {
    Matcher parts = IN_WORDS.matcher(text);
    if (parts.matches() && (parts.group("day") == null) != (parts.group("dayAfter") == null)) {
      int day = Integer.parseInt(requireNonNullElse(parts.group("day"), parts.group("dayAfter")));
      int month = Cycle.ENGLISH_MONTHS.placeOf(parts.group("month"), 3);
      if (month >= 0) {
        return LocalDate.of(Integer.parseInt(parts.group("year")), month + 1, day);
      }
    }
    throw new DateTimeException("unknown spelling");
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
