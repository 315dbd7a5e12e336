package io.solveq.formats.internal.tables;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet or CSV file that are not empty. */
final class Grid {
  final String file;
  final @Nullable String sheet;

  /** What separates the fields of a CSV file; 0 for a sheet. */
  final char separator;

  final List<Row> rows = new ArrayList<>();
  final SheetMarks marks = new SheetMarks(this);

  /** The cells that are not blank, from left to right, and how many fields the line had. */
  record Row(List<Cell> cells, int width) {
    Cell first() {
      return cells.get(0);
    }

    List<String> texts(List<Integer> columns) {
      return columns.stream().map(column -> at(column).text()).toList();
    }

    Cell at(int column) {
      Cell blank = new Cell(first().grid(), first().row(), column, Cell.Kind.TEXT, "");
      int found = Collections.binarySearch(cells, blank, Comparator.comparingInt(Cell::column));
      return found >= 0 ? cells.get(found) : blank;
    }
  }

  Grid(String file, @Nullable String sheet, char separator) {
    this.file = file;
    this.sheet = sheet;
    this.separator = separator;
  }

  /** The cell at this place, unless it is blank. */
  @Nullable Cell find(int row, int column) {
    Row blank = new Row(List.of(new Cell(this, row, column, Cell.Kind.TEXT, "")), 0);
    int found =
        Collections.binarySearch(rows, blank, Comparator.comparingInt(r -> r.first().row()));
    return found < 0 || rows.get(found).at(column).isBlank() ? null : rows.get(found).at(column);
  }

  String name() {
    return sheet != null ? sheet : file.replaceFirst("(?i)\\.(csv|tsv|tab|txt)$", "");
  }

  String place() {
    return sheet == null ? file : file + ", sheet " + Refusals.quote(sheet);
  }

  BadInput refuse(String detail) {
    return new BadInput(BadInput.Kind.INVALID, new Fault(null, file, sheet, null, null, detail));
  }
}
