package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads lists of single values: down a column, in long form, side by side, or as tuples. */
final class ListRows extends ValueRows {
  private static final int MOST_LABEL_COLUMNS = 3;

  /** The headings of lists whose values stand side by side. */
  private List<Cell> sideBySide = List.of();

  private final DateStyle dates = new DateStyle(header.grid, TableFaults.unheeded());

  ListRows(Relation relation, Header header, InstanceTree tree, CellValues values) {
    super(relation, header, tree, values);
  }

  /**
   * @param shared whether the table holds other lists too
   */
  void read(boolean shared) {
    if (relation.holdsTuples()) {
      readTuples();
    } else if (relation.isColumn()) {
      readColumn(shared);
    } else {
      readLists();
    }
  }

  /** What may name the entries of the lists of numbers that were read. */
  List<List<Cell>> namesOfEntries() {
    if (!relation.leaf.isNumeric()
        || (HeadingUnits.applyTo(relation.field) && !relation.isColumn())) {
      return List.of();
    }
    return relation.isColumn()
        ? header.free().stream()
            .filter(this::mayName)
            .limit(MOST_LABEL_COLUMNS)
            .map(header::cellsOf)
            .toList()
        : List.of(sideBySide);
  }

  /** Numbers may as well be ranks, unless their heading says otherwise. */
  private boolean mayName(int column) {
    return Words.key(header.heading(column).text())
            .matches(".*(id|no|number|item|name|code|sku|day|period)")
        || header.cellsOf(column).stream().limit(1).noneMatch(Cell::looksNumeric);
  }

  /** Columns side by side may differ in length, but a gap would shift the values after it. */
  private void readColumn(boolean shared) {
    int column = claimValues(shared);
    if (column < 0) {
      column = header.claim(relation.leaf.isNumeric() ? List.of() : List.of("name", "id"));
    }
    if (column < 0 && relation.leaf.isNumeric() && header.free().size() == 1) {
      column = claimLastColumn();
      faults.warn(header.grid, header.heading(column).quoted() + " is read as a heading.");
    }
    if (column < 0) {
      throw header.row().first().looksNumeric()
          ? header.noHeadings()
          : header.lacks(relation.name());
    }
    values.units.checkEach(relation.field, header.heading(column));
    if (shared && !asFirstRelease) {
      // Its rows hold together, and may be items whose order means nothing.
      ListOrder.checkNumbers(header, keyColumns, faults, true);
      faults.warnOfRefusal(
          header.grid, () -> checkLabels(ListOrder.labels(header, keyColumns, dates)));
    } else {
      checkOrder();
    }
    for (Cell cell : withoutBlankEnd(header.cellsOf(column))) {
      append(List.of(), cell, value(cell));
    }
  }

  /** A list's own name counts before "value", which in a shared table may be another list's. */
  private int claimValues(boolean shared) {
    if (asFirstRelease) {
      return header.claim(relation.valueHeadings());
    }
    int own = header.claim(relation.field.headings());
    return own >= 0 || shared ? own : header.claim(relation.valueHeadings());
  }

  private void checkOrder() {
    ListOrder.checkNumbers(header, keyColumns, faults, asFirstRelease);
    if (!asFirstRelease) {
      checkLabels(ListOrder.labels(header, keyColumns, dates));
    }
  }

  private void checkLabels(List<List<Cell>> lists) {
    for (List<Cell> labels : lists) {
      ListOrder.checkLabels(labels, dates);
      String first = labels.isEmpty() ? null : dates.read(labels.get(0), "date");
      if (first != null && tree.hasOnlyOtherDates(first)) {
        faults.warnOnce(
            header.grid,
            "dates",
            "its dates only give the order. So the value for %s is the list's first, though no setting has that date."
                .formatted(first));
      }
    }
  }

