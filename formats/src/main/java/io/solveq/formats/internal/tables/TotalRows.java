package io.solveq.formats.internal.tables;

import io.solveq.common.internal.input.BadInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Finds a last row that sums up the others, and would be read as one more of them. */
final class TotalRows {
  private static final String SUMS = "(grand |sub)?totals?|sum|summe|gesamt|totaal|totale";
  private static final Pattern TOTAL = Pattern.compile("(?i)(" + SUMS + ")\\W?");
  private static final Pattern IN_A_LABEL =
      Pattern.compile("(?iuU)\\b(" + SUMS + "|all|overall|ergebnis|somme|suma|итого?)\\b|[合集]計|合计");
  private static final Pattern MEAN = Pattern.compile("(?i)(average|avg|mean)\\W?");
  private static final int MOST_COLUMNS = 20;

  private final Grid.Row last;
  private final List<Grid.Row> above;
  private final List<Cell> amounts;
  private final NumberStyle numbers;

  private TotalRows(Header header) {
    List<Grid.Row> rows = header.data();
    last = rows.get(rows.size() - 1);
    above = rows.subList(0, rows.size() - 1);
    amounts = last.cells().stream().filter(Cell::looksNumeric).limit(MOST_COLUMNS).toList();
    numbers = new NumberStyle(header.grid, TableFaults.unheeded());
  }

  static boolean saysTotal(Cell cell) {
    return TOTAL.matcher(cell.text()).matches();
  }

  static void check(Header header, TableFaults faults, boolean asFirstRelease) {
    if (header.data().size() < 2) {
      return;
    }
    TotalRows table = new TotalRows(header);
    Cell label = table.last.first();
    if (saysTotal(label) && table.amounts.stream().anyMatch(c -> table.isSum(c, 1, 0.01))) {
      throw refuse(label);
    } else if (!asFirstRelease && table.above.size() > 1) {
      table.checkByNumbers(label, faults);
    }
  }

  /** Any other label, or none, counts only if every number of the row is a total. */
  private void checkByNumbers(Cell label, TableFaults faults) {
    double parts = MEAN.matcher(label.text()).matches() ? above.size() : 1;
    double slack = label.looksNumeric() ? 1e-9 : 0.001;
    if (amounts.stream().allMatch(cell -> valueOf(cell) == 0)
        || !amounts.stream().allMatch(cell -> isSum(cell, parts, slack))) {
      return;
    }
    // In the list 1, 2, 3 it is chance.
    boolean telling = amounts.size() * above.size() > 2;
    boolean lacksLabel =
        above.stream()
            .map(Grid.Row::first)
            .allMatch(name -> name.column() < label.column() && !name.looksNumeric());
    if (parts > 1 || (telling && lacksLabel) || IN_A_LABEL.matcher(label.text()).find()) {
      throw refuse(label);
    } else if (telling) {
      faults.warn(
          label.grid(),
          "row %s is the sum of the rows above it, and is read as data. Remove it if it holds totals."
              .formatted(label.row()));
    }
  }

  private boolean isSum(Cell cell, double parts, double slack) {
    double sum = above.stream().mapToDouble(row -> valueOf(row.at(cell.column()))).sum();
    double total = valueOf(cell) * parts;
    return Math.abs(sum - total) <= slack * Math.abs(total);
  }

  private static BadInput refuse(Cell label) {
    return label.refuse(label.quoted() + " begins a row of totals. Remove it.");
  }

  private double valueOf(Cell cell) {
    BigDecimal value = cell.looksNumeric() ? numbers.read(cell, true) : null;
    return value == null ? 0 : value.doubleValue();
  }
}
