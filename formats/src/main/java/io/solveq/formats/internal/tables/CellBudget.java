package io.solveq.formats.internal.tables;

import io.solveq.formats.internal.files.Limits;
import java.util.List;

/** Adds rows to an instance's grids, within the limits. */
final class CellBudget {
  private final Limits limits;
  private long cells;

  CellBudget(Limits limits) {
    this.limits = limits;
  }

  void add(Grid grid, List<Cell> row, int width) {
    if (row.isEmpty()) {
      return;
    }
    // A cell takes about as much memory as a key and its value do in a document.
    cells += row.size();
    Limits.check(grid.file, cells, limits.values() / 2, "cells", "VALUES");
    Limits.check(grid.file, grid.rows.size(), limits.tableRows(), "rows in a table", "TABLE_ROWS");
    grid.rows.add(new Grid.Row(List.copyOf(row), width));
  }
}
