package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one relation's table: finds its key columns, and puts its rows into the instance. */
abstract class RelationRows {
  final Relation relation;
  final Header header;
  final InstanceTree tree;
  final CellValues values;
  final TableFaults faults;
  final boolean asFirstRelease;
  final List<Integer> keyColumns = new ArrayList<>();

  RelationRows(Relation relation, Header header, InstanceTree tree, CellValues values) {
    this.relation = relation;
    this.header = header;
    this.tree = tree;
    this.values = values;
    this.faults = values.faults;
    this.asFirstRelease = values.asFirstRelease;
  }

  /** Takes each key's column by its heading. The others are the first free ones, in order. */
  void claimKeys(List<Relation.Key> keys) {
    keys.forEach(key -> keyColumns.add(header.claim(key.headings())));
    for (int i = 0; i < keys.size(); i++) {
      if (keyColumns.get(i) >= 0) {
        continue;
      }
      String wanted = keys.get(i).headings().get(0);
      if (header.firstFree() < 0) {
        throw header.lacks(wanted);
      }
      Cell heading = header.heading(header.claim(header.firstFree()));
      keyColumns.set(i, heading.column());
      if (!asFirstRelease && groupsRecords() && !header.free().isEmpty() && countsRows(heading)) {
        throw heading.refuse(
            "this column only numbers the rows, but would be read as \"%s\". Give that heading to the column that is meant."
                .formatted(wanted));
      } else if (!heading.isBlank()) {
        faults.warnReadAs(heading, wanted);
      }
    }
    if (tree.isOwner(relation, keys(header.row()).subList(0, relation.ownerKeys.size()))) {
      throw header.noHeadings();
    }
  }

  private boolean groupsRecords() {
    return relation.parent == null && relation.holdsRecords() && relation.endsInList();
  }

  /** As the index does that pandas writes. */
  private boolean countsRows(Cell heading) {
    List<String> cells = InstanceTree.texts(header.cellsOf(heading.column()));
    int first = cells.indexOf("0") == 0 ? 0 : 1;
    return cells.size() > 1
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + (first + i)));
  }

  List<Cell> keys(Grid.Row row) {
    return keyColumns.stream().map(row::at).toList();
  }

  /** Adds to the list that the keys lead to. Returns the list's new size, or 0 after a fault. */
  int append(List<Cell> keys, Cell origin, @Nullable JsonNode value) {
    return tree.container(relation, keys, origin) instanceof ArrayNode list
        ? list.add(value).size()
        : 0;
  }

  /** Adds to the map that the keys lead to. */
  void put(List<Cell> keys, Cell name, @Nullable JsonNode value) {
    if (name.isBlank() || name.kind() == Cell.Kind.BROKEN) {
      faults.fault(name, "must name its row. Fill it in.");
    } else if (tree.container(relation, keys, name) instanceof ObjectNode map) {
      if (map.has(name.text())) {
        Cell place = value == null ? name : faults.origins.getOrDefault(value, name);
        faults.add(
            place.fault(null, name.quoted() + " has a second entry here. Keep one of them."));
      }
      map.set(name.text(), value);
    }
  }

  /** Puts a row's one value in its place. */
  int add(Grid.Row row, @Nullable JsonNode value) {
    List<Cell> keys = keys(row);
    if (relation.endsInList()) {
      return append(keys, row.first(), value);
    }
    put(keys.subList(0, keys.size() - 1), keys.get(keys.size() - 1), value);
    return 0;
  }
}
