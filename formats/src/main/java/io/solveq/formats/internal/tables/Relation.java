package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list or map of the schema, as one table. A row has the keys of the record that owns it, then
 * keys for the containers on the way down, and then one record or some single values.
 */
final class Relation {
  final @Nullable Relation parent;
  final SchemaShape.Field field;

  /** The containers, from the field inwards. */
  final List<SchemaShape> levels = new ArrayList<>();

  final SchemaShape leaf;
  final List<Key> ownerKeys;
  final boolean hasChildren;
  private final SchemaShape.@Nullable Field identity;

  /** A column that says where a row belongs. The first heading is the one that we write. */
  record Key(List<String> headings) {}

  private Relation(@Nullable Relation parent, SchemaShape.Field field) {
    this.parent = parent;
    this.field = field;
    SchemaShape shape = field.shape();
    for (; shape.isContainer(); shape = shape.element()) {
      levels.add(shape);
    }
    leaf = shape;
    hasChildren = leaf.fields().stream().anyMatch(f -> f.shape().isContainer());
    identity = leaf.fields().stream().filter(Relation::isIdentity).findFirst().orElse(null);
    ownerKeys = keysOfOwner();
  }

  private static boolean isIdentity(SchemaShape.Field field) {
    return field.required() && field.shape().isSingle() && field.name().matches("name|id");
  }

  /** Every relation of an instance, each after its parent. */
  static List<Relation> allOf(SchemaShape instance) {
    List<Relation> relations = new ArrayList<>();
    collect(null, instance, relations);
    return relations;
  }

  private static void collect(@Nullable Relation parent, SchemaShape record, List<Relation> into) {
    for (SchemaShape.Field field : record.fields()) {
      if (field.shape().isContainer()) {
        Relation relation = new Relation(parent, field);
        into.add(relation);
        collect(relation, relation.leaf, into);
      }
    }
  }

  String name() {
    return parent == null ? field.name() : parent.name() + "." + field.name();
  }

  List<String> spellings() {
    return parent == null
        ? field.headings()
        : SchemaShape.joined(parent.spellings(), field.headings());
  }

  boolean holdsRecords() {
    return leaf.kind() == SchemaShape.Kind.RECORD;
  }

  /**
   * Whether its rows hold a MathProg model's members, which say nothing of where the headings are.
   */
  boolean holdsSymbols() {
    return leaf.isSymbol() || field.shape().schema().has("x-keys");
  }

  boolean endsInList() {
    return levels.get(levels.size() - 1).kind() == SchemaShape.Kind.LIST;
  }

  /** Whether a row is a whole innermost list, such as a pair or a point of a curve. */
  boolean holdsTuples() {
    return leaf.isSingle()
        && endsInList()
        && levels.size() > 1
        && levels.get(levels.size() - 2).kind() == SchemaShape.Kind.LIST;
  }

  /** The innermost list, where it {@link #holdsTuples}. */
  SchemaShape tuple() {
    return levels.get(levels.size() - 1);
  }

  /** A map of maps of numbers, at the top. */
  boolean isMatrix() {
    return parent == null
        && leaf.isNumeric()
        && levels.size() == 2
        && levels.stream().allMatch(level -> level.kind() == SchemaShape.Kind.MAP);
  }

  /** A list of single values at the top, which may share a table with others like it. */
  boolean isColumn() {
    return parent == null && field.shape().isListOfSingles();
  }

  /**
   * The field by which other tables refer to a record of a list. Without one, they use its
   * position.
   */
  SchemaShape.@Nullable Field identity() {
    return identity;
  }

  private List<Key> keysOfOwner() {
    if (parent == null) {
      return List.of();
    }
    List<Key> keys = new ArrayList<>(parent.ownerKeys);
    List<Key> own = new ArrayList<>(parent.ownKeys());
    if (!parent.endsInList()) {
      own.remove(own.size() - 1);
    }
    keys.addAll(own);
    String owner = Words.singular(parent.field.name());
    boolean taken = own.stream().anyMatch(key -> key.headings().contains(owner));
    keys.add(key(taken ? "number" : owner, parent.field.name(), owner + " name", "name", "id"));
    return keys;
  }

