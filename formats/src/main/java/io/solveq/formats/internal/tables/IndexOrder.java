package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses columns that are read by position, where a heading says that they stand elsewhere. Two
 * indices often have the same members, so nothing else would show the mistake.
 */
final class IndexOrder {
  private static final List<List<String>> ENDS =
      List.of(List.of("from", "origin", "source"), List.of("to", "destination", "target"));

  private IndexOrder() {}

  /** For headings such as "to stop" and "from stop", which match no key and would go in order. */
  static void checkKeys(Relation relation, Header header) {
    List<Relation.Key> keys = relation.keys();
    List<Cell> headings = header.row().cells();
    if (keys.size() != 2
        || headings.size() != 3
        || keys.stream().anyMatch(key -> header.has(key.headings()))) {
      return;
    }
    if (mentions(headings.get(0), keys.get(1)) && mentions(headings.get(1), keys.get(0))) {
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

  private static boolean mentions(Cell heading, Relation.Key key) {
    String words = "_" + Words.snakeCase(heading.text()) + "_";
    return key.headings().stream()
        .anyMatch(own -> words.contains("_" + Words.snakeCase(own) + "_"));
  }

  /** {@code rowKeys} head the columns on the left of a matrix, whose last index runs across. */
  static void checkMatrix(Relation relation, List<Cell> rowKeys) {
    List<List<String>> headings = relation.keys().stream().map(Relation.Key::headings).toList();
    for (Cell key : rowKeys) {
      // A corner such as "from \ to" names the rows and then the columns.
      List<Cell> parts =
          Stream.of(key.text().split("[\\\\/|]|->|→|×| x ", -1))
              .map(part -> key.withText(part.strip()))
              .toList();
      int last = headings.size() - 1;
      int across = parts.size() == 2 ? positionOf(parts.get(1), headings) : -1;
      boolean endsOnly =
          last == 1
              && mentions(parts.get(0), relation.keys().get(1))
              && !mentions(parts.get(0), relation.keys().get(0))
              && headings.get(1).get(0).equals("to");
      if (positionOf(parts.get(0), headings) == last
          || (across >= 0 && across < last)
          || endsOnly) {
        throw key.refuse(
            "%s heads the rows of this matrix, but is the last index of %s, which runs across. Transpose it, or list one entry in each row."
                .formatted(key.quoted(), relation.name()));
      }
    }
  }

  static void checkTuples(Relation relation, List<Cell> parts) {
    SchemaShape tuple = relation.tuple();
    int size = tuple.schema().path("maxItems").asInt();
    if (parts.size() > size) {
      throw parts
          .get(size)
          .refuse(
              "%s is one column too many, since a member of %s has %s parts. Give each parameter a table of its own."
                  .formatted(parts.get(size).quoted(), relation.name(), size));
    }
    List<List<String>> headings =
        IntStream.range(0, size).mapToObj(part -> headingsOf(tuple, part, size)).toList();
    for (int part = 0; part < parts.size(); part++) {
      int meant = positionOf(parts.get(part), headings);
      if (meant >= 0 && meant != part) {
        throw parts
            .get(part)
            .refuse(
                "%s names part %s of a member of %s, but stands where part %s is read. Put the columns in the members' order."
                    .formatted(parts.get(part).quoted(), meant + 1, relation.name(), part + 1));
      }
    }
  }

  /** A set's own name counts before what a word usually means. */
  private static List<String> headingsOf(SchemaShape tuple, int part, int size) {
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

  /** The position that has this heading, or -1. The same spelling counts before a like one. */
  private static int positionOf(Cell heading, List<List<String>> headings) {
    BiPredicate<String, String> alike = (one, other) -> Words.key(one).equals(Words.bareKey(other));
    return Stream.<BiPredicate<String, String>>of(String::equals, alike)
        .flatMapToInt(
            same ->
                IntStream.range(0, headings.size())
                    .filter(
                        position ->
                            headings.get(position).stream()
                                .anyMatch(name -> same.test(name, heading.text()))))
        .findFirst()
        .orElse(-1);
  }
}