  private void readTuples() {
    claimKeys(relation.keys());
    List<Integer> columns = claimValueColumns();
    if (relation.parent == null && header.row().cells().stream().allMatch(Cell::looksNumeric)) {
      throw header.noHeadings();
    }
    List<Cell> headings = columns.stream().map(header::heading).toList();
    if (!asFirstRelease) {
      IndexOrder.checkTuples(relation, headings, faults);
      if (relation.parent == null
          && !isUsualHeading(header.row().first())
          && !relation.leaf.isSymbol()
          && headings.stream().allMatch(tree::isName)) {
        throw header.noHeadings();
      }
    }
    if (relation.parent == null
        && !relation.leaf.isNumeric()
        && !isUsualHeading(header.row().first())) {
      faults.warn(header.grid, "row " + header.row().first().row() + " is read as headings.");
    }
    for (Grid.Row row : header.data()) {
      ArrayNode tuple = faults.from(row.first(), JsonNodeFactory.instance.arrayNode());
      across(row, columns).forEach(cell -> tuple.add(value(cell)));
      add(row, tuple);
    }
  }

  private static boolean isUsualHeading(Cell cell) {
    return Set.of("first", "from", "origin").contains(Words.key(cell.text()));
  }

  private void readLists() {
    List<Cell> perUnit =
        HeadingUnits.applyTo(relation.field)
            ? header.claimForEachUnit(relation.field.name())
            : List.of();
    int named = claimValues(false);
    int unit = HeadingUnits.applyTo(relation.field) ? header.claim(List.of("unit", "units")) : -1;
    claimKeys(relation.keys());
    if (unit >= 0) {
      readByUnit(valueColumn(named), unit);
      return;
    } else if (perUnit.isEmpty()
        && (named >= 0 || header.free().size() == 1 || keysRepeat(keyColumns))) {
      readLong(named);
      checkOrder();
      return;
    }
    List<Cell> headings =
        perUnit.isEmpty() ? claimValueColumns().stream().map(header::heading).toList() : perUnit;
    if (!asFirstRelease) {
      checkLabels(List.of(headings));
      sideBySide = headings;
    }
    List<Integer> columns = headings.stream().map(Cell::column).toList();
    for (Grid.Row row : header.data()) {
      List<Cell> cells = across(row, columns);
      if (HeadingUnits.applyTo(relation.field) && !cells.isEmpty()) {
        cells = values.units.sort(relation.field, headings, columns.stream().map(row::at).toList());
      }
      cells.forEach(cell -> append(keys(row), cell, value(cell)));
    }
  }

  /** Each row names the unit of its number, so the rows of a list may come in any order. */
  private void readByUnit(int column, int unit) {
    Map<List<String>, List<Grid.Row>> lists =
        header.data().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.texts(keyColumns), LinkedHashMap::new, Collectors.toList()));
    for (List<Grid.Row> rows : lists.values()) {
      List<Cell> units = rows.stream().map(row -> row.at(unit)).toList();
      values
          .units
          .sort(relation.field, units, rows)
          .forEach(row -> add(row, value(row.at(column))));
    }
  }

  private List<Integer> claimValueColumns() {
    List<Integer> columns = header.free().stream().filter(column -> !isRemarks(column)).toList();
    columns.forEach(header::claim);
    for (Grid.Row row : header.data()) {
      for (Cell cell : row.cells()) {
        if (header.heading(cell.column()).isBlank() && !keyColumns.contains(cell.column())) {
          throw cell.refuse(cell.quoted() + " is under no heading. Add one, or remove the value.");
        }
      }
    }
    return columns;
  }

  private static List<Cell> across(Grid.Row row, List<Integer> columns) {
    int last = row.cells().get(row.cells().size() - 1).column();
    return withoutBlankEnd(columns.stream().takeWhile(c -> c <= last).map(row::at).toList());
  }

  private static List<Cell> withoutBlankEnd(List<Cell> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isBlank()) {
      end--;
    }
    return cells.subList(0, end);
  }
}
