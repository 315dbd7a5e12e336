package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table in which each row is a record. */
final class RecordRows {
  private final RelationRows table;
  private final Relation relation;
  private final Header header;
  private final List<Column> columns = new ArrayList<>();
  private final List<Cell> mapHeadings = new ArrayList<>();
  private SchemaShape.@Nullable Field spreadMap;

  private record Column(SchemaShape.Field field, int index) {}

  private RecordRows(RelationRows table) {
    this.table = table;
    relation = table.relation;
    header = table.header;
  }

  /**
   * @param hasOwnTable whether a field of the record is given by another table
   */
  static void read(RelationRows table, Predicate<SchemaShape.Field> hasOwnTable) {
    RecordRows reader = new RecordRows(table);
    reader.claimFields();
    table.claimKeys(table.relation.keys());
    if (table.relation.endsInList() && !table.keyColumns.isEmpty()) {
      RowChecks.checkOrder(table.header, table.keyColumns, table.findings);
    }
    reader.claimMap(hasOwnTable);
    table.header.data().forEach(reader::readRow);
  }

  /** Own names go first, so that one field's alias never takes another field's column. */
  private void claimFields() {
    List<SchemaShape.Field> fields = relation.leaf.fields();
    int[] own = fields.stream().mapToInt(field -> header.claim(List.of(field.name()))).toArray();
    for (int i = 0; i < own.length; i++) {
      SchemaShape.Field field = fields.get(i);
      int index = own[i] >= 0 ? own[i] : header.claim(field.headings());
      if (index < 0 && field.equals(relation.identity())) {
        index = header.claim(relation.field.headings());
      }
      if (index >= 0) {
        columns.add(new Column(field, index));
      } else if (field.required() && field.shape().isSingle()) {
        throw header.lacks(field.name());
      }
    }
  }

  /** A required map of numbers with no table of its own is spread over the remaining columns. */
  private void claimMap(Predicate<SchemaShape.Field> hasOwnTable) {
    List<SchemaShape.Field> wanting =
        relation.leaf.fields().stream()
            .filter(field -> field.required() && field.shape().kind() == SchemaShape.Kind.MAP)
            .filter(field -> field.shape().element().isNumeric() && !hasOwnTable.test(field))
            .filter(field -> columns.stream().noneMatch(column -> column.field().equals(field)))
            .toList();
    for (int column : wanting.size() == 1 ? header.free() : List.<Integer>of()) {
      if (header.data().stream().anyMatch(row -> row.at(column).looksNumeric())) {
        mapHeadings.add(table.owners.spelled(header.heading(header.claim(column))));
        spreadMap = wanting.get(0);
      }
    }
    if (spreadMap != null) {
      String names =
          mapHeadings.stream().limit(10).map(Cell::quoted).collect(Collectors.joining(", "));
      String more = mapHeadings.size() > 10 ? " and so on" : "";
      table.findings.warn(
          header.grid, "the columns " + names + more + " are read as " + spreadMap.name() + ".");
    }
  }

  private void readRow(Grid.Row row) {
    ObjectNode record = table.findings.from(row.first(), JsonNodeFactory.instance.objectNode());
    String identity = null;
    for (Column column : columns) {
      SchemaShape.Field field = column.field();
      Cell cell = row.at(column.index());
      if (!cell.isBlank() || (field.required() && field.shape().isSingle())) {
        JsonNode value = table.values.read(cell, field.shape());
        field.set(record, requireNonNullElse(value, record.nullNode()));
      }
      identity = field.equals(relation.identity()) ? cell.text() : identity;
    }
    if (spreadMap != null) {
      spreadMap.set(record, readMap(row, spreadMap.shape().element()));
    }
    int position = table.add(row, record);
    if (relation.hasChildren) {
      List<String> key = new ArrayList<>(Owners.texts(table.keys(row)));
      if (relation.endsInList()) {
        key.add(requireNonNullElse(identity, Integer.toString(position)));
      }
      table.owners.register(relation, key, record);
    }
  }

  private ObjectNode readMap(Grid.Row row, SchemaShape number) {
    ObjectNode map = table.findings.from(row.first(), JsonNodeFactory.instance.objectNode());
    for (Cell heading : mapHeadings) {
      Cell cell = row.at(heading.column());
      if (!cell.isBlank() && map.replace(heading.text(), table.values.read(cell, number)) != null) {
        throw heading.refuse(
            heading.quoted() + " repeats an earlier heading. Remove or rename one.");
      }
    }
    return map;
  }
}
