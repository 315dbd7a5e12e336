package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNull;

import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which table holds which list: by its name, and failing that by its headings. */
final class SheetMatching {
  final Map<Relation, Header> tables = new HashMap<>();
  final List<Grid> settings = new ArrayList<>();
  final List<Header> ignored = new ArrayList<>();

  private final List<Relation> relations;
  private final TableFaults faults;
  private final Set<String> known = new HashSet<>();

  SheetMatching(List<Relation> relations, TableFaults faults) {
    this.relations = relations;
    this.faults = faults;
    for (Relation relation : relations) {
      List<String> headings = new ArrayList<>(relation.valueHeadings());
      relation.keys().forEach(key -> headings.addAll(key.headings()));
      relation.leaf.fields().forEach(field -> headings.addAll(field.headings()));
      headings.forEach(heading -> known.add(Words.key(heading)));
    }
  }

  /**
   * @param adapter offered each table whose name and headings fit nothing; says if it took it
   */
  void match(List<Grid> grids, SettingRows singles, Predicate<Header> adapter) {
    List<Header> rest = new ArrayList<>();
    for (Grid grid : grids) {
      if (grid.rows.isEmpty()) {
        continue;
      }
      Relation named = byName(grid);
      Header header =
          named != null && named.holdsSymbols()
              ? Header.first(grid, named)
              : Header.find(grid, known);
      if (named != null) {
        put(named, header);
      } else if (Words.key(grid.name()).endsWith(SettingRows.SHEET)) {
        settings.add(grid);
      } else {
        rest.add(header);
      }
    }
    relations.stream()
        .filter(set -> set.isColumn() && set.holdsSymbols())
        .forEach(this::takeParametersBeside);
    List<Relation> open = relations.stream().filter(r -> !tables.containsKey(r)).toList();
    for (Relation column : open.stream().filter(Relation::isColumn).toList()) {
      besideNamedColumn(column).ifPresent(header -> put(column, header));
    }
    for (Header header : rest) {
      List<Relation> fitting = fitting(header, open, singles);
      fitting.forEach(relation -> put(relation, header));
      if (fitting.isEmpty() && !adapter.test(header)) {
        if (singles.recognizes(header.grid)) {
          settings.add(header.grid);
        } else {
          passOver(header.grid, open);
          ignored.add(header);
        }
      }
    }
  }

  /** The table of a set may have a column for each parameter with one index. */
  private void takeParametersBeside(Relation set) {
    Header header = tables.get(set);
    List<Cell> headings = header == null ? List.of() : header.row().cells();
    for (Cell members : headings.stream().filter(cell -> names(cell, set)).limit(1).toList()) {
      for (Relation parameter : relations) {
        headings.stream()
            .filter(
                cell ->
                    names(cell, parameter)
                        && parameter.levels.size() == 1
                        && !parameter.endsInList())
            .forEach(
                cell ->
                    put(
                        parameter,
                        requireNonNull(header).splitOff(members.column(), cell.column())));
      }
    }
  }

  /** In any case, unless another name differs from this one only so. */
  private boolean names(Cell heading, Relation relation) {
    String key = Words.bareKey(heading.text());
    return heading.text().equals(relation.name())
        || relations.stream()
            .filter(any -> Words.key(any.name()).equals(key))
            .toList()
            .equals(List.of(relation));
  }

  private Optional<Header> besideNamedColumn(Relation column) {
    return relations.stream()
        .filter(Relation::isColumn)
        .map(tables::get)
        .filter(h -> h != null && h.free().size() > 1 && h.has(column.field.headings()))
        .findFirst();
  }

  private void put(Relation relation, Header header) {
    Header earlier = tables.put(relation, header);
    if (earlier != null) {
      throw header.grid.refuse(
          "this and " + earlier.grid.place() + " both hold " + relation.name() + ". Send one.");
    }
  }

