package io.solveq.modeling.internal.rendering;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.modeling.Table;
import io.solveq.modeling.internal.binding.RecordJson;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The tables of a solution whose model does not lay out its own. */
public final class JsonTables {
  private static final String SUMMARY = "summary";

  private JsonTables() {}

  /** A table for each list or map, and a last one for the single values. */
  public static List<Table> of(JsonNode solution) {
    List<Table> tables = new ArrayList<>();
    ObjectNode singles = RecordJson.object();
    for (Map.Entry<String, JsonNode> field : solution.properties()) {
      if (field.getValue().isContainerNode()) {
        tables.add(table(field.getKey(), field.getValue()));
      } else {
        singles.set(field.getKey(), field.getValue());
      }
    }
    if (!singles.isEmpty()) {
      tables.add(table(SUMMARY, singles));
    }
    return tables;
  }

  /** A list of single values is a table of one column, and a map has its keys under "name". */
  public static Table table(String name, JsonNode items) {
    List<ObjectNode> records = new ArrayList<>();
    if (items.isArray()) {
      items.forEach(item -> records.add(fill(RecordJson.object(), name, item)));
    }
    String keys = keyColumn("name", items);
    for (Map.Entry<String, JsonNode> entry : items.properties()) {
      records.add(fill(RecordJson.object().put(keys, entry.getKey()), "value", entry.getValue()));
    }
    Set<String> header = new LinkedHashSet<>();
    records.forEach(record -> record.fieldNames().forEachRemaining(header::add));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (ObjectNode record : records) {
      List<@Nullable Object> row = new ArrayList<>();
      header.forEach(column -> row.add(cell(record.path(column))));
      rows.add(row);
    }
    return new Table(name, header.isEmpty() ? List.of(name) : List.copyOf(header), rows);
  }

  /** Each table under its name, and then the single values. */
  public static String text(List<Table> tables) {
    StringJoiner text = new StringJoiner("\n");
    for (Table table : tables) {
      if (table.name().equals(SUMMARY)) {
        text.add(table.text().substring(table.text().indexOf('\n') + 1));
      } else {
        text.add((table.header().size() > 1 ? table.name() + "\n" : "") + table.text());
      }
    }
    return text.toString();
  }

  /** A record's field of the same name would take the place of its key. */
  private static String keyColumn(String wish, JsonNode map) {
    boolean taken =
        map.propertyStream()
            .anyMatch(
                entry ->
                    entry.getValue().has(wish)
                        && !entry.getValue().path(wish).asText().equals(entry.getKey()));
    return taken ? keyColumn(wish.equals("name") ? "key" : "_" + wish, map) : wish;
  }

  private static ObjectNode fill(ObjectNode record, String column, JsonNode item) {
    return item instanceof ObjectNode fields ? record.setAll(fields) : record.set(column, item);
  }

  private static @Nullable Object cell(JsonNode value) {
    return switch (value.getNodeType()) {
      case NUMBER -> value.numberValue();
      case BOOLEAN -> value.booleanValue();
      case STRING -> value.textValue();
      case NULL, MISSING -> null;
      default -> value.toString();
    };
  }
}
