package io.solveq.formats.internal.tables;

import io.solveq.common.internal.input.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A list keeps the order of its rows or columns. This refuses labels that give it another. */
final class ListOrder {
  private static final Pattern FIRST_POSITION =
      Pattern.compile(
          "index|position|order|sequence|seq|step|operation|day|week|month|period|item|number|no");
  private static final Pattern POSITION =
      Pattern.compile(
          FIRST_POSITION
              + "|(position|sequence|seq|step|stage|operation|op|day|week|wk|month|period)(no|nr|number|index)?");
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})(st|nd|rd|th)?");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  /** From here on, a number may be followed by 1, as in days of a week or weeks of a year. */
  private static final int SHORTEST_CYCLE = 7;

  private ListOrder() {}

  /**
   * Rows must be sorted by any column that numbers them. Release 0.1.0 knew {@code fewWords} for
   * one.
   */
  static void checkNumbers(
      Header header, List<Integer> keyColumns, TableFaults faults, boolean fewWords) {
    for (int column : header.free()) {
      Cell heading = header.heading(column);
      Pattern words = fewWords ? FIRST_POSITION : POSITION;
      String key = !fewWords && heading.text().equals("#") ? "no" : heading.text();
      if (!words.matcher(Words.bareKey(key)).matches()) {
        continue;
      }
      Map<List<String>, Long> latest = new HashMap<>();
      for (Grid.Row row : header.data()) {
        Cell cell = row.at(column);
        if (cell.text().matches("\\d{1,18}")) {
          long number = Long.parseLong(cell.text());
          Long before = latest.put(row.texts(keyColumns), number);
          if (before != null && before > number) {
            faults.fault(
                cell, "comes after " + before + ". Sort the rows by " + heading.quoted() + ".");
            break;
          }
        }
      }
    }
  }

  /** For each column that says when a row is, the labels of each list. */
  static List<List<Cell>> labels(Header header, List<Integer> keyColumns, DateStyle dates) {
    List<List<Cell>> labels = new ArrayList<>();
    for (int column : header.free()) {
      String heading = Words.bareKey(header.heading(column).text());
      boolean isTime = heading.matches("date|(week)?day|week|month|period");
      if (isTime || FIRST_POSITION.matcher(heading).matches()) {
        Map<List<String>, List<Cell>> lists = new LinkedHashMap<>();
        for (Grid.Row row : header.data()) {
          lists
              .computeIfAbsent(row.texts(keyColumns), unused -> new ArrayList<>())
              .add(row.at(column));
        }
        // Under "item" or "index", only dates say when.
        lists.values().stream()
            .filter(cells -> isTime || dates.read(cells.get(0), "date") != null)
            .forEach(labels::add);
      }
    }
    return labels;
  }

  /** For dates, days, months, or numbered labels such as "day 10". */
  static void checkLabels(List<Cell> labels, DateStyle dates) {
    checkDates(labels, dates);
    checkNumbered(labels);
    // The first label rules out most cycles, so a long list of others is not split into words.
    List<String> first = labels.isEmpty() ? List.of() : wordsOf(labels.get(0));
    Cycle.ALL.stream()
        .filter(cycle -> placeIn(cycle, first, 2) >= 0)
        .forEach(cycle -> checkCycle(labels, cycle));
  }

  private static void checkDates(List<Cell> labels, DateStyle dates) {
    String before = "";
    for (int i = 0; i < labels.size(); i++) {
      String date = dates.read(labels.get(i), "date");
      if (date == null) {
        return;
      } else if (date.compareTo(before) < 0) {
        throw outOfOrder(labels, i, "date");
      }
      before = date;
    }
  }

  /**
   * "size 40, size 20" may well be meant, but not "day 10, day 2" or "3, 2, 1". Two dates that
   * differ in one part have the same order whichever part is the day.
   */
  private static void checkNumbered(List<Cell> labels) {
    List<String> texts = labels.stream().map(ListOrder::withMonthAsNumber).toList();
    Set<String> words =
        texts.stream()
            .map(text -> Words.key(NUMBER.matcher(text).replaceAll("")))
            .collect(Collectors.toSet());
    List<List<Long>> numbers =
        texts.stream()
            .map(text -> NUMBER.matcher(text).results().map(n -> Long.valueOf(n.group(1))).toList())
            .toList();
    Set<Integer> sizes = numbers.stream().map(List::size).collect(Collectors.toSet());
    if (words.size() != 1 || sizes.size() != 1 || sizes.contains(0)) {
      return;
    }
    String word = words.iterator().next();
    LongSummaryStatistics range = numbers.stream().mapToLong(n -> n.get(0)).summaryStatistics();
    boolean counts =
        POSITION.matcher(word).matches()
            || word.matches("[dwqt]")
            || (sizes.contains(1)
                ? range.getMax() - range.getMin() + 1 == numbers.size()
                : word.isEmpty());
    for (int i = 1; counts && i < numbers.size(); i++) {
      if (goesBack(numbers.get(i - 1), numbers.get(i), word.equals("q"))) {
        throw outOfOrder(labels, i, sizes.contains(1) ? "number" : "date");
      }
    }
  }

  private static boolean goesBack(List<Long> before, List<Long> after, boolean quarters) {
    int[] changed =
        IntStream.range(0, before.size())
            .filter(i -> !before.get(i).equals(after.get(i)))
            .toArray();
    if (changed.length != 1) {
      return false;
    }
    long from = before.get(changed[0]);
    long to = after.get(changed[0]);
    return to < from && !(to <= 1 && from >= (quarters ? 4 : SHORTEST_CYCLE));
  }

  /** For "04-Mar-26". A month alone is left as it is. */
  private static String withMonthAsNumber(Cell label) {
    return !NUMBER.matcher(label.text()).find()
        ? label.text()
        : WORD.matcher(label.text())
            .replaceAll(
                word -> {
                  int month = Cycle.ENGLISH_MONTHS.placeOf(word.group(), 3);
                  return month < 0 ? word.group() : " " + (month + 1) + " ";
                });
  }

  /** Names that do not repeat may begin anywhere in their cycle, but not go round it twice. */
  private static void checkCycle(List<Cell> labels, Cycle cycle) {
    int length = cycle.names().size();
    // One or two such labels may be anything, but "Mo, Th, Tu" are days.
    boolean mayBeShort = length == SHORTEST_CYCLE && labels.size() > 2;
    List<Integer> places =
        labels.stream()
            .map(ListOrder::wordsOf)
            .map(label -> placeIn(cycle, label, mayBeShort && label.size() == 1 ? 2 : 3))
            .takeWhile(p -> p >= 0)
            .toList();
    if (places.size() < labels.size() || Set.copyOf(places).size() < places.size()) {
      return;
    }
    int way = 0;
    for (int i = 1; i < places.size(); i++) {
      int step = Math.floorMod(places.get(i) - places.get(i - 1), length);
      way += step;
      // Monday may follow Thursday, but Tuesday after Thursday is alphabetical order.
      boolean goesBack = places.get(i) < places.get(i - 1) && step > length / 2 + 1;
      if (goesBack || way >= length) {
        throw outOfOrder(labels, i, "date");
      }
    }
  }

  private static List<String> wordsOf(Cell label) {
    return List.of(Words.snakeCase(label.text()).split("_"));
  }

  private static int placeIn(Cycle cycle, List<String> words, int fewestLetters) {
    return words.stream()
        .mapToInt(word -> cycle.placeOf(word, fewestLetters))
        .filter(place -> place >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static BadInput outOfOrder(List<Cell> labels, int at, String by) {
    return labels
        .get(at)
        .refuse(
            "%s comes after %s. A list is read in its order, so sort it by %s."
                .formatted(labels.get(at).quoted(), labels.get(at - 1).quoted(), by));
  }
}
