package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which field a heading stands for, if it is not spelled as any field is. */
final class Resemblance {
  /** More words than this are a remark. */
  private static final int MOST_WORDS = 6;

  /** In a shorter name, one other letter makes another word, as in "price" and "prize". */
  private static final int SHORTEST_WITH_A_SLIP = 6;

  private static final Set<String> OF_THE_PAST = Set.of("last", "old", "previous", "prior");

  /** "depot name" holds a depot, but "machine hours" holds no machine. */
  private static final Set<String> AFTER_TEXT =
      Set.of("name", "id", "code", "no", "number", "list", "date", "time");

  /** A number, perhaps with its unit or with more of them, or a time of day. */
  private static final Pattern AMOUNT =
      Pattern.compile("(?s)\\[?-?\\d[\\d.,]*+([\\h;|:%\\]\\p{L}].*)?");

  private Resemblance() {}

  /** The field of which the heading has the most letters: "end depot id" is not for "depot". */
  static Optional<SchemaShape.Field> fieldOf(Cell heading, List<SchemaShape.Field> fields) {
    List<String> words = words(Words.bare(heading.text()));
    if (words.size() > MOST_WORDS) {
      return Optional.empty();
    }
    SchemaShape.Field best = null;
    int most = 0;
    for (SchemaShape.Field field : fields) {
      for (String spelling : field.spellings()) {
        int letters = lettersOf(words(spelling), words, leaf(field).isNumeric());
        if (letters > most) {
          best = field;
          most = letters;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether the cell could hold the field's value, as the words under "max source" could not. */
  static boolean suits(Cell cell, SchemaShape.Field field) {
    SchemaShape leaf = leaf(field);
    if (leaf.isNumeric()) {
      return cell.looksNumeric() || AMOUNT.matcher(cell.text()).matches();
    } else if (leaf.schema().has("enum")) {
      return leaf.schema()
          .path("enum")
          .valueStream()
          .anyMatch(choice -> Words.key(choice.asText()).equals(Words.key(cell.text())));
    }
    return !cell.isBlank();
  }

  /** How many letters of a name stand together among a heading's words; 0 if it is not there. */
  private static int lettersOf(List<String> name, List<String> words, boolean numeric) {
    if (words.stream().anyMatch(word -> OF_THE_PAST.contains(word) && !name.contains(word))) {
      return 0;
    }
    String whole = String.join("", name);
    // "cost per km" names a unit where "cost per distance" names what it measures.
    String rate = String.join("", name.subList(0, name.indexOf("per") + 1));
    int most = 0;
    // A single letter counts only in front, since "size x" is no coordinate.
    for (int from = 0; from < words.size() && (from == 0 || whole.length() > 1); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        if (numeric || AFTER_TEXT.containsAll(words.subList(to, words.size()))) {
          String run = String.join("", words.subList(from, to));
          most = Math.max(most, run.equals(whole) || run.equals(rate) ? run.length() : 0);
          most = Math.max(most, isSlip(run, whole) ? whole.length() - 1 : 0);
        }
      }
    }
    return most;
  }

  /** One letter is wrong, missing or added, or two have changed places. */
  private static boolean isSlip(String typed, String name) {
    int shorter = Math.min(typed.length(), name.length());
    int from = 0;
    while (from < shorter && typed.charAt(from) == name.charAt(from)) {
      from++;
    }
    int tail = 0;
    while (from + tail < shorter
        && typed.charAt(typed.length() - 1 - tail) == name.charAt(name.length() - 1 - tail)) {
      tail++;
    }
    String one = typed.substring(from, typed.length() - tail);
    String other = name.substring(from, name.length() - tail);
    boolean swapped = one.length() == 2 && other.contentEquals(new StringBuilder(one).reverse());
    return name.length() >= SHORTEST_WITH_A_SLIP
        && (swapped || (one.length() <= 1 && other.length() <= 1));
  }

  /** In the singular, with digits apart from letters, and with "maximum" as "max". */
  private static List<String> words(String text) {
    return Stream.of(Words.snakeCase(text.replace("/", " per ")).split("_|(?<=\\p{L})(?=\\d)"))
        .map(word -> Words.singular(word).replaceFirst("^(min|max)im(um|al)$", "$1"))
        .toList();
  }

  private static SchemaShape leaf(SchemaShape.Field field) {
    SchemaShape shape = field.shape();
    while (shape.isContainer()) {
      shape = shape.element();
    }
    return shape;
  }
}
