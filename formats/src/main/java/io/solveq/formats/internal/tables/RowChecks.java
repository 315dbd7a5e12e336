package io.solveq.formats.internal.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses the rows that would read as valid data and mean something else. */
final class RowChecks {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|totaal|totale)\\W?");
  private static final Pattern POSITION =
      Pattern.compile(
          "index|position|order|sequence|seq|step|operation|day|week|month|period|item|number|no");

  private RowChecks() {}

  /** In a CSV file, a separator within a value shifts the cells after it. */
  static void checkWidths(Header header, TableFaults faults) {
    int width = header.row().width();
    for (Grid.Row row : header.data()) {
      Cell last = row.cells().get(row.cells().size() - 1);
      if (row.width() > width && (last.column() >= width || mayHaveSplitNumber(header, row))) {
        faults.fault(
            last,
            "ends a row of %s fields, under %s headings. Put quotes around any value with the separator in it."
                .formatted(row.width(), width));
      }
    }
  }

  private static boolean mayHaveSplitNumber(Header header, Grid.Row row) {
    List<Cell> cells = row.cells();
    return header.grid.separator == ','
        && IntStream.range(1, cells.size())
            .anyMatch(i -> cells.get(i - 1).looksNumeric() && cells.get(i).text().matches("\\d+"))
        && header.data().stream().limit(50).anyMatch(other -> other.width() < row.width());
  }

  static boolean saysTotal(Cell cell) {
    return TOTAL.matcher(cell.text()).matches();
  }

  /** A last row that is called "Total" and does add up a column. */
  static void checkNoTotal(Header header) {
    List<Grid.Row> rows = header.data();
    if (rows.size() < 2) {
      return;
    }
    Grid.Row last = rows.get(rows.size() - 1);
    if (!saysTotal(last.first())) {
      return;
    }
    NumberStyle numbers = new NumberStyle(header.grid, new TableFaults());
    for (Cell cell : last.cells().stream().filter(Cell::looksNumeric).limit(20).toList()) {
      double sum = rows.stream().mapToDouble(row -> valueOf(row.at(cell.column()), numbers)).sum();
      double total = valueOf(cell, numbers);
      if (Math.abs(sum - 2 * total) <= 0.01 * Math.abs(total)) {
        throw last.first().refuse(last.first().quoted() + " begins a row of totals. Remove it.");
      }
    }
  }

  /** A list keeps the order of its rows, so they must be sorted by any column that numbers them. */
  static void checkOrder(Header header, List<Integer> keyColumns, TableFaults faults) {
    for (int column : header.free()) {
      Cell heading = header.heading(column);
      if (!POSITION.matcher(Words.bareKey(heading.text())).matches()) {
        continue;
      }
      Map<List<String>, Long> latest = new HashMap<>();
      for (Grid.Row row : header.data()) {
        Cell cell = row.at(column);
        if (cell.text().matches("\\d{1,18}")) {
          long number = Long.parseLong(cell.text());
          Long before = latest.put(keyColumns.stream().map(k -> row.at(k).text()).toList(), number);
          if (before != null && before > number) {
            faults.fault(
                cell, "comes after " + before + ". Sort the rows by " + heading.quoted() + ".");
            break;
          }
        }
      }
    }
  }

  /** Nor may the dates of a list's rows go back. */
  static void checkDates(Header header, List<Integer> keyColumns) {
    Map<List<String>, List<Grid.Row>> lists =
        header.data().stream()
            .collect(
                Collectors.groupingBy(
                    row -> keyColumns.stream().map(k -> row.at(k).text()).toList()));
    for (int column : header.free()) {
      String heading = Words.bareKey(header.heading(column).text());
      if (heading.equals("date") || POSITION.matcher(heading).matches()) {
        DateStyle dates = new DateStyle(header.grid, new TableFaults());
        lists
            .values()
            .forEach(rows -> checkDates(rows.stream().map(row -> row.at(column)).toList(), dates));
      }
    }
  }

  /** For the headings of a list whose values stand side by side. */
  static void checkDates(Header header, Stream<Cell> headings) {
    checkDates(headings.toList(), new DateStyle(header.grid, new TableFaults()));
  }

  private static void checkDates(List<Cell> cells, DateStyle dates) {
    String before = "";
    for (Cell cell : cells) {
      String date = dates.read(cell, "date");
      if (date == null) {
        return;
      } else if (date.compareTo(before) < 0) {
        throw cell.refuse(
            "%s comes after %s. A list is read in its order, so sort it by date."
                .formatted(cell.quoted(), before));
      }
      before = date;
    }
  }

  private static double valueOf(Cell cell, NumberStyle numbers) {
    BigDecimal value = cell.looksNumeric() ? numbers.read(cell, true) : null;
    return value == null ? 0 : value.doubleValue();
  }
}
