package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table of single values: in long form with one in a row, or with several side by side. */
final class ValueRows extends RelationRows {
  private static final int MOST_LABEL_COLUMNS = 3;

  /** The headings of lists whose values stand side by side. */
  private List<Cell> sideBySide = List.of();

  ValueRows(
      Relation relation,
      Header header,
      InstanceTree tree,
      CellValues values,
      boolean asFirstRelease) {
    super(relation, header, tree, values, asFirstRelease);
  }

  /**
   * @param shared whether the table holds other lists too
   */
  void read(boolean shared) {
    if (!asFirstRelease && RowChecks.isDataAlone(header)) {
      throw noHeadings();
    } else if (relation.holdsTuples()) {
      readTuples();
    } else if (relation.isColumn()) {
      readColumn(shared);
    } else if (relation.endsInList()) {
      readLists();
    } else {
      readMaps();
    }
  }

  /** What may name the entries of the lists of numbers that were read. */
  List<List<Cell>> namesOfEntries() {
    if (!relation.leaf.isNumeric()
        || (HeadingUnits.applyTo(relation.field) && !relation.isColumn())) {
      return List.of();
    }
    return relation.isColumn()
        ? header.free().stream().limit(MOST_LABEL_COLUMNS).map(header::cellsOf).toList()
        : List.of(sideBySide);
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
      throw header.row().first().looksNumeric() ? noHeadings() : header.lacks(relation.name());
    }
    values.units.checkEach(relation.field, header.heading(column));
    if (shared && !asFirstRelease) {
      // Its rows hold together, and may be items whose order means nothing.
      ListOrder.checkNumbers(header, keyColumns, faults, true);
      faults.warnOfRefusal(header.grid, () -> checkLabels(ListOrder.labels(header, keyColumns)));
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
      checkLabels(ListOrder.labels(header, keyColumns));
    }
  }

  private void checkLabels(List<List<Cell>> lists) {
    DateStyle dates = new DateStyle(header.grid, TableFaults.unheeded());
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
      throw noHeadings();
    }
    List<Cell> headings = columns.stream().map(header::heading).toList();
    if (!asFirstRelease) {
      IndexOrder.checkTuples(relation, headings, faults);
      if (relation.parent == null
          && !isUsualHeading(header.row().first())
          && !relation.leaf.isSymbol()
          && headings.stream().allMatch(tree::isName)) {
        throw noHeadings();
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
                    row -> InstanceTree.texts(keys(row)), LinkedHashMap::new, Collectors.toList()));
    for (List<Grid.Row> rows : lists.values()) {
      List<Cell> units = rows.stream().map(row -> row.at(unit)).toList();
      values
          .units
          .sort(relation.field, units, rows)
          .forEach(row -> add(row, value(row.at(column))));
    }
  }

  private void readMaps() {
    List<Relation.Key> keys = relation.keys();
    if (isLong(keys)) {
      int named = claimMapValues(keys);
      claimKeys(keys);
      readLong(named);
      return;
    }
    if (!asFirstRelease) {
      int left = header.firstFree();
      IndexOrder.checkMatrix(
          relation,
          IntStream.range(left, left + keys.size() - 1).mapToObj(header::heading).toList());
    }
    if (hasNameInCorner()) {
      values.units.checkEach(relation.field, header.heading(header.firstFree()));
    }
    checkIfUnit(header.heading(header.firstFree()));
    claimKeys(keys.subList(0, keys.size() - 1));
    List<Integer> columns = new ArrayList<>(header.free());
    BitSet remarks = new BitSet();
    while (columns.size() > 1 && isRemarks(columns.get(columns.size() - 1))) {
      remarks.set(columns.remove(columns.size() - 1));
    }
    columns.forEach(header::claim);
    for (Grid.Row row : header.data()) {
      List<Cell> rowKeys = keys(row);
      tree.container(relation, rowKeys, row.first());
      for (Cell cell : row.cells()) {
        if (!keyColumns.contains(cell.column())
            && !remarks.get(cell.column())
            && !leavesDefault(cell)) {
          put(rowKeys, tree.spelled(header.heading(cell.column())), value(cell));
        }
      }
    }
  }

  /** A map may be named for its values, as "scores" is, or for its keys, as "nutrients" is. */
  private int claimMapValues(List<Relation.Key> keys) {
    int plain = header.claim(List.of("value"));
    if (plain >= 0) {
      return plain;
    }
    Cell atLastKey = header.heading(header.firstFree() + keys.size() - 1);
    boolean namesKeys =
        !header.has(keys.get(keys.size() - 1).headings())
            && relation.field.headings().stream()
                .map(Words::key)
                .anyMatch(Words.bareKey(atLastKey.text())::equals);
    return namesKeys ? -1 : header.claim(relation.field.headings());
  }

  /** Whether a heading such as "Distance (km)" stands above names, and so above no values. */
  private boolean hasNameInCorner() {
    int left = header.firstFree();
    String corner = Words.bareKey(header.heading(left).text());
    return relation.leaf.isNumeric()
        && relation.valueHeadings().stream().map(Words::key).anyMatch(corner::equals)
        && !header.data().isEmpty()
        && header.data().stream()
            .map(row -> row.at(left))
            .noneMatch(c -> c.isBlank() || c.looksNumeric());
  }

  /** A matrix of two columns is as wide as the long form, so more than the width has to decide. */
  private boolean isLong(List<Relation.Key> keys) {
    // A member that heads a column of a matrix may be called as the parameter is.
    boolean mayBeMember =
        relation.holdsSymbols()
            && keys.size() > 1
            && !header.has(keys.get(keys.size() - 1).headings())
            && (header.free().size() != keys.size() + 1
                || header.heading(header.firstFree()).isBlank()
                || tree.isName(header.heading(header.firstFree() + keys.size() - 1)));
    if (!mayBeMember && header.has(relation.valueHeadings()) && !hasNameInCorner()) {
      return true;
    }
    int left = header.firstFree();
    int last = left + keys.size() - 1;
    if (header.free().get(header.free().size() - 1) != last + 1 || header.heading(left).isBlank()) {
      return false;
    }
    boolean hasNames =
        relation.leaf.isNumeric()
            && header.data().stream()
                .map(row -> row.at(last))
                .anyMatch(c -> !c.isBlank() && !c.looksNumeric());
    if (hasNames || keysRepeat(IntStream.range(left, last).boxed().toList())) {
      return true;
    }
    if (tree.isName(header.heading(last))) {
      return false;
    }
    Cell heading = header.heading(last + 1);
    throw heading.refuse(
        "this may be a matrix or a list of entries. For a list, head this column \"value\". For"
            + " a matrix, leave its first heading blank.");
  }

  private void readLong(int named) {
    int column = valueColumn(named);
    values.units.check(relation.field, header.heading(column));
    if (named < 0) {
      checkIfUnit(header.heading(column));
    }
    if (relation.endsInList()) {
      checkOrder();
    }
    header.data().stream()
        .filter(row -> !leavesDefault(row.at(column)))
        .forEach(row -> add(row, value(row.at(column))));
  }

  /** "km" may head the distances, or stand in the corner of their matrix. */
  private void checkIfUnit(Cell heading) {
    if (HeadingUnits.applyTo(relation.field) && Unit.of(heading.text()).measures() != null) {
      values.units.checkAsUnit(relation.field, heading);
    }
  }

  /** As a point does in a table of a MathProg data section. */
  private boolean leavesDefault(Cell cell) {
    return relation.holdsSymbols()
        && relation.leaf.schema().has("default")
        && (cell.isBlank() || cell.text().equals("."));
  }

  private int valueColumn(int named) {
    if (named < 0 && header.free().size() != 1) {
      throw header.lacks("value");
    }
    return named >= 0 ? named : claimLastColumn();
  }

  private int claimLastColumn() {
    int column = header.free().get(0);
    if (header.heading(column).looksNumeric()) {
      throw noHeadings();
    }
    return header.claim(column);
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

  /** Whether a column holds words where numbers belong, or totals. A tuple may have a total. */
  private boolean isRemarks(int column) {
    Cell heading = header.heading(column);
    if (TotalRows.saysTotal(heading) && !relation.holdsTuples() && !tree.isName(heading)) {
      return true;
    }
    List<Cell> cells =
        header.data().stream().map(row -> row.at(column)).filter(c -> !c.isBlank()).toList();
    Predicate<Cell> isWords =
        cell -> cell.kind() == Cell.Kind.TEXT && cell.text().chars().noneMatch(Character::isDigit);
    return relation.leaf.isNumeric() && !cells.isEmpty() && cells.stream().allMatch(isWords);
  }

  private boolean keysRepeat(List<Integer> columns) {
    Set<List<String>> seen = new HashSet<>();
    return !header.data().stream()
        .allMatch(row -> seen.add(columns.stream().map(column -> row.at(column).text()).toList()));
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

  private @Nullable JsonNode value(Cell cell) {
    return values.read(cell, relation.leaf);
  }
}
