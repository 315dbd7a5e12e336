package io.solveq.formats.internal.algebraic;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a reader has found in an MPS or LP file so far. Objectives are rows here. A draft that only
 * checks a file counts the coefficients and keeps none.
 */
public final class FileDraft {
  private static final ColumnKind[] KINDS = ColumnKind.values();

  /** The memory that a name or a rule takes, with room for its arrays to grow. */
  private static final int BYTES_PER_ENTRY = 72;

  public final String file;
  public final Warnings warnings;
  public final NameTable columnNames = new NameTable();
  public final DoubleArrayList lower = new DoubleArrayList();
  public final DoubleArrayList upper = new DoubleArrayList();
  public final NameTable rowNames = new NameTable();
  public final DoubleArrayList rowLower = new DoubleArrayList();
  public final DoubleArrayList rowUpper = new DoubleArrayList();
  final IntArrayList entryRows = new IntArrayList();
  final IntArrayList entryColumns = new IntArrayList();
  final DoubleArrayList entryValues = new DoubleArrayList();
  public final IntObjectHashMap<QuadraticTerms> quadratics = new IntObjectHashMap<>();
  public final Map<Integer, Condition> conditions = new LinkedHashMap<>();
  public final Map<Integer, ObjectiveRow> objectives = new LinkedHashMap<>();
  public final List<OrderedSet> sets = new ArrayList<>();
  public Direction sense = Direction.MINIMIZE;

  private final ByteArrayList kinds = new ByteArrayList();
  private final Limits limits;
  private final boolean keepsCoefficients;
  private long nonzeros;
  private long spareBytes;

  /** The indicator that switches a row on. */
  record Condition(int column, boolean when) {}

  public record OrderedSet(String name, int type, IntArrayList columns, DoubleArrayList weights) {}

  /** Where an objective stands among several, as Gurobi and CPLEX write it. */
  public record Rank(
      double priority, double weight, double absoluteTolerance, double relativeTolerance) {
    public static final Rank ONLY = new Rank(0, 1, 0, 0);
  }

  /** An objective row. Without a rank it is reported and not optimized. */
  public static final class ObjectiveRow {
    public @Nullable Rank rank;
    public double constant;
  }

  FileDraft(String file, Limits limits, boolean keepsCoefficients) {
    this.file = file;
    this.limits = limits;
    this.keepsCoefficients = keepsCoefficients;
    this.warnings = new Warnings(file);
    this.spareBytes = keepsCoefficients ? Long.MAX_VALUE : Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  public int addColumn(byte[] text, int from, int to) {
    Limits.check(file, lower.size() + 1, limits.variables(), "variables", "VARIABLES");
    reserveMemory(to - from);
    lower.add(0);
    upper.add(Double.POSITIVE_INFINITY);
    kinds.add((byte) ColumnKind.CONTINUOUS.ordinal());
    return columnNames.add(text, from, to);
  }

  public int addRow(byte[] text, int from, int to) {
    Limits.check(file, rowLower.size(), limits.constraints(), "constraints", "CONSTRAINTS");
    reserveMemory(to - from);
    rowLower.add(Double.NEGATIVE_INFINITY);
    rowUpper.add(Double.POSITIVE_INFINITY);
    return rowNames.add(text, from, to);
  }

  public ObjectiveRow addObjective(int row) {
    reserveMemory(0);
    return objectives.computeIfAbsent(row, unused -> new ObjectiveRow());
  }

  public void addEntry(int row, int column, double value) {
    countNonzero();
    if (keepsCoefficients) {
      entryRows.add(row);
      entryColumns.add(column);
      entryValues.add(value);
    }
  }

  public QuadraticTerms quadratic(int row) {
    if (!quadratics.containsKey(row)) {
      reserveMemory(BYTES_PER_ENTRY);
      quadratics.put(row, new QuadraticTerms());
    }
    return quadratics.get(row);
  }

  public void addProduct(QuadraticTerms terms, int first, int second, double value) {
    countNonzero();
    if (keepsCoefficients) {
      terms.add(first, second, value);
    }
  }

  public void addCondition(int row, int column, boolean when) {
    reserveMemory(0);
    conditions.put(row, new Condition(column, when));
  }

  public void addSet(String name, int type) {
    reserveMemory(BYTES_PER_ENTRY + name.length());
    sets.add(new OrderedSet(name, type, new IntArrayList(), new DoubleArrayList()));
  }

  /** Adds to the last set. A weight of NaN stands for the member's position. */
  public void addMember(int column, double weight) {
    reserveMemory(-BYTES_PER_ENTRY / 3);
    OrderedSet set = sets.get(sets.size() - 1);
    set.columns().add(column);
    set.weights().add(Double.isNaN(weight) ? set.columns().size() : weight);
  }

  public ColumnKind kind(int column) {
    return KINDS[kinds.get(column)];
  }

  public void setKind(int column, ColumnKind kind) {
    kinds.set(column, (byte) kind.ordinal());
  }

  private void countNonzero() {
    Limits.check(file, ++nonzeros, limits.nonzeros(), "nonzeros", "NONZEROS");
  }

  private void reserveMemory(int extraBytes) {
    spareBytes -= BYTES_PER_ENTRY + 2L * extraBytes;
    if (spareBytes < 0) {
      throw tooLargeToCheck(file);
    }
  }

  public static BadInput tooLargeToCheck(String file) {
    String detail =
        "it names more variables and constraints than this server has the memory to check."
            + " Send a smaller model, or give the server a larger heap.";
    return new BadInput(BadInput.Kind.TOO_LARGE, Refusals.inFile(file, detail));
  }
}
