package io.solveq.formats.internal.mps;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.BitMixer;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.algebraic.QuadraticTerms;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sections of MPS for quadratic terms, ordered sets and indicators. */
final class MpsExtensions {
  private final MpsLines lines;
  private final FileDraft draft;
  private final MpsRows rows;
  private final MpsColumns columns;
  private @Nullable Matrix matrix;

  /** Hashes of the matrix's entries above and below its diagonal, which tell if it is symmetric. */
  private long above;

  private long below;

  MpsExtensions(MpsLines lines, FileDraft draft, MpsRows rows, MpsColumns columns) {
    this.lines = lines;
    this.draft = draft;
    this.rows = rows;
    this.columns = columns;
  }

  /** A section of quadratic terms. */
  private record Matrix(int row, boolean triangular, double factor) {}

  void beginObjectiveMatrix(boolean triangular) {
    if (rows.objective() == NameTable.ABSENT) {
      throw lines.refuse(0, "needs one objective. Declare it as an N row.");
    }
    begin(new Matrix(rows.objective(), triangular, 0.5));
  }

  /** Only QCMATRIX on a constraint goes without the factor of one half. */
  void beginRowMatrix(boolean triangular) {
    if (lines.count() == 1 && triangular) {
      beginObjectiveMatrix(true);
      return;
    }
    lines.expect(2, Integer.MAX_VALUE, "QCMATRIX, row");
    lines.joinFrom(1);
    int row = rows.row(1);
    begin(new Matrix(row, triangular, triangular || draft.objectives.containsKey(row) ? 0.5 : 1));
  }

  private void begin(Matrix next) {
    if (draft.quadratics.containsKey(next.row)) {
      throw lines.refuse(0, "gives a row its quadratic terms a second time. Keep one section.");
    }
    matrix = next;
    above = 0;
    below = 0;
  }

  void readProducts() {
    Matrix open = requireNonNull(matrix);
    lines.expect(3, 5, "column, column, value");
    int first = columns.column(0);
    for (int field = 1; field < lines.count(); field += 2) {
      double value = lines.finite(field + 1);
      int second = columns.column(field);
      if (value != 0) {
        draft.addProduct(draft.quadratic(open.row), first, second, value);
        long pair = BitMixer.mix64(QuadraticTerms.pair(first, second));
        long fingerprint = BitMixer.mix64(pair + Double.doubleToLongBits(value));
        above += first < second ? fingerprint : 0;
        below += first > second ? fingerprint : 0;
      }
    }
  }

  void endSection() {
    Matrix open = matrix;
    matrix = null;
    if (open == null || !draft.quadratics.containsKey(open.row)) {
      return;
    }
    Supplier<String> name = () -> draft.rowNames.name(open.row);
    boolean symmetric = above == below;
    if (open.triangular && symmetric && above != 0) {
      draft.warnings.add(
          "the quadratic terms of %s list both triangles where one belongs, as Pyomo writes them."
              + " Each pair counts once.",
          name);
    } else if (!open.triangular && !symmetric) {
      draft.warnings.add(
          "the quadratic matrix of %s is not symmetric. Each entry counts as it stands, and none is"
              + " mirrored.",
          name);
    }
    double mirror = open.triangular && !symmetric ? 2 : 1;
    draft.quadratic(open.row).scale(0, open.factor, open.factor * mirror);
  }

  void readSetLine() {
    if (isSetHeading()) {
      int field = lines.count() > 2 && lines.upper(1).equals("SOS") ? 2 : 1;
      String name = field < lines.count() ? lines.text(field) : "sos" + (draft.sets.size() + 1);
      draft.addSet(name, lines.upper(0).equals("S1") ? 1 : 2);
      return;
    }
    if (draft.sets.isEmpty()) {
      throw lines.refuse(0, "stands where a set should begin, with S1 or S2.");
    }
    lines.expect(1, 3, "column, weight");
    if (lines.count() == 1 && lines.find(0, draft.columnNames) == NameTable.ABSENT) {
      lines.splitAtColon();
    }
    int field = lines.count() == 3 ? 1 : 0;
    if (field == 1 && !lines.text(0).equals(draft.sets.get(draft.sets.size() - 1).name())) {
      throw lines.refuse(0, "is not the set that began last. List members under their set.");
    }
    int column = knownColumn(field);
    draft.addMember(column, lines.count() == 1 ? Double.NaN : lines.finite(field + 1));
  }

  /** A column or a set may itself be called S1, but then a weight ends an indented line. */
  private boolean isSetHeading() {
    if (!lines.upper(0).matches("S[12]")) {
      return false;
    }
    int count = lines.count();
    boolean readsAsMember =
        (count == 2 || count == 3)
            && lines.isNumber(count - 1)
            && lines.find(count - 2, draft.columnNames) != NameTable.ABSENT;
    return !readsAsMember || draft.sets.isEmpty();
  }

  void readIndicator() {
    lines.expect(4, 4, "IF, row, column, 0 or 1");
    if (!lines.upper(0).equals("IF")) {
      throw lines.refuse(0, "is not supported. An indicator begins with IF.");
    }
    int row = rows.row(1);
    double when = lines.number(3);
    if (when != 0 && when != 1) {
      throw lines.refuse(3, "must be 0 or 1.");
    }
    if (draft.conditions.containsKey(row)) {
      throw lines.refuse(1, "has a second indicator. Give each its own row.");
    }
    draft.addCondition(row, knownColumn(2), when == 1);
  }

  private int knownColumn(int field) {
    int column = lines.find(field, draft.columnNames);
    if (column == NameTable.ABSENT) {
      throw lines.refuse(field, "is not a column. Declare it under COLUMNS, or correct the name.");
    }
    return column;
  }
}
