package io.solveq.program.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.Predicate;

/** The linear constraints, in compressed sparse rows. No column appears twice in a row. */
public final class Rows {
  private final IntArrayList starts = IntArrayList.from(0);
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final LabelIndex labels = new LabelIndex();

  Rows() {}

  /** Adds a term to the row that the next {@link #end} closes. */
  public void term(int column, double coefficient) {
    columns.add(column);
    coefficients.add(coefficient);
  }

  /** Closes a row and returns its index. */
  public int end(Names names, int member, double low, double high) {
    starts.add(columns.size());
    lower.add(low);
    upper.add(high);
    labels.add(names, member);
    return size() - 1;
  }

  /** Adds {@code low <= body <= high}, moving the body's constant into the bounds. */
  public int add(Names names, int member, Linear body, double low, double high) {
    columns.add(body.columns(), 0, body.size());
    coefficients.add(body.coefficients(), 0, body.size());
    return end(names, member, low - body.constant(), high - body.constant());
  }

  /** Makes room at once, for a reader that knows the size. */
  public void reserve(int nonzeros) {
    columns.ensureCapacity(nonzeros);
    coefficients.ensureCapacity(nonzeros);
  }

  public int size() {
    return lower.size();
  }

  public int nonzeros() {
    return starts.get(size());
  }

  /** A row's terms lie from {@code start(row)} up to {@code start(row + 1)}. */
  public int start(int row) {
    return starts.get(row);
  }

  public int column(int term) {
    return columns.buffer[term];
  }

  public double coefficient(int term) {
    return coefficients.buffer[term];
  }

  public double lower(int row) {
    return lower.get(row);
  }

  public double upper(int row) {
    return upper.get(row);
  }

  public Label label(int row) {
    return labels.label(row);
  }

  public Linear body(int row) {
    return new Linear(
        Arrays.copyOfRange(columns.buffer, start(row), start(row + 1)),
        Arrays.copyOfRange(coefficients.buffer, start(row), start(row + 1)),
        0);
  }

  /** Two infinite bounds switch a row off and keep every index as it was. */
  public void setBounds(int row, double low, double high) {
    lower.set(row, low);
    upper.set(row, high);
  }

  /** Removes the rows of some groups. The rows after them move up. */
  public void removeIf(Predicate<Names> dropped) {
    Rows kept = new Rows();
    labels.forEach(
        (row, names, member) -> {
          if (!dropped.test(names)) {
            kept.add(names, member, body(row), lower(row), upper(row));
          }
        });
    starts.resize(1);
    columns.clear();
    coefficients.clear();
    lower.clear();
    upper.clear();
    labels.clear();
    copyFrom(kept);
  }

  /** The backing array, for bulk hand-over; it may be longer than what is in use. */
  public int[] startBuffer() {
    return starts.buffer;
  }

  public int[] columnBuffer() {
    return columns.buffer;
  }

  public double[] coefficientBuffer() {
    return coefficients.buffer;
  }

  public double[] lowerBuffer() {
    return lower.buffer;
  }

  public double[] upperBuffer() {
    return upper.buffer;
  }

  void copyFrom(Rows other) {
    starts.add(other.starts.buffer, 1, other.size());
    columns.addAll(other.columns);
    coefficients.addAll(other.coefficients);
    lower.addAll(other.lower);
    upper.addAll(other.upper);
    labels.copyFrom(other.labels);
  }
}
