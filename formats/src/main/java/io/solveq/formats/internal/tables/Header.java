package io.solveq.formats.internal.tables;

import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.text.Suggestions;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid's row of headings, the rows below it, and which columns have been put to use. */
final class Header {
  private static final int SEARCHED_ROWS = 30;

  final Grid grid;
  private final int position;

  /** Whether headings that differ only in case may name two things. */
  private boolean byCase;

  private final BitSet claimed = new BitSet();

  /** The claimed columns that belong to the table which this one was split off. */
  private final BitSet elsewhere = new BitSet();

  private Header(Grid grid, int position) {
    this.grid = grid;
    this.position = position;
  }

  /**
   * The first row with the most headings that the schema knows. Without two of those, it is the
   * first row that is more than a title.
   */
  static Header find(Grid grid, Set<String> known) {
    List<Grid.Row> rows = grid.rows.subList(0, Math.min(SEARCHED_ROWS, grid.rows.size()));
    int[] scores = rows.stream().mapToInt(row -> score(row, known)).toArray();
    int left = rows.stream().mapToInt(row -> row.first().column()).min().orElse(0);
    int best = 0;
    int wide = -1;
    for (int i = 0; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
      boolean besideCorner = rows.get(i).first().column() > left && i + 1 < rows.size();
      boolean several = rows.get(i).cells().size() > 1;
      wide =
          wide < 0 && (several || (besideCorner && rows.get(i + 1).cells().size() == 2)) ? i : wide;
    }
    if (scores[best] > 1) {
      return new Header(grid, best);
    }
    // One column of data may have a remark beside it, below its heading.
    if (wide >= 0 && (scores[best] == 0 || best + 1 > wide || !isData(rows.get(best + 1)))) {
      return new Header(grid, wide);
    }
    while (scores[best] == 1 && best + 1 < scores.length && scores[best + 1] == 1) {
      best++;
    }
    return new Header(grid, best);
  }

  /** For a table whose data may look like headings: the first row that can be them. */
  static Header first(Grid grid, Relation relation) {
    Set<String> own = relation.valueHeadings().stream().map(Words::key).collect(Collectors.toSet());
    return IntStream.range(0, relation.isColumn() ? Math.min(SEARCHED_ROWS, grid.rows.size()) : 0)
        .filter(row -> score(grid.rows.get(row), own) > 0)
        .mapToObj(row -> new Header(grid, row))
        .findFirst()
        .orElseGet(() -> find(grid, Set.of()))
        .tellingCase();
  }

  private Header tellingCase() {
    byCase = true;
    return this;
  }

  /** Moves a column to a table of its own, in which another column has the keys. */
  Header splitOff(int keys, int column) {
    Header part = new Header(grid, position).tellingCase();
    part.claimed.set(
        0,
        grid.rows.stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(Cell::column)
                .max()
                .orElse(0)
            + 1);
    part.claimed.clear(keys);
    part.claimed.clear(claim(column));
    part.elsewhere.or(part.claimed);
    return part;
  }

  private static boolean isData(Grid.Row row) {
    return row.cells().size() == 1 || row.first().looksNumeric();
  }

  private static int score(Grid.Row row, Set<String> known) {
    if (row.cells().stream().anyMatch(Cell::looksNumeric)) {
      return 0;
    }
    return (int) row.cells().stream().filter(c -> known.contains(Words.bareKey(c.text()))).count();
  }

  Grid.Row row() {
    return grid.rows.get(position);
  }

  List<Grid.Row> data() {
    return grid.rows.subList(position + 1, grid.rows.size());
  }

  List<Grid.Row> titles() {
    return grid.rows.subList(0, position);
  }

  /** The columns that were put to use. */
  BitSet readColumns() {
    BitSet read = (BitSet) claimed.clone();
    read.andNot(elsewhere);
    return read;
  }

  boolean has(List<String> headings) {
    return !matches(headings).isEmpty();
  }

  /** Takes the column with the earliest of these headings, or returns -1. */
  int claim(List<String> headings) {
    List<Cell> found = matches(headings);
    if (found.size() > 1) {
      throw repeated(found.get(1));
    }
    return found.isEmpty() ? -1 : claim(found.get(0).column());
  }

  /** Takes the columns that differ only in their units, if there are several. */
  List<Cell> claimForEachUnit(String heading) {
    List<Cell> found =
        freeHeadings(
            text -> !Words.unit(text).isEmpty() && Words.bareKey(text).equals(Words.key(heading)));
    if (found.size() < 2) {
      return List.of();
    }
    found.forEach(cell -> claim(cell.column()));
    return found;
  }

  int claim(int column) {
    claimed.set(column);
    return column;
  }

  /** The headed columns that are still free. */
  List<Integer> free() {
    return row().cells().stream().map(Cell::column).filter(column -> !claimed.get(column)).toList();
  }

  /** The first free column that has a heading or data, since a matrix's corner is often blank. */
  int firstFree() {
    return Stream.concat(Stream.of(row()), data().stream().limit(SEARCHED_ROWS))
        .flatMap(row -> row.cells().stream())
        .mapToInt(Cell::column)
        .filter(column -> !claimed.get(column))
        .min()
        .orElse(-1);
  }

  List<Cell> cellsOf(int column) {
    return data().stream().map(row -> row.at(column)).toList();
  }

  Cell heading(int column) {
    return row().at(column);
  }

  static BadInput repeated(Cell heading) {
    return heading.refuse(heading.quoted() + " repeats an earlier heading. Remove or rename one.");
  }

  BadInput noHeadings() {
    Cell first = row().first();
    return first.refuse(
        first.quoted() + " begins a row of data. Add a row of headings, in words, above it.");
  }

  BadInput lacks(String heading) {
    String found =
        row().cells().stream().limit(20).map(Cell::quoted).collect(Collectors.joining(", "));
    return row()
        .first()
        .refuse("there is no column \"" + heading + "\". The headings are " + found + ".");
  }

  /** Warns of the rows, columns and cells that were not read. */
  void reportUnused(TableFaults faults, Collection<String> expected) {
    if (position > 0) {
      faults.warn(
          grid, "the rows above the headings in row " + row().first().row() + " are ignored.");
    }
    for (int column : free().stream().limit(SEARCHED_ROWS).toList()) {
      String hint = Suggestions.didYouMean(Words.snakeCase(heading(column).text()), expected);
      faults.warn(grid, "the column " + heading(column).quoted() + " is ignored." + hint);
    }
    data().stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> !claimed.get(cell.column()) && heading(cell.column()).isBlank())
        .findFirst()
        .map(cell -> "cells under no heading, like " + cell.quoted() + ", are ignored.")
        .ifPresent(warning -> faults.warn(grid, warning));
  }

  private List<Cell> matches(List<String> headings) {
    for (String heading : byCase ? headings : List.<String>of()) {
      List<Cell> exact = freeHeadings(text -> text.equals(heading));
      if (!exact.isEmpty()) {
        return exact;
      }
    }
    for (UnaryOperator<String> keyOf : List.<UnaryOperator<String>>of(Words::key, Words::bareKey)) {
      for (String heading : headings) {
        String key = Words.key(heading);
        List<Cell> found = freeHeadings(text -> keyOf.apply(text).equals(key));
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  private List<Cell> freeHeadings(Predicate<String> test) {
    return row().cells().stream()
        .filter(cell -> !claimed.get(cell.column()) && test.test(cell.text()))
        .toList();
  }
}
