package io.solveq.formats.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lists in separate tables are paired by position. This refuses those that name other pairs. */
final class PairedLists {
  private final List<List<Cell>> namings = new ArrayList<>();

  /** Rows or columns of cells, of which each may name a list's entries. */
  void add(List<List<Cell>> ofOneTable) {
    ofOneTable.stream().filter(cells -> !cells.isEmpty()).forEach(namings::add);
  }

  void check() {
    if (namings.stream().map(cells -> cells.get(0).grid()).distinct().count() < 2) {
      return;
    }
    // Remarks such as "ok" repeat, and names hardly do.
    namings.removeIf(
        cells -> 4 * cells.stream().map(PairedLists::name).distinct().count() < 3L * cells.size());
    Map<List<String>, List<Cell>> byNames = new HashMap<>();
    for (List<Cell> cells : namings) {
      List<Cell> earlier =
          byNames.putIfAbsent(cells.stream().map(PairedLists::name).sorted().toList(), cells);
      for (int i = 0; earlier != null && i < cells.size(); i++) {
        Cell one = earlier.get(i);
        Cell other = cells.get(i);
        if (!one.grid().equals(other.grid()) && !name(one).equals(name(other))) {
          throw other.refuse(
              "%s stands where %s has %s. Lists are paired by position, so sort both alike."
                  .formatted(other.quoted(), one.grid().place(), one.quoted()));
        }
      }
    }
  }

  private static String name(Cell cell) {
    return cell.text().toLowerCase(Locale.ROOT);
  }
}
