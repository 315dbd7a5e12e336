package io.solveq.formats.internal.tables;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import org.jspecify.annotations.Nullable;

/** One cell. Its row counts from 1, as users see it, and its column from 0. */
record Cell(Grid grid, int row, int column, Kind kind, String text) {
  /** A workbook knows its numbers and dates. The text of a broken cell says what is wrong. */
  enum Kind {
    TEXT,
    NUMBER,
    DATE,
    BROKEN
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  boolean looksNumeric() {
    return kind == Kind.NUMBER || NumberStyle.looksNumeric(text);
  }

  Cell withText(String other) {
    return new Cell(grid, row, column, Kind.TEXT, other);
  }

  Cell broken(String why) {
    return new Cell(grid, row, column, Kind.BROKEN, why);
  }

  String quoted() {
    return Refusals.quote(text);
  }

  Fault fault(@Nullable String pointer, String detail) {
    return new Fault(pointer, grid.file, grid.sheet, row, column + 1, detail);
  }

  BadInput refuse(String detail) {
    return new BadInput(BadInput.Kind.INVALID, fault(null, detail));
  }
}
