package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.stream.IntStream;

/** Refuses the rows that would read as valid data and mean something else. */
final class RowChecks {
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

  /** A table of one row may have lost its headings, and would then be read as empty. */
  static void checkHasHeadings(Header header) {
    if (header.data().isEmpty() && header.row().cells().stream().anyMatch(Cell::looksNumeric)) {
      throw header.noHeadings();
    }
  }
}
