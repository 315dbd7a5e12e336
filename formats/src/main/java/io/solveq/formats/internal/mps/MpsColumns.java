package io.solveq.formats.internal.mps;

import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.program.internal.ColumnKind;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Supplier;

/** The sections of MPS that describe columns: COLUMNS and BOUNDS. */
final class MpsColumns {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");
  private static final Set<String> WITH_VALUE = Set.of("UP", "LO", "FX", "LI", "UI", "SC", "SI");

  /** Where the third field of the fixed format begins. */
  private static final int BLANK_NAME_INDENT = 14;

  private final MpsLines lines;
  private final FileDraft draft;
  private final MpsRows rows;
  private final boolean fixed;
  private final BitSet marked = new BitSet();
  private final BitSet hasLower = new BitSet();
  private final BitSet hasUpper = new BitSet();

  /** For each row, the last column with an entry in it, plus one. */
  private int[] lastColumn = new int[0];

  private int current = NameTable.ABSENT;
  private int lastBounded = NameTable.ABSENT;
  private boolean withinMarkers;

  MpsColumns(MpsLines lines, FileDraft draft, MpsRows rows, boolean fixed) {
    this.lines = lines;
    this.draft = draft;
    this.rows = rows;
    this.fixed = fixed;
  }

  void readEntries() {
    int count = lines.count();
    if (count > 1 && lines.begins(count - 1, '\'') && readMarker()) {
      return;
    }
    boolean continues = fixed && current != NameTable.ABSENT && lines.indent() >= BLANK_NAME_INDENT;
    int first = continues ? 0 : 1;
    if (!continues && (current == NameTable.ABSENT || !lines.is(0, draft.columnNames, current))) {
      beginColumn();
    }
    if (count == first) {
      lines.expect(0, 0, "column, row, value");
    }
    for (int field = first; field < count && !(field > first && rows.isRemark(field)); field += 2) {
      addEntry(rows.row(field), lines.finite(field + 1));
    }
    if (count > 10 && !rows.isRemark(first + 2) && !rows.isRemark(first + 4)) {
      lines.expect(0, 0, "column, row, value, and perhaps a second row and value");
    }
  }

  private void beginColumn() {
    if (lines.find(0, draft.columnNames) != NameTable.ABSENT) {
      throw lines.refuse(
          0, "appears again after other columns. Keep its entries together, or rename one.");
    }
    if (current == NameTable.ABSENT) {
      lastColumn = new int[draft.rowNames.size()];
    }
    current = lines.addColumn(0, draft);
    if (withinMarkers) {
      draft.setKind(current, ColumnKind.INTEGER);
      marked.set(current);
    }
  }

  private void addEntry(int row, double value) {
    if (value == 0) {
      return;
    }
    if (lastColumn[row] == current + 1) {
      draft.warnings.add(
          "%s has two entries in one row. As in HiGHS the first counts; some tools add them.",
          () -> draft.columnNames.name(current));
    } else {
      lastColumn[row] = current + 1;
      draft.addEntry(row, current, value);
    }
  }

  private boolean readMarker() {
    int last = lines.count() - 1;
    if (!lines.upper(last - 1).equals("'MARKER'")) {
      return false;
    }
    String expected = withinMarkers ? "'INTEND'" : "'INTORG'";
    if (!lines.upper(last).equals(expected)) {
      throw lines.refuse(
          last, "stands where " + expected + " belongs. Ordered sets go in an SOS section.");
    }
    withinMarkers = !withinMarkers;
    return true;
  }

  /** A column that may be missing from COLUMNS, since it has no linear coefficient. */
  int column(int field) {
    int column = lines.find(field, draft.columnNames);
    if (column != NameTable.ABSENT) {
      return column;
    }
    draft.warnings.add(
        "%s is not under COLUMNS. As in HiGHS, it becomes a variable. Is it misspelled?",
        () -> lines.text(field));
    return lines.addColumn(field, draft);
  }

