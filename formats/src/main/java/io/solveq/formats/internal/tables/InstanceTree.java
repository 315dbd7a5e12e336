package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instance's JSON as it is built. A row's keys lead to the list or map that it adds to. */
final class InstanceTree {
  private static final Pattern ISO_DATE = Pattern.compile("^\\d{4}-\\d\\d-\\d\\d");

  private final ObjectNode root;
  private final TableFaults faults;

  /** The records that nested tables can refer to. A key that is used twice has several. */
  private final Map<Relation, Map<List<String>, List<ObjectNode>>> records = new HashMap<>();

  private final Map<JsonNode, Map<String, JsonNode>> groups = new IdentityHashMap<>();
  private final Map<String, Cell> groupNames = new HashMap<>();
  private final Set<JsonNode> made = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Collection<Header> tables;
  private final Map<String, Set<String>> names = new HashMap<>();

  InstanceTree(ObjectNode root, Collection<Header> tables, TableFaults faults) {
    this.tables = tables;
    this.root = root;
    this.faults = faults;
  }

  void register(Relation relation, List<String> key, ObjectNode record) {
    recordsOf(relation).computeIfAbsent(key, unused -> new ArrayList<>(1)).add(record);
  }

  boolean isOwner(Relation relation, List<Cell> keys) {
    return relation.parent != null && recordsOf(relation.parent).containsKey(texts(keys));
  }

  /** Whether there are dates among the single values, and none is on this day in ISO 8601. */
  boolean hasOnlyOtherDates(String day) {
    List<String> dates =
        root.valueStream().map(JsonNode::asText).filter(ISO_DATE.asPredicate()).toList();
    return !dates.isEmpty() && dates.stream().noneMatch(date -> date.startsWith(day));
  }

  /** Whether a heading is also a name in some row, as the headings of a matrix are. */
  boolean isName(Cell heading) {
    return !spellings(heading).isEmpty();
  }

  /** A heading that is a key, in the letter case that the rows give it. */
  Cell spelled(Cell heading) {
    Set<String> spellings = spellings(heading);
    return spellings.size() == 1 ? heading.withText(spellings.iterator().next()) : heading;
  }

  private Set<String> spellings(Cell heading) {
    if (names.isEmpty()) {
      for (Header table : tables) {
        table.data().forEach(this::noteNames);
      }
    }
    return names.getOrDefault(heading.text().toLowerCase(Locale.ROOT), Set.of());
  }

  private void noteNames(Grid.Row row) {
    for (Cell cell : row.cells()) {
      if (cell.equals(row.first()) || Character.isLetter(cell.text().charAt(0))) {
        String key = cell.text().toLowerCase(Locale.ROOT);
        names.computeIfAbsent(key, unused -> new HashSet<>()).add(cell.text());
      }
    }
  }

  /** The container below these keys, made if need be; null after noting a fault. */
  @Nullable JsonNode container(Relation relation, List<Cell> keys, Cell origin) {
    for (Cell key : keys) {
      if (key.isBlank() || key.kind() == Cell.Kind.BROKEN) {
        return faults.fault(key, "must say where its row belongs. Fill it in, in each row.");
      }
    }
    int depth = relation.ownerKeys.size();
    ObjectNode owner =
        relation.parent == null ? root : owner(relation.parent, keys.subList(0, depth));
    if (owner == null) {
      return null;
    }
    JsonNode node = relation.field.in(owner);
    if (node.isMissingNode()) {
      node = make(relation.levels.get(0), origin);
      relation.field.set(owner, node);
    } else if (!made.contains(node)) {
      return faults.fault(
          origin, "adds to " + relation.name() + ", which another table has too. Keep it in one.");
    }
    for (int level = 0; depth + level < keys.size(); level++) {
      node = child(node, keys.get(depth + level), relation.levels.get(level + 1));
    }
    return node;
  }

  /** Gives each record that has no rows in this table an empty list or map, if one is required. */
  void fillGaps(Relation relation, Cell origin) {
    Stream<ObjectNode> owners =
        relation.parent == null
            ? Stream.of(root)
            : recordsOf(relation.parent).values().stream().flatMap(List::stream);
    owners
        .filter(owner -> relation.field.required() && relation.field.in(owner).isMissingNode())
        .forEach(owner -> relation.field.set(owner, make(relation.levels.get(0), origin)));
  }

  static List<String> texts(List<Cell> cells) {
    return cells.stream().map(Cell::text).toList();
  }

  private @Nullable ObjectNode owner(Relation parent, List<Cell> keys) {
    Map<List<String>, List<ObjectNode>> known = recordsOf(parent);
    List<ObjectNode> found = known.getOrDefault(texts(keys), List.of());
    Cell last = keys.get(keys.size() - 1);
    if (found.size() > 1) {
      return faults.fault(last, "names several rows of " + parent.name() + ". Rename one of them.");
    }
    if (known.isEmpty()) {
      throw last.grid()
          .refuse(
              "this table is taken for a part of %s, of which there are none. Add them, or check this table's name and headings."
                  .formatted(parent.name()));
    } else if (found.isEmpty()) {
      List<String> choices =
          known.keySet().stream().limit(1000).map(k -> k.get(k.size() - 1)).toList();
      String hint = Suggestions.didYouMean(last.text(), choices);
      return faults.fault(last, "is not in the table " + parent.name() + "." + hint);
    }
    return found.get(0);
  }

  private JsonNode child(JsonNode node, Cell key, SchemaShape shape) {
    Map<String, JsonNode> children = groups.computeIfAbsent(node, unused -> new HashMap<>());
    return children.computeIfAbsent(
        key.text(),
        name -> {
          JsonNode child = make(shape, key);
          if (node instanceof ObjectNode map) {
            map.set(name, child);
          } else {
            ((ArrayNode) node).add(child);
            warnOfAnotherCase(key);
          }
          return child;
        });
  }

  /** A list keeps no names, so the model could not see that two of them are nearly one. */
  private void warnOfAnotherCase(Cell key) {
    Cell first = groupNames.putIfAbsent(key.text().toLowerCase(Locale.ROOT), key);
    if (first != null && first.grid().equals(key.grid()) && !first.text().equals(key.text())) {
      faults.warn(
          key.grid(),
          "%s in row %s and %s in row %s are read as two. Spell them alike if they are one."
              .formatted(first.quoted(), first.row(), key.quoted(), key.row()));
    }
  }

  private JsonNode make(SchemaShape shape, Cell origin) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    ContainerNode<?> node =
        shape.kind() == SchemaShape.Kind.LIST ? nodes.arrayNode() : nodes.objectNode();
    made.add(node);
    return faults.from(origin, node);
  }

  private Map<List<String>, List<ObjectNode>> recordsOf(Relation relation) {
    return records.computeIfAbsent(relation, unused -> new LinkedHashMap<>());
  }
}
