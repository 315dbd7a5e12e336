package io.solveq.formats.internal.tables;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one grid. Only a text such as 1,234 or 1.234 has two readings. The other
 * numbers of its column, and then of its grid, say which one is meant.
 */
final class NumberStyle {
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d(:\\d\\d)?");
  private static final Pattern CURRENCY = Pattern.compile("^([-+]?)\\p{Sc}\\h?|\\h?\\p{Sc}$");
  private static final Pattern SIGN = Pattern.compile("\\p{Sc}");
  private static final Pattern PLAIN_INTEGER = Pattern.compile("-?\\d{1,18}");
  private static final int LONGEST = 60;

  private enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final Pattern pattern;

    Mark(char decimal, char group) {
      this.decimal = decimal;
      String between = "[" + group + "'\u2019\\h]";
      pattern =
          Pattern.compile(
              ("[-+]?(?=D?\\d)(\\d*|[1-9]\\d{0,2}(G\\d{3})+|[1-9]\\d?(G\\d{2})+G\\d{3})"
                      + "(D\\d*)?([eE][-+]?\\d{1,3})?")
                  .replace("G", between)
                  .replace("D", "[" + decimal + "]"));
    }

    @Nullable BigDecimal read(String text) {
      if (text.length() > LONGEST || !pattern.matcher(text).matches()) {
        return null;
      }
      return new BigDecimal(text.replaceAll("[^-+\\deE" + decimal + "]", "").replace(decimal, '.'));
    }
  }

  private final Grid grid;
  private final TableFaults faults;
  private final Map<Integer, Set<Mark>> columnMarks = new HashMap<>();
  private final Set<Mark> gridMarks = EnumSet.noneOf(Mark.class);
  private final BitSet columnsWithIntegers = new BitSet();
  private final Map<Integer, String> columnCurrencies = new HashMap<>();
  private boolean surveyed;

  NumberStyle(Grid grid, TableFaults faults) {
    this.grid = grid;
    this.faults = faults;
  }

  static boolean looksNumeric(String text) {
    String bare = bare(text);
    return Mark.POINT.read(bare) != null || Mark.COMMA.read(bare) != null;
  }

  /** The cell's number, or null after noting why it has none. */
  @Nullable BigDecimal read(Cell cell, boolean whole) {
    if (cell.kind() == Cell.Kind.NUMBER || PLAIN_INTEGER.matcher(cell.text()).matches()) {
      return new BigDecimal(cell.text());
    }
    if (TIME_OF_DAY.matcher(cell.text()).matches()) {
      return faults.fault(
          cell,
          "is a time of day, where a number belongs. Write it in the unit of the other times, as 510 is 08:30 in minutes.");
    }
    if (cell.kind() == Cell.Kind.DATE) {
      return faults.fault(cell, "is a date, where a number belongs. Format the cell as a number.");
    }
    noteCurrency(cell);
    String text = bare(cell.text());
    BigDecimal point = Mark.POINT.read(text);
    BigDecimal comma = Mark.COMMA.read(text);
    if (point == null && comma == null) {
      return faults.fault(cell, "is not a number. Write one like 1234.5, with no unit.");
    }
    if (point == null || comma == null || point.compareTo(comma) == 0) {
      return point == null ? comma : point;
    }
    survey();
    Set<Mark> shown = columnMarks.getOrDefault(cell.column(), gridMarks);
    if (shown.size() == 1) {
      return shown.contains(Mark.POINT) ? point : comma;
    }
    BigDecimal likely = shown.isEmpty() ? likely(cell, point, comma, whole) : null;
    if (likely == null) {
      return faults.fault(
          cell,
          "may be %s or %s. Remove the thousands separator, or add a fourth decimal."
              .formatted(plain(point), plain(comma)));
    }
    faults.warnOnce(
        grid, "number", "numbers like " + cell.quoted() + " are read as " + plain(likely) + ".");
    return likely;
  }

  /** A currency sign is dropped, so this warns if a column has two currencies, or is in cents. */
  private void noteCurrency(Cell cell) {
    Matcher sign = SIGN.matcher(cell.text());
    if (sign.find()) {
      String first = columnCurrencies.computeIfAbsent(cell.column(), column -> sign.group());
      if (!first.equals(sign.group()) || first.equals("¢")) {
        faults.warnOnce(
            grid,
            "currency",
            "the sign of "
                + cell.quoted()
                + " is dropped, and nothing is converted. Give all amounts of a column in one unit.");
      }
    }
  }

  /** With nothing else to go by, the separator of the fields and the type of the column decide. */
  private @Nullable BigDecimal likely(
      Cell cell, BigDecimal point, BigDecimal comma, boolean whole) {
    if (grid.separator == ',' && cell.text().contains(".")) {
      // No program pads 1 to 1.000 and leaves 350 as it is.
      boolean grouped = cell.text().endsWith("0") && columnsWithIntegers.get(cell.column());
      return grouped ? null : point;
    }
    BigDecimal small = point.abs().compareTo(comma.abs()) < 0 ? point : comma;
    boolean fraction = small.stripTrailingZeros().scale() > 0;
    boolean large = whole && (fraction || columnsWithIntegers.get(cell.column()));
    return !large ? null : small.equals(point) ? comma : point;
  }

  private void survey() {
    if (surveyed) {
      return;
    }
    surveyed = true;
    for (Grid.Row row : grid.rows) {
      row.cells().stream().filter(cell -> cell.kind() == Cell.Kind.TEXT).forEach(this::note);
    }
  }

  private void note(Cell cell) {
    String text = bare(cell.text());
    if (PLAIN_INTEGER.matcher(text).matches()) {
      columnsWithIntegers.set(cell.column());
      return;
    }
    boolean point = Mark.POINT.read(text) != null;
    if (point != (Mark.COMMA.read(text) != null)) {
      Mark mark = point ? Mark.POINT : Mark.COMMA;
      gridMarks.add(mark);
      columnMarks.computeIfAbsent(cell.column(), unused -> EnumSet.noneOf(Mark.class)).add(mark);
    }
  }

  private static String bare(String text) {
    return CURRENCY.matcher(text.replace('\u2212', '-')).replaceFirst("$1");
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
