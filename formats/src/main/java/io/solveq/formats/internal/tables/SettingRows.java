package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.program.internal.text.Suggestions;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an instance's single values: names beside their values, or names above them.
 *
 * @param unread told of each cell that may be a name and was not read as one, with its value
 */
record SettingRows(
    SchemaShape instance,
    ObjectNode root,
    CellValues values,
    TableFaults faults,
    BiConsumer<Cell, Cell> unread) {
  static final String SHEET = "settings";

  private static final Set<String> HEADINGS = Set.of("value", "values");
  private static final Set<String> UNIT_HEADINGS = Set.of("unit", "units");

  /** Whether a grid of any name begins a row with the name of a single value. */
  boolean recognizes(Grid grid) {
    return grid.rows.size() <= instance.fields().size() + 10
        && grid.rows.stream()
            .map(row -> field(row.first()))
            .anyMatch(field -> field != null && field.shape().isSingle());
  }

  void read(Grid grid) {
    int valueColumn = column(grid, HEADINGS);
    int unitColumn = column(grid, UNIT_HEADINGS);
    for (int i = 0; i < grid.rows.size(); i++) {
      Grid.Row row = grid.rows.get(i);
      Grid.Row below = i + 1 < grid.rows.size() ? grid.rows.get(i + 1) : null;
      if (unitColumn >= 0
          && countNames(row) == 0
          && UNIT_HEADINGS.contains(Words.key(row.at(unitColumn).text()))) {
        continue;
      } else if (below != null && isRowOfNames(row, below)) {
        readAcross(row, below);
        i++;
      } else {
        readPair(row, valueColumn, unitColumn);
        if (below != null && field(below.first()) == null) {
          noteNamesAbove(row, below);
        }
      }
    }
  }

  /** The column with one of these headings, in a row that names no setting; or -1. */
  private int column(Grid grid, Set<String> headings) {
    return grid.rows.stream()
        .filter(row -> row.cells().size() > 1 && countNames(row) == 0)
        .flatMap(row -> row.cells().stream())
        .filter(cell -> headings.contains(Words.key(cell.text())))
        .mapToInt(Cell::column)
        .findFirst()
        .orElse(-1);
  }

  /** A row with too few known names is read as a pair, although it may stand above its values. */
  private void noteNamesAbove(Grid.Row row, Grid.Row below) {
    for (Cell name : row.cells()) {
      Cell value = below.at(name.column());
      boolean lacksValue = field(name) != null && name.column() > row.first().column();
      if ((value.looksNumeric() || lacksValue)
          && !name.looksNumeric()
          && !HEADINGS.contains(Words.key(name.text()))) {
        unread.accept(name, value);
      }
    }
  }

  private long countNames(Grid.Row row) {
    // In "name, value, units" the last is a heading, though a setting may be called so too.
    boolean isHeadings =
        row.cells().stream()
            .anyMatch(cell -> field(cell) == null && HEADINGS.contains(Words.key(cell.text())));
    return row.cells().stream()
        .filter(cell -> !isHeadings || !UNIT_HEADINGS.contains(Words.key(cell.text())))
        .filter(cell -> field(cell) != null)
        .count();
  }

  private boolean isRowOfNames(Grid.Row row, Grid.Row below) {
    long names = countNames(row);
    boolean alone = row.cells().size() == 1 && below.cells().size() == 1;
    return field(below.first()) == null && (names > 1 || (names == 1 && alone));
  }

  private void readAcross(Grid.Row names, Grid.Row below) {
    if (below.cells().get(below.cells().size() - 1).column() >= names.width()
        && names.width() > 0) {
      faults.fault(below.first(), "begins a row with more values than there are names above it.");
    }
    names.cells().forEach(name -> set(name, below.at(name.column())));
  }

  /** The value is in the column that is headed so, or else beside its name. */
  private void readPair(Grid.Row row, int valueColumn, int unitColumn) {
    Cell name = row.cells().stream().filter(c -> field(c) != null).findFirst().orElse(row.first());
    Cell value = row.at(valueColumn >= 0 ? valueColumn : name.column() + 1);
    Cell after = row.at(value.column() + 1);
    if (field(name) != null && after.looksNumeric()) {
      faults.fault(after, "is a second value for " + name.quoted() + ". Keep one, in one cell.");
    } else if (field(name) != null && unitColumn >= 0 && !row.at(unitColumn).isBlank()) {
      faults.attempt(
          () -> values.units.checkAsUnit(requireNonNull(field(name)), row.at(unitColumn)));
      set(name, value);
    } else if (field(name) != null || !HEADINGS.contains(Words.key(value.text()))) {
      set(name, value);
    }
  }

  private void set(Cell name, Cell cell) {
    SchemaShape.Field field = field(name);
    if (field == null) {
      List<String> known = instance.fields().stream().map(SchemaShape.Field::name).toList();
      String hint = Suggestions.didYouMean(Words.snakeCase(name.text()), known);
      faults.warn(name.grid(), name.quoted() + " is not a setting, and is ignored." + hint);
      if (!cell.isBlank()) {
        unread.accept(name, cell);
      }
    } else if (!cell.isBlank() || field.required() || cell.grid().marks.isCovered(cell)) {
      faults.attempt(() -> values.units.check(field, name));
      set(field, cell);
    }
  }

  /** Sets a field by its name, for a model's own adapter. */
  void set(String name, Cell cell) {
    set(cell.withText(name), cell);
  }

  private void set(SchemaShape.Field field, Cell cell) {
    if (!field.in(root).isMissingNode()) {
      faults.fault(cell, "is a second value for \"" + field.name() + "\". Keep one of them.");
    }
    JsonNode value = values.read(cell, field.shape());
    if (value != null) {
      field.set(root, value);
    }
  }

  private SchemaShape.@Nullable Field field(Cell name) {
    String key = Words.bareKey(name.text());
    List<SchemaShape.Field> alike =
        instance.fields().stream()
            .filter(field -> field.spellings().stream().map(Words::key).anyMatch(key::equals))
            .toList();
    if (alike.stream().filter(field -> Words.key(field.name()).equals(key)).count() < 2) {
      return alike.isEmpty() ? null : alike.get(0);
    }
    return alike.stream()
        .filter(field -> field.name().equals(name.text()))
        .findFirst()
        .orElseThrow(
            () ->
                name.refuse(
                    "%s may be any of %s. Spell it exactly."
                        .formatted(
                            name.quoted(), alike.stream().map(SchemaShape.Field::name).toList())));
  }
}
