package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses columns that are read by position, where a heading says that they stand elsewhere. Two
 * indices often have the same members, so nothing else would show the mistake.
 */
final class IndexOrder {
  private static final List<List<String>> ENDS =
      List.of(List.of("from", "origin", "source"), List.of("to", "destination", "target"));

  /** Too often something else to count alone, but telling as a pair. */
  private static final Map<String, List<String>> HINTS =
      Map.of(
          "from",
          List.of("start", "departure", "orig", "src"),
          "to",
          List.of("end", "arrival", "dest", "dst"));

  /** In "To ↓ From →", the arrow marks what heads the rows. */
  private static final Pattern DOWNWARDS = Pattern.compile("(\\p{L}[\\p{L} ]{0,40})↓");

  private static final Pattern PARTS = Pattern.compile("\\[(\\p{L}[\\p{L}_, ]*)]");

  private IndexOrder() {}

  /** For headings such as "to stop" and "from stop", which match no key and would go in order. */
  static void checkKeys(Relation relation, Header header) {
    List<Relation.Key> keys = relation.keys();
    List<String> ofValues = relation.valueHeadings().stream().map(Words::key).toList();
    List<Cell> headings =
        header.row().cells().stream()
            .filter(heading -> !ofValues.contains(Words.bareKey(heading.text())))
            .toList();
    if (keys.size() != 2
        || headings.size() < 2
        || keys.stream().anyMatch(key -> header.has(key.headings()))) {
      return;
    }
    if (mentions(headings.get(0), withHints(keys.get(1)))
        && mentions(headings.get(1), withHints(keys.get(0)))) {
      throw headings
          .get(0)
          .refuse(
              "%s and %s stand in the other order than they are read. Head them \"%s\" and \"%s\"."
                  .formatted(
                      headings.get(0).quoted(),
                      headings.get(1).quoted(),
                      keys.get(1).headings().get(0),
                      keys.get(0).headings().get(0)));
    }
  }

  private static List<String> withHints(Relation.Key key) {
    return key.headings().stream()
        .flatMap(
            name -> Stream.concat(Stream.of(name), HINTS.getOrDefault(name, List.of()).stream()))
        .toList();
  }

  private static boolean mentions(Cell heading, List<String> names) {
    String words = singulars(heading.text());
    return names.stream().anyMatch(name -> words.contains(singulars(name)));
  }

  private static String singulars(String text) {
    return Stream.of(Words.snakeCase(text).split("_"))
        .map(Words::singular)
        .collect(Collectors.joining("_", "_", "_"));
  }

  /** {@code rowKeys} head the columns on the left of a matrix, whose last index runs across. */
  static void checkMatrix(Relation relation, List<Cell> rowKeys) {
    List<List<String>> headings = relation.keys().stream().map(Relation.Key::headings).toList();
    for (Cell key : rowKeys) {
      // A corner such as "from \ to" names the rows and then the columns.
      Matcher down = DOWNWARDS.matcher(key.text());
      List<Cell> parts =
          Stream.of((down.find() ? down.group(1) : key.text()).split("[\\\\/|]|->|→|×| x ", -1))
              .map(part -> key.withText(part.strip()))
              .toList();
      int last = headings.size() - 1;
      int across = parts.size() == 2 ? positionOf(parts.get(1), headings) : -1;
      if (positionOf(parts.get(0), headings) == last || (across >= 0 && across < last)) {
        throw key.refuse(
            "%s heads the rows of this matrix, but is the last index of %s, which runs across. Transpose it, or list one entry in each row."
                .formatted(key.quoted(), relation.name()));
      }
    }
  }

  static void checkTuples(Relation relation, List<Cell> parts, TableFaults faults) {
    SchemaShape tuple = relation.tuple();
    int size = tuple.schema().path("maxItems").asInt(parts.size());
    if (relation.leaf.isSymbol() && parts.size() > size) {
      throw parts
          .get(size)
          .refuse(
              "%s is one column too many, since a member of %s has %s parts. Give each parameter a table of its own."
                  .formatted(parts.get(size).quoted(), relation.name(), size));
    }
    List<String> named = describedParts(relation, size);
    List<List<String>> headings =
        IntStream.range(0, size).mapToObj(part -> headingsOf(tuple, named, part, size)).toList();
    for (int part = 0; part < parts.size(); part++) {
      int meant = positionOf(parts.get(part), headings);
      if (meant >= 0 && meant != part) {
        throw parts
            .get(part)
            .refuse(
                "%s names part %s of a member of %s, but stands where part %s is read. Put the columns in the members' order, or rename this one."
                    .formatted(parts.get(part).quoted(), meant + 1, relation.name(), part + 1));
      } else if (meant < 0 && part < named.size()) {
        faults.warnReadAs(parts.get(part), named.get(part));
      }
    }
  }

  /** The names in a description such as "Points of [quantity, total]", or none. */
  private static List<String> describedParts(Relation relation, int size) {
    Matcher list = PARTS.matcher(relation.field.shape().schema().path("description").asText());
    List<String> names = list.find() ? List.of(list.group(1).split(", ")) : List.of();
    return names.size() == size ? names : List.of();
  }

  /** A set's own name counts before what a word usually means. */
  private static List<String> headingsOf(
      SchemaShape tuple, List<String> named, int part, int size) {
    if (!named.isEmpty()) {
      return List.of(named.get(part), InstanceSheets.partHeading(part));
    }
    List<String> sets =
        IntStream.range(0, size).boxed().flatMap(each -> Relation.ownSet(tuple, each)).toList();
    Stream<String> usual =
        Stream.concat(
            Stream.of(InstanceSheets.partHeading(part)),
            size == 2 ? ENDS.get(part).stream() : Stream.empty());
    return Stream.concat(
            Relation.ownSet(tuple, part),
            usual.filter(word -> sets.stream().noneMatch(word::equalsIgnoreCase)))
        .toList();
  }

  /**
   * The position that has this heading, or -1. The same spelling counts before a like one, and that
   * before a phrase such as "to stop".
   */
  private static int positionOf(Cell heading, List<List<String>> headings) {
    String key = Words.bareKey(heading.text());
    int[] same = positions(headings, heading.text()::equals);
    int[] found = same.length > 0 ? same : positions(headings, name -> Words.key(name).equals(key));
    if (found.length > 0) {
      return found[0];
    }
    // Only the ends count here: "cost by month" may well head a matrix whose months run across.
    int[] ends = positions(headings, name -> isEnd(name) && mentions(heading, List.of(name)));
    return ends.length == 1 ? ends[0] : -1;
  }

  private static boolean isEnd(String name) {
    return ENDS.stream().anyMatch(words -> words.contains(Words.key(name)));
  }

  private static int[] positions(List<List<String>> headings, Predicate<String> fits) {
    return IntStream.range(0, headings.size())
        .filter(position -> headings.get(position).stream().anyMatch(fits))
        .toArray();
  }
}
