package io.solveq.formats.internal.tables;

import io.solveq.common.internal.input.BadInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a row that sums up others, and would be read as one more of them. */
final class TotalRows {
  private static final String SUMS = "(grand |sub)?totals?|sum|summe|gesamt|totaal|totale";
  private static final Pattern TOTAL = Pattern.compile("(?i)(" + SUMS + ")\\W?");
  private static final Pattern IN_A_LABEL =
      Pattern.compile("(?iuU)\\b(" + SUMS + "|all|overall|ergebnis|somme|suma|итого?)\\b|[合集]計|合计");
  private static final Pattern ALL = Pattern.compile("(?i)all|overall");
  private static final Pattern MEAN = Pattern.compile("(?i)(average|avg|mean)\\W?");

  /** Of the numbers in a row, and of the rows with such a label, these many are tried. */
  private static final int MOST_TRIED = 20;

  private final List<Grid.Row> rows;
  private final NumberStyle numbers;
  private final TableFaults faults;

  TotalRows(Header header, TableFaults faults) {
    this.rows = header.data();
    this.numbers = new NumberStyle(header.grid, TableFaults.unheeded());
    this.faults = faults;
  }

  static boolean saysTotal(Cell cell) {
    return TOTAL.matcher(cell.text()).matches();
  }

  /** A last row that is called "Total" and does add up a column. */
  void checkPlainTotal() {
    if (rows.size() > 1
        && saysTotal(last().first())
        && amounts(last()).stream().anyMatch(cell -> isSum(cell, aboveLast(), 1, 0.01))) {
      throw refuse(last());
    }
  }

  /** Any other row counts only if each of its numbers is a total, since a firm may be called so. */
  void checkOthers() {
    if (rows.size() > 1) {
      checkLabelled();
      checkLast();
    }
  }

  /** Its label may belong to the group above it, to the one below, or to all. */
  private void checkLabelled() {
    int[] found =
        IntStream.range(0, rows.size())
            .filter(i -> mayBeTotal(label(rows.get(i)).text()))
            .limit(MOST_TRIED)
            .toArray();
    for (int k = 0; k < found.length; k++) {
      int at = found[k];
      Grid.Row row = rows.get(at);
      // A pivot table's last row holds whatever the table does, which in pandas is means.
      boolean isMargin = at == rows.size() - 1 && ALL.matcher(label(row).text()).matches();
      if (sumsUp(row, rows.subList(k == 0 ? 0 : found[k - 1] + 1, at), 1)
          || sumsUp(row, rows.subList(at + 1, k + 1 < found.length ? found[k + 1] : rows.size()), 1)
          || sumsUp(row, rows.subList(0, at), 1)
          || (isMargin && sumsUp(row, aboveLast(), at))) {
        throw refuse(row);
      } else if ((isMargin || saysTotal(label(row))) && !amounts(row).isEmpty()) {
        warn(row, "is called " + label(row).quoted());
      }
    }
  }

  /** Looks only at a label's ends, since every row of a large table is tried. */
  private static boolean mayBeTotal(String label) {
    return IN_A_LABEL.matcher(label).lookingAt()
        || label.regionMatches(
            true, label.length() - "total".length(), "total", 0, "total".length());
  }

  private void checkLast() {
    Cell label = label(last());
    boolean isMean = MEAN.matcher(label.text()).matches();
    if (!sumsUp(last(), aboveLast(), isMean ? aboveLast().size() : 1)) {
      return;
    }
    // With few numbers it is chance, as in the list 1, 2, 3.
    long summed =
        amounts(last()).stream().filter(c -> valueOf(c) != 0).count() * aboveLast().size();
    boolean lacksLabel =
        label.looksNumeric() && aboveLast().stream().noneMatch(row -> label(row).looksNumeric());
    if (isMean || (lacksLabel && summed > 2) || IN_A_LABEL.matcher(label.text()).find()) {
      throw refuse(last());
    } else if (summed > (label.looksNumeric() ? 2 : 5)) {
      warn(last(), "is the sum of the rows above it");
    }
  }

  private boolean sumsUp(Grid.Row row, List<Grid.Row> others, double divisor) {
    List<Cell> amounts = amounts(row);
    double slack = label(row).looksNumeric() ? 1e-9 : 0.001;
    return others.size() > 1
        && amounts.stream().anyMatch(cell -> valueOf(cell) != 0)
        && amounts.stream().allMatch(cell -> isSum(cell, others, divisor, slack));
  }

  private boolean isSum(Cell cell, List<Grid.Row> others, double divisor, double slack) {
    double sum = others.stream().mapToDouble(row -> valueOf(row.at(cell.column()))).sum();
    double total = valueOf(cell) * divisor;
    return Math.abs(sum - total) <= slack * Math.abs(total);
  }

  /** The first cell, or the second behind a row's number or its group's name. */
  private static Cell label(Grid.Row row) {
    return row.cells().get(row.cells().size() > 2 && saysTotal(row.cells().get(1)) ? 1 : 0);
  }

  private static List<Cell> amounts(Grid.Row row) {
    return row.cells().stream()
        .filter(cell -> cell.column() >= label(row).column() && cell.looksNumeric())
        .limit(MOST_TRIED)
        .toList();
  }

  private Grid.Row last() {
    return rows.get(rows.size() - 1);
  }

  private List<Grid.Row> aboveLast() {
    return rows.subList(0, rows.size() - 1);
  }

  private void warn(Grid.Row row, String why) {
    faults.warnOnce(
        row.first().grid(),
        "totals",
        "row %s %s, and is read as data. Remove it if it holds totals."
            .formatted(row.first().row(), why));
  }

  private static BadInput refuse(Grid.Row row) {
    return label(row).refuse(label(row).quoted() + " begins a row of totals. Remove it.");
  }

  private double valueOf(Cell cell) {
    BigDecimal value = cell.looksNumeric() ? numbers.read(cell, true) : null;
    return value == null ? 0 : value.doubleValue();
  }
}
