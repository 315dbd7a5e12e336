package io.solveq.formats.internal.tables;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Where a sheet shows its user something else than the values that its cells hold. */
final class SheetMarks {
  static final String MERGED = "is merged with another. Split them, and give each its own value.";

  private final Grid grid;

  /** By their first column, and then by their first row. */
  private final Map<Integer, NavigableMap<Integer, CellRangeAddress>> merged = new TreeMap<>();

  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private @Nullable Cell firstStruck;

  /** By column, the first formula that adds up cells of that column, or averages them. */
  private final Map<Integer, Cell> totals = new LinkedHashMap<>();

  private final Map<Integer, Cell> means = new LinkedHashMap<>();

  /** By unit, the first number whose format shows it. */
  private final Map<String, Cell> units = new LinkedHashMap<>();

  SheetMarks(Grid grid) {
    this.grid = grid;
  }

  void merge(CellRangeAddress range) {
    merged
        .computeIfAbsent(range.getFirstColumn(), unused -> new TreeMap<>())
        .put(range.getFirstRow(), range);
  }

  void hideRow(int row) {
    hiddenRows.set(Math.min(row, Worksheet.MAX_ROWS));
  }

  void hideColumns(int from, int until) {
    hiddenColumns.set(Math.min(from, Worksheet.MAX_COLS), Math.min(until, Worksheet.MAX_COLS));
  }

  void hideSheet() {
    hideColumns(0, Worksheet.MAX_COLS);
  }

  void strike(CellAddress address) {
    if (firstStruck == null) {
      firstStruck = grid.find(address.getRow() + 1, address.getColumn());
    }
  }

  void total(Cell cell, boolean isMean) {
    (isMean ? means : totals).putIfAbsent(cell.column(), cell);
  }

  void unit(String unit, Cell cell) {
    units.computeIfAbsent(unit, unused -> cell.withText(cell.text() + " (" + unit + ")"));
  }

  /** Whether the cell is empty only because it shows another's value. */
  boolean isCovered(Cell cell) {
    return cell.isBlank()
        && merged.values().stream()
            .map(ranges -> ranges.floorEntry(cell.row() - 1))
            .anyMatch(
                above ->
                    above != null && above.getValue().isInRange(cell.row() - 1, cell.column()));
  }

  /** Once the table is read, so that a column which was not may have totals and merged cells. */
  void checkColumns(Header header, TableFaults faults) {
    BitSet read = header.readColumns();
    // With rows below it, an average is likely to be a forecast.
    int lastRow = grid.rows.get(grid.rows.size() - 1).first().row();
    Stream.concat(
            totals.values().stream(), means.values().stream().filter(cell -> cell.row() == lastRow))
        .filter(cell -> read.get(cell.column()))
        .findFirst()
        .ifPresent(
            cell ->
                faults.fault(
                    cell,
                    "sums up its column. Remove the row, or if it is data, put the number in place of the formula."));
    if (!merged.isEmpty()) {
      NavigableMap<Integer, Grid.Row> rows = new TreeMap<>();
      header.data().forEach(row -> rows.put(row.first().row() - 1, row));
      merged.values().stream()
          .flatMap(ranges -> ranges.values().stream())
          .flatMap(range -> firstCovered(range, rows, read).stream())
          .findFirst()
          .ifPresent(cell -> faults.fault(cell, MERGED));
    }
  }

  private static Optional<Cell> firstCovered(
      CellRangeAddress range, NavigableMap<Integer, Grid.Row> rows, BitSet read) {
    Grid.Row top = rows.get(range.getFirstRow());
    if (top == null || top.at(range.getFirstColumn()).isBlank()) {
      return Optional.empty();
    }
    // One of any two cells is not the range's first.
    List<Integer> columns =
        IntStream.iterate(
                read.nextSetBit(range.getFirstColumn()),
                range::containsColumn,
                column -> read.nextSetBit(column + 1))
            .limit(2)
            .boxed()
            .toList();
    return rows.tailMap(range.getFirstRow()).values().stream()
        .limit(2)
        .filter(row -> range.containsRow(row.first().row() - 1))
        .flatMap(row -> columns.stream().map(row::at))
        .filter(Cell::isBlank)
        .findFirst();
  }

  /** For a sheet that is read. */
  void warn(HeadingUnits headings, TableFaults faults) {
    units.values().forEach(headings::warnOfAnother);
    if (!hiddenRows.isEmpty() || !hiddenColumns.isEmpty()) {
      grid.rows.stream()
          .flatMap(row -> row.cells().stream())
          .filter(cell -> hiddenRows.get(cell.row()) || hiddenColumns.get(cell.column()))
          .findFirst()
          .ifPresent(cell -> warnThatItCounts(cell, "hidden or filtered out", faults));
    }
    if (firstStruck != null) {
      warnThatItCounts(firstStruck, "struck out", faults);
    }
  }

  private void warnThatItCounts(Cell cell, String look, TableFaults faults) {
    faults.warn(
        grid,
        "cells that are %s, like %s in row %s, count as any others do. Delete what should not count."
            .formatted(look, cell.quoted(), cell.row()));
  }
}
