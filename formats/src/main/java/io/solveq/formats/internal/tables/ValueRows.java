package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What tables of single values share: the long form, with one in a row, and their remarks. */
abstract class ValueRows extends RelationRows {
  ValueRows(Relation relation, Header header, InstanceTree tree, CellValues values) {
    super(relation, header, tree, values);
  }

  void readLong(int named) {
    int column = valueColumn(named);
    values.units.check(relation.field, header.heading(column));
    if (named < 0) {
      checkIfUnit(header.heading(column));
    }
    header.data().stream()
        .filter(row -> !leavesDefault(row.at(column)))
        .forEach(row -> add(row, value(row.at(column))));
  }

  /** "km" may head the distances, or stand in the corner of their matrix. */
  void checkIfUnit(Cell heading) {
    if (HeadingUnits.applyTo(relation.field) && Unit.of(heading.text()).measures() != null) {
      values.units.checkAsUnit(relation.field, heading);
    }
  }

  /** As a point does in a table of a MathProg data section. */
  boolean leavesDefault(Cell cell) {
    return relation.holdsSymbols()
        && relation.leaf.schema().has("default")
        && (cell.isBlank() || cell.text().equals("."));
  }

  int valueColumn(int named) {
    if (named < 0 && header.free().size() != 1) {
      throw header.lacks("value");
    }
    return named >= 0 ? named : claimLastColumn();
  }

  int claimLastColumn() {
    int column = header.free().get(0);
    if (header.heading(column).looksNumeric()) {
      throw header.noHeadings();
    }
    return header.claim(column);
  }

  /** Whether a column holds words where numbers belong, or totals. A tuple may have a total. */
  boolean isRemarks(int column) {
    Cell heading = header.heading(column);
    if (TotalRows.saysTotal(heading) && !relation.holdsTuples() && !tree.isName(heading)) {
      return true;
    }
    List<Cell> cells = header.cellsOf(column).stream().filter(c -> !c.isBlank()).toList();
    Predicate<Cell> isWords =
        cell -> cell.kind() == Cell.Kind.TEXT && cell.text().chars().noneMatch(Character::isDigit);
    return relation.leaf.isNumeric() && !cells.isEmpty() && cells.stream().allMatch(isWords);
  }

  boolean keysRepeat(List<Integer> columns) {
    Set<List<String>> seen = new HashSet<>();
    return !header.data().stream().allMatch(row -> seen.add(row.texts(columns)));
  }

  @Nullable JsonNode value(Cell cell) {
    return values.read(cell, relation.leaf);
  }
}