  List<Key> ownKeys() {
    List<Key> keys = new ArrayList<>(usualKeys());
    List<String> named = texts(field.shape(), "x-keys");
    boolean distinct =
        Stream.concat(named.stream(), valueHeadings().stream()).map(Words::key).distinct().count()
            == named.size() + valueHeadings().stream().map(Words::key).distinct().count();
    for (int level = 0; distinct && level < Math.min(named.size(), keys.size()); level++) {
      Stream<String> usual =
          keys.get(level).headings().stream()
              .filter(heading -> named.stream().noneMatch(heading::equalsIgnoreCase));
      keys.set(level, new Key(Stream.concat(Stream.of(named.get(level)), usual).toList()));
    }
    for (int level = 0; level < keys.size(); level++) {
      List<String> others = setsBeside(level, keys.size());
      Stream<String> own =
          keys.get(level).headings().stream()
              .filter(
                  heading ->
                      named.contains(heading)
                          || others.stream().noneMatch(heading::equalsIgnoreCase));
      Stream<String> set = ownSet(field.shape(), level).filter(name -> !named.contains(name));
      keys.set(level, new Key(Stream.concat(own, set).toList()));
    }
    return keys;
  }

  /** The other keys' sets. One may be called "source", and counts before that word's usual key. */
  private List<String> setsBeside(int level, int count) {
    return IntStream.range(0, count)
        .filter(other -> other != level)
        .boxed()
        .flatMap(other -> ownSet(field.shape(), other))
        .toList();
  }

  /** The name of the MathProg set that this position runs over, and no other does. */
  static Stream<String> ownSet(SchemaShape shape, int position) {
    List<String> sets = texts(shape, "x-sets");
    return sets.stream()
        .skip(position)
        .limit(1)
        .filter(set -> !set.isEmpty() && sets.indexOf(set) == sets.lastIndexOf(set));
  }

  private static List<String> texts(SchemaShape shape, String keyword) {
    return shape.schema().path(keyword).valueStream().map(JsonNode::asText).toList();
  }

  /** For a schema that does not name its keys in {@code x-keys}. */
  private List<Key> usualKeys() {
    int count = levels.size() - (endsInList() ? 1 : 0) - (holdsTuples() ? 1 : 0);
    String singular = Words.singular(field.name());
    if (count == 2 && levels.stream().allMatch(level -> level.kind() == SchemaShape.Kind.MAP)) {
      return List.of(
          key("from", "origin", "source", "row", "key 1"),
          key("to", "destination", "target", "column", "key 2"));
    }
    List<Key> keys = new ArrayList<>();
    for (int level = 0; level < count; level++) {
      if (level > 0) {
        keys.add(key("key " + (level + 1)));
      } else if (levels.get(0).kind() == SchemaShape.Kind.LIST) {
        keys.add(key(singular, field.name(), singular + " id", "group"));
      } else if (parent == null && holdsRecords()) {
        keys.add(key("name", singular, "key", "id"));
      } else {
        keys.add(key("key"));
      }
    }
    return keys;
  }

  List<Key> keys() {
    return Stream.concat(ownerKeys.stream(), ownKeys().stream()).toList();
  }

  /** The headings of the column of single values. */
  List<String> valueHeadings() {
    return Stream.concat(field.headings().stream(), Stream.of("value")).toList();
  }

  /** A key never takes a heading from a field of the row's own record. */
  private Key key(String... headings) {
    Set<String> fields =
        leaf.fields().stream().map(SchemaShape.Field::name).collect(Collectors.toSet());
    return new Key(
        Stream.concat(Stream.of(headings), Stream.of(headings[0] + " key"))
            .filter(heading -> !fields.contains(heading))
            .toList());
  }
}
