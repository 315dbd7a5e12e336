package io.solveq.formats.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Reads maps of single values, in long form or as a matrix. */
final class MapRows extends ValueRows {
  MapRows(Relation relation, Header header, InstanceTree tree, CellValues values) {
    super(relation, header, tree, values);
  }

  void read() {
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
}