  void readBound() {
    String type = lines.upper(0);
    if (!WITH_VALUE.contains(type) && !WITHOUT_VALUE.contains(type)) {
      throw lines.refuse(
          0, "is not a type of bound: UP, LO, FX, FR, MI, PL, BV, LI, UI, SC or SI.");
    }
    if (lines.count() < 5 || !lines.begins(4, '$')) {
      lines.expect(2, 4, "type, set, column, value");
    }
    int field = columnField(type);
    if (field == 2) {
      rows.noteSet("BOUNDS", lines.text(1));
    }
    // Bounds mostly come in the order of the columns, which spares a lookup.
    int next = lastBounded + 1;
    boolean inOrder = next < draft.columnNames.size() && lines.is(field, draft.columnNames, next);
    lastBounded = inOrder ? next : column(field);
    boolean optional = WITHOUT_VALUE.contains(type) || type.equals("SC");
    double value = optional && lines.count() == field + 1 ? INFINITY : lines.number(field + 1);
    applyBound(type, lastBounded, Numbers.asBound(value));
  }

  /** Three fields lack either the name of the set or the value. */
  private int columnField(String type) {
    if (lines.count() != 3) {
      return lines.count() == 2 ? 1 : 2;
    }
    boolean secondIsColumn = lines.find(1, draft.columnNames) != NameTable.ABSENT;
    boolean thirdIsColumn = lines.find(2, draft.columnNames) != NameTable.ABSENT;
    if (!lines.isNumber(2) || (thirdIsColumn && !secondIsColumn)) {
      return 2;
    }
    return WITHOUT_VALUE.contains(type) && thirdIsColumn ? 2 : 1;
  }

  private void applyBound(String type, int column, double value) {
    switch (type) {
      case "UP" -> set(column, Double.NaN, value);
      case "LO" -> set(column, value, Double.NaN);
      case "FX" -> set(column, value, value);
      case "FR" -> set(column, -INFINITY, INFINITY);
      case "MI" -> set(column, -INFINITY, Double.NaN);
      case "PL" -> set(column, Double.NaN, INFINITY);
      case "BV" -> set(column, 0, 1, ColumnKind.INTEGER);
      case "LI" -> set(column, value, Double.NaN, integerKind(column));
      case "UI" -> set(column, Double.NaN, value, integerKind(column));
      case "SI" -> set(column, Double.NaN, value, ColumnKind.SEMI_INTEGER);
      default -> setSemiContinuous(column, value);
    }
  }

  private ColumnKind integerKind(int column) {
    return draft.kind(column).isSemi() ? ColumnKind.SEMI_INTEGER : ColumnKind.INTEGER;
  }

  private void setSemiContinuous(int column, double upper) {
    Supplier<String> name = () -> draft.columnNames.name(column);
    if (draft.kind(column).isInteger()) {
      draft.warnings.add(
          "%s is an integer with an SC bound. As in HiGHS it is semi-continuous, and may be"
              + " fractional; CPLEX and Gurobi keep it whole. Write SI for a semi-integer.",
          name);
    }
    if (upper == 0) {
      draft.warnings.add(
          "%s has an SC bound of 0. As in HiGHS that is its upper bound; some tools read none.",
          name);
    }
    set(column, Double.NaN, upper, ColumnKind.SEMI_CONTINUOUS);
  }

  private void set(int column, double lower, double upper, ColumnKind kind) {
    if (set(column, lower, upper)) {
      draft.setKind(column, kind);
    } else if (draft.kind(column) != kind) {
      throw lines.refuse(
          0, "changes the kind of a column that already has this bound. Remove the earlier line.");
    }
  }

  /** NaN leaves a side as it is. Returns false if the line repeats a bound. */
  private boolean set(int column, double lower, double upper) {
    boolean setsLower = !Double.isNaN(lower);
    boolean setsUpper = !Double.isNaN(upper);
    if ((setsLower && hasLower.get(column)) || (setsUpper && hasUpper.get(column))) {
      draft.warnings.add(
          "a bound of %s is given twice. As in HiGHS the first line counts; some tools use the last.",
          () -> draft.columnNames.name(column));
      return false;
    }
    if (setsLower) {
      hasLower.set(column);
      draft.lower.set(column, lower);
    }
    if (setsUpper) {
      hasUpper.set(column);
      draft.upper.set(column, upper);
    }
    return true;
  }

  void finish() {
    marked.andNot(hasLower);
    marked.andNot(hasUpper);
    marked.stream()
        .forEach(
            column -> {
              draft.upper.set(column, 1);
              draft.warnings.add(
                  "%s is an integer without bounds. As in HiGHS it is binary; some tools give it"
                      + " no upper bound. State a bound to settle it.",
                  () -> draft.columnNames.name(column));
            });
  }
}
