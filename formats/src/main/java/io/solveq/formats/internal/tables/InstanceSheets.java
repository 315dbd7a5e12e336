package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.modeling.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays an instance out as sheets: its settings, and one in long form for each list or map. */
final class InstanceSheets {
  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

  private final List<Relation> relations;
  private final Map<Relation, List<List<@Nullable Object>>> rows = new HashMap<>();

  private InstanceSheets(SchemaShape shape) {
    relations = Relation.allOf(shape);
  }

  static List<Table> of(SchemaShape shape, JsonNode instance) {
    List<List<@Nullable Object>> settings = new ArrayList<>();
    for (SchemaShape.Field field : shape.fields()) {
      if (field.shape().isSingle()) {
        String meaning = field.shape().schema().path("description").asText();
        settings.add(
            Arrays.<@Nullable Object>asList(field.name(), cell(field.in(instance)), meaning));
      }
    }
    List<Table> sheets = new ArrayList<>();
    if (!settings.isEmpty()) {
      sheets.add(new Table(SettingRows.SHEET, List.of("setting", "value", "meaning"), settings));
    }
    InstanceSheets layout = new InstanceSheets(shape);
    layout.addChildren(null, instance, List.of());
    layout.relations.stream().filter(r -> !isInline(r)).map(layout::sheet).forEach(sheets::add);
    return sheets;
  }

  /** Numbers of a record with no name go in one cell, as nothing else could refer to the record. */
  private static boolean isInline(Relation relation) {
    Relation parent = relation.parent;
    return parent != null
        && parent.endsInList()
        && parent.identity() == null
        && relation.field.shape().isListOfSingles()
        && relation.leaf.isNumeric();
  }

  private boolean isInline(Relation parent, SchemaShape.Field field) {
    return relations.stream()
        .anyMatch(r -> r.parent == parent && r.field.equals(field) && isInline(r));
  }

  private List<SchemaShape.Field> columns(Relation relation) {
    return relation.leaf.fields().stream()
        .filter(f -> f.shape().isSingle() || f.shape().oneOrMany() || isInline(relation, f))
        .toList();
  }

  private Table sheet(Relation relation) {
    List<List<@Nullable Object>> filled = rows.getOrDefault(relation, List.of());
    List<String> header = new ArrayList<>();
    relation.keys().forEach(key -> header.add(key.headings().get(0)));
    if (relation.holdsRecords()) {
      columns(relation).forEach(field -> header.add(field.name()));
    } else if (relation.holdsTuples()) {
      int stated = relation.tuple().schema().path("maxItems").asInt(2);
      int width = filled.stream().mapToInt(row -> row.size() - header.size()).max().orElse(stated);
      for (int i = 0; i < width; i++) {
        header.add(partHeading(i));
      }
    } else {
      header.add(relation.isColumn() ? relation.field.name() : "value");
    }
    return new Table(relation.name(), header, filled);
  }

  static String partHeading(int part) {
    return part < ORDINALS.size() ? ORDINALS.get(part) : "value " + (part + 1);
  }

  private void addChildren(@Nullable Relation parent, JsonNode record, List<Object> keys) {
    for (Relation relation : relations) {
      JsonNode value = relation.field.in(record);
      if (relation.parent == parent && !isInline(relation)) {
        boolean lone = parent == null && value.isValueNode() && !value.isNull();
        if (lone) {
          addRow(relation, value, keys, 1);
        } else if (value.isContainerNode()) {
          walk(relation, value, 0, keys);
        }
      }
    }
  }

  private void walk(Relation relation, JsonNode container, int level, List<Object> keys) {
    boolean innermost = level == relation.levels.size() - (relation.holdsTuples() ? 2 : 1);
    for (Map.Entry<String, JsonNode> entry : container.properties()) {
      if (innermost) {
        addRow(relation, entry.getValue(), with(keys, entry.getKey()), 0);
      } else {
        walk(relation, entry.getValue(), level + 1, with(keys, entry.getKey()));
      }
    }
    for (int i = 0; container.isArray() && i < container.size(); i++) {
      if (innermost) {
        addRow(relation, container.get(i), keys, i + 1);
      } else {
        walk(relation, container.get(i), level + 1, with(keys, i + 1));
      }
    }
  }

  private void addRow(Relation relation, JsonNode item, List<Object> keys, int position) {
    List<@Nullable Object> row = new ArrayList<>(keys);
    rows.computeIfAbsent(relation, unused -> new ArrayList<>()).add(row);
    if (relation.holdsTuples()) {
      item.forEach(part -> row.add(cell(part)));
    } else if (!relation.holdsRecords()) {
      row.add(cell(item));
    } else {
      columns(relation).forEach(field -> row.add(fieldCell(relation, field, field.in(item))));
      SchemaShape.Field identity = relation.identity();
      Object own = identity == null ? (Object) position : identity.in(item).asText();
      addChildren(relation, item, relation.endsInList() ? with(keys, own) : keys);
    }
  }

  private @Nullable Object fieldCell(Relation relation, SchemaShape.Field field, JsonNode value) {
    if (!value.isArray() || field.shape().isSingle()) {
      return cell(value);
    }
    return isInline(relation, field) ? value.toString() : null;
  }

  private static List<Object> with(List<Object> keys, Object key) {
    return Stream.concat(keys.stream(), Stream.of(key)).toList();
  }

  private static @Nullable Object cell(JsonNode value) {
    return switch (value.getNodeType()) {
      case NUMBER -> value.numberValue();
      case BOOLEAN -> value.booleanValue();
      case STRING -> value.textValue();
      case ARRAY, OBJECT -> value.toString();
      default -> null;
    };
  }
}