  /** The whole name counts first, and then a file's last words. */
  private @Nullable Relation byName(Grid grid) {
    String name = grid.name();
    String key = Words.key(name);
    // A workbook cannot have the sheets T and t, so the second is written as "t 2".
    for (String spelled : List.of(name, name.replaceFirst(" \\d+$", ""))) {
      List<Relation> twins =
          relations.stream().filter(r -> Words.key(r.name()).equals(Words.key(spelled))).toList();
      for (Relation twin : twins) {
        if (twins.size() > 1 && twin.name().equals(spelled)) {
          return twin;
        }
      }
    }
    String words = "_" + Words.snakeCase(name.replaceFirst("\\s*\\(\\d+\\)$", ""));
    List<Predicate<Relation>> tests =
        List.of(
            relation -> Words.key(relation.name()).equals(key),
            relation -> Words.key(Sheets.sheetName(relation.name())).equals(key),
            relation -> relation.spellings().stream().map(Words::key).anyMatch(key::equals),
            relation ->
                relation.parent != null && words.endsWith("_" + Words.snakeCase(relation.name())),
            relation ->
                name.contains(" - ") && words.endsWith("_" + Words.snakeCase(relation.name())));
    for (Predicate<Relation> test : tests) {
      List<Relation> found = relations.stream().filter(test).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return null;
  }

  /** A match on one heading, such as "value", counts for less than a table's name or settings. */
  private static List<Relation> fitting(Header header, List<Relation> open, SettingRows singles) {
    List<Relation> byHeadings = byHeadings(header, open);
    if (byHeadings.size() > 1 || (byHeadings.size() == 1 && !byHeadings.get(0).isColumn())) {
      return byHeadings;
    }
    List<Relation> named = byLastName(header.grid, open);
    return !named.isEmpty() || singles.recognizes(header.grid) ? named : byHeadings;
  }

  /** "scores" may stand for "students.scores", if nothing else has scores. */
  private static List<Relation> byLastName(Grid grid, List<Relation> open) {
    String key = Words.key(grid.name());
    List<Relation> found =
        open.stream()
            .filter(r -> r.field.headings().stream().map(Words::key).anyMatch(key::equals))
            .toList();
    return found.size() == 1 ? found : List.of();
  }

  private static List<Relation> byHeadings(Header header, List<Relation> open) {
    List<Relation> columns =
        open.stream().filter(r -> r.isColumn() && header.has(r.field.headings())).toList();
    int best = open.stream().mapToInt(relation -> fit(relation, header)).max().orElse(0);
    List<Relation> records =
        open.stream()
            .filter(r -> best > Math.max(1, columns.size()) && fit(r, header) == best)
            .toList();
    if (records.size() > 1) {
      List<String> names = records.stream().map(Relation::name).toList();
      throw header.grid.refuse(
          "its headings fit each of " + names + ". Name it after one of them.");
    }
    return records.isEmpty() ? columns : records;
  }

  /** How many of a relation's columns the header has; 0 if it lacks a required one. */
  private static int fit(Relation relation, Header header) {
    int found = 0;
    for (Relation.Key key : relation.keys()) {
      if (!header.has(key.headings())) {
        return 0;
      }
      found++;
    }
    if (!relation.holdsRecords()) {
      return header.has(relation.field.headings()) ? found + 1 : 0;
    }
    int fields = 0;
    for (SchemaShape.Field field : relation.leaf.fields()) {
      if (header.has(field.headings())) {
        fields++;
      } else if (field.required() && field.shape().isSingle()) {
        return 0;
      }
    }
    return fields == 0 ? 0 : found + fields;
  }

  private void passOver(Grid grid, List<Relation> open) {
    List<String> names = open.stream().map(Relation::name).toList();
    Optional<String> meant = Suggestions.nearest(grid.name().toLowerCase(Locale.ROOT), names);
    if (meant.isPresent()) {
      throw grid.refuse(
          "this table has an unknown name. Rename it \"" + meant.get() + "\", or remove it.");
    }
    faults.warn(grid, "this table is ignored. The model's tables are " + names() + ".");
  }

  String names() {
    return Stream.concat(Stream.of(SettingRows.SHEET), relations.stream().map(Relation::name))
        .collect(Collectors.joining(", "));
  }
}
