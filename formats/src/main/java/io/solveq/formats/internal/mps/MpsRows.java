package io.solveq.formats.internal.mps;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.ByteArrayList;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.files.Refusals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sections of MPS that describe rows: ROWS, RHS and RANGES. */
final class MpsRows {
  private final MpsLines lines;
  private final FileDraft draft;
  private final ByteArrayList types = new ByteArrayList();
  final RowValues sides = new RowValues("RHS");
  final RowValues ranges = new RowValues("RANGES");
  private final Map<String, String> lastSets = new HashMap<>();
  private @Nullable String objectiveName;
  private int objective = NameTable.ABSENT;

  MpsRows(MpsLines lines, FileDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  void nameObjective(String name) {
    objectiveName = name;
  }

  /** The row that is optimized, or {@link NameTable#ABSENT}. */
  int objective() {
    return objective;
  }

  void readRow() {
    String type = lines.upper(0);
    if (type.length() != 1 || !"NLGE".contains(type)) {
      throw lines.refuse(0, "is not a type of row. Write N, L, G or E.");
    }
    boolean ranked = type.equals("N") && lines.count() == 6 && lines.isNumber(2);
    if (!ranked && (lines.count() < 3 || !lines.begins(2, '$'))) {
      lines.expect(2, 2, "type, row");
    }
    if (lines.find(1, draft.rowNames) != NameTable.ABSENT) {
      throw lines.refuse(1, "names two rows. Rename one of them.");
    }
    int row = lines.addRow(1, draft);
    types.add((byte) type.charAt(0));
    if (type.equals("N")) {
      draft.addObjective(row).rank =
          ranked
              ? new FileDraft.Rank(
                  lines.finite(2), lines.finite(3), lines.finite(4), lines.finite(5))
              : null;
    }
  }

  /** Chooses the objective, once all rows are known. */
  void close() {
    if (draft.objectives.values().stream().anyMatch(goal -> goal.rank != null)) {
      return;
    }
    for (Map.Entry<Integer, FileDraft.ObjectiveRow> goal : draft.objectives.entrySet()) {
      if (objectiveName == null || objectiveName.equals(draft.rowNames.name(goal.getKey()))) {
        objective = goal.getKey();
        goal.getValue().rank = FileDraft.Rank.ONLY;
        break;
      }
    }
    if (objectiveName != null && objective == NameTable.ABSENT) {
      throw Refusals.invalid(
          draft.file, "OBJNAME is " + Refusals.quote(objectiveName) + ", which is not an N row.");
    }
    if (draft.objectives.isEmpty()) {
      draft.warnings.add("there is no N row, so any feasible point is optimal.");
    } else if (draft.objectives.size() > 1 && objectiveName == null) {
      draft.warnings.add(
          "there are several N rows. As in HiGHS the first, %s, is the objective, and the others"
              + " constrain nothing. OBJNAME chooses another.",
          () -> draft.rowNames.name(objective));
    }
  }

  int row(int field) {
    int row = lines.find(field, draft.rowNames);
    if (row == NameTable.ABSENT) {
      throw lines.refuse(field, "is not a row. Declare it under ROWS, or correct the name.");
    }
    return row;
  }

  /** A dollar sign where a row's name may stand begins a remark, unless a row has that name. */
  boolean isRemark(int field) {
    return lines.begins(field, '$') && lines.find(field, draft.rowNames) == NameTable.ABSENT;
  }

  /** Warns if RHS, RANGES or BOUNDS has more than one named set of values. */
  void noteSet(String section, String name) {
    String last = lastSets.put(section, name);
    if (last != null && !last.equals(name)) {
      draft.warnings.add(
          section + " has a further set, %s. As in HiGHS all sets apply; some tools use the first.",
          () -> name);
    }
  }

  void finish(boolean writtenByGlpk) {
    for (int row = 0; row < types.size(); row++) {
      double given = sides.get(row);
      double side = Double.isNaN(given) ? 0 : given;
      if (types.get(row) == 'N') {
        finishObjective(row, side, writtenByGlpk);
      } else {
        finishConstraint(row, Numbers.asBound(side), Numbers.asBound(ranges.get(row)));
      }
    }
  }

  private void finishConstraint(int row, double side, double range) {
    byte type = types.get(row);
    double lower = type == 'L' ? Double.NEGATIVE_INFINITY : side;
    double upper = type == 'G' ? Double.POSITIVE_INFINITY : side;
    if (!Double.isNaN(range)) {
      if (type == 'L' || (type == 'E' && range < 0)) {
        lower = side - Math.abs(range);
      } else {
        upper = side + Math.abs(range);
      }
    }
    draft.rowLower.set(row, lower);
    draft.rowUpper.set(row, upper);
  }

  private void finishObjective(int row, double side, boolean writtenByGlpk) {
    Supplier<String> name = () -> draft.rowNames.name(row);
    if (!Double.isNaN(ranges.get(row))) {
      draft.warnings.add("the range of the N row %s is ignored, as in HiGHS.", name);
    }
    if (Double.isInfinite(side)) {
      throw Refusals.invalid(draft.file, Refusals.quote(name.get()) + " has an infinite constant.");
    }
    if (side != 0) {
      requireNonNull(draft.objectives.get(row)).constant = writtenByGlpk ? side : -side;
      draft.warnings.add(
          writtenByGlpk
              ? "the right-hand side of %s is added to the objective, since GLPK wrote this file."
                  + " HiGHS and most other tools subtract it."
              : "the right-hand side of %s is subtracted from the objective, as in HiGHS. GLPK"
                  + " adds it.",
          name);
    }
  }

  /** One number for some of the rows. The name of the set before them is optional. */
  final class RowValues {
    private final String section;
    private double[] values = new double[0];

    RowValues(String section) {
      this.section = section;
    }

    double get(int row) {
      return values.length == 0 ? Double.NaN : values[row];
    }

    void read() {
      if (values.length == 0) {
        values = new double[types.size()];
        Arrays.fill(values, Double.NaN);
      }
      int count = lines.count();
      for (int field = 2; field < count; field++) {
        count = isRemark(field) ? field : count;
      }
      if (count < 2 || count > 5) {
        lines.expect(0, 0, "set, row, value, and perhaps a second row and value");
      }
      if (count % 2 == 1) {
        noteSet(section, lines.text(0));
      }
      for (int field = count % 2; field < count; field += 2) {
        int row = row(field);
        double value = lines.number(field + 1);
        if (Double.isNaN(values[row])) {
          values[row] = value;
        } else {
          draft.warnings.add(
              "%s has two values under " + section + ". As in HiGHS, the first counts.",
              () -> draft.rowNames.name(row));
        }
      }
    }
  }
}
