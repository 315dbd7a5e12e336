package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table in which each row is a record. */
final class RecordRows extends RelationRows {
  private final List<Column> columns = new ArrayList<>();
  private final List<Cell> mapHeadings = new ArrayList<>();
  private SchemaShape.@Nullable Field spreadMap;

  /** Lists with a column for each unit. */
  private final Map<SchemaShape.Field, List<Cell>> spreadLists = new LinkedHashMap<>();

  private record Column(SchemaShape.Field field, int index) {}

  RecordRows(Relation relation, Header header, InstanceTree tree, CellValues values) {
    super(relation, header, tree, values);
  }

  /**
   * @param hasOwnTable whether a field of the record is given by another table
   */
  void read(Predicate<SchemaShape.Field> hasOwnTable) {
    claimFields();
    claimKeys(relation.keys());
    if (relation.endsInList() && !keyColumns.isEmpty()) {
      ListOrder.checkNumbers(header, keyColumns, faults, asFirstRelease);
    }
    claimMap(hasOwnTable);
    header.data().forEach(this::readRow);
  }

  /** The fields of which some row has a value, once the table is read. */
  List<SchemaShape.Field> filled() {
    List<SchemaShape.Field> filled = new ArrayList<>(spreadLists.keySet());
    for (Column column : columns) {
      if (header.data().stream().anyMatch(row -> !row.at(column.index()).isBlank())) {
        filled.add(column.field());
      }
    }
    return filled;
  }

  /** Own names go first, so that one field's alias never takes another field's column. */
  private void claimFields() {
    List<SchemaShape.Field> fields = relation.leaf.fields();
    fields.stream()
        .filter(field -> HeadingUnits.applyTo(field) && field.shape().isListOfSingles())
        .forEach(this::claimSpreadList);
    int[] own = fields.stream().mapToInt(field -> header.claim(List.of(field.name()))).toArray();
    for (int i = 0; i < own.length; i++) {
      SchemaShape.Field field = fields.get(i);
      int index = own[i] >= 0 ? own[i] : header.claim(field.headings());
      if (index < 0 && field.equals(relation.identity())) {
        index = header.claim(relation.field.headings());
      }
      if (index >= 0) {
        values.units.check(field, header.heading(index));
        checkUnitBeside(field, index + 1);
        columns.add(new Column(field, index));
      } else if (field.required() && field.shape().isSingle()) {
        throw header.lacks(field.name());
      }
    }
  }

  /** A column "unit" with one unit throughout says what a heading's brackets would. */
  private void checkUnitBeside(SchemaShape.Field field, int column) {
    if (!asFirstRelease && Words.key(header.heading(column).text()).matches("units?")) {
      List<Cell> cells = header.cellsOf(column);
      if (cells.stream().map(Cell::text).distinct().count() == 1 && !cells.get(0).looksNumeric()) {
        values.units.checkAsUnit(field, cells.get(0));
      }
    }
  }

  private void claimSpreadList(SchemaShape.Field field) {
    List<Cell> headings = header.claimForEachUnit(field.name());
    if (!headings.isEmpty()) {
      spreadLists.put(field, values.units.sort(field, headings, headings));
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
        mapHeadings.add(tree.spelled(header.heading(header.claim(column))));
        spreadMap = wanting.get(0);
      }
    }
    if (spreadMap != null) {
      String names =
          mapHeadings.stream().limit(10).map(Cell::quoted).collect(Collectors.joining(", "));
      String more = mapHeadings.size() > 10 ? " and so on" : "";
      faults.warn(
          header.grid, "the columns " + names + more + " are read as " + spreadMap.name() + ".");
    }
  }

  private void readRow(Grid.Row row) {
    ObjectNode record = faults.from(row.first(), JsonNodeFactory.instance.objectNode());
    String identity = null;
    for (Column column : columns) {
      SchemaShape.Field field = column.field();
      Cell cell = row.at(column.index());
      if (!cell.isBlank() || (field.required() && field.shape().isSingle())) {
        JsonNode value = values.read(cell, field.shape());
        field.set(record, requireNonNullElse(value, record.nullNode()));
      }
      identity = field.equals(relation.identity()) ? cell.text() : identity;
    }
    spreadLists.forEach((field, headings) -> readList(row, field, headings, record));
    if (spreadMap != null) {
      spreadMap.set(record, readMap(row, spreadMap.shape().element()));
    }
    int position = add(row, record);
    if (relation.hasChildren) {
      List<String> key = new ArrayList<>(row.texts(keyColumns));
      if (relation.endsInList()) {
        key.add(requireNonNullElse(identity, Integer.toString(position)));
      }
      tree.register(relation, key, record);
    }
  }

  private void readList(
      Grid.Row row, SchemaShape.Field field, List<Cell> headings, ObjectNode record) {
    List<Cell> cells = headings.stream().map(heading -> row.at(heading.column())).toList();
    if (!cells.stream().allMatch(Cell::isBlank)) {
      ArrayNode list = faults.from(cells.get(0), record.arrayNode());
      cells.forEach(cell -> list.add(values.read(cell, field.shape().element())));
      field.set(record, list);
    }
  }

  private ObjectNode readMap(Grid.Row row, SchemaShape number) {
    ObjectNode map = faults.from(row.first(), JsonNodeFactory.instance.objectNode());
    for (Cell heading : mapHeadings) {
      Cell cell = row.at(heading.column());
      if (!cell.isBlank() && map.replace(heading.text(), values.read(cell, number)) != null) {
        throw Header.repeated(heading);
      }
    }
    return map;
  }
}
