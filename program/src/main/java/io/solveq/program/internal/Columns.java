package io.solveq.program.internal;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.DoubleArrayList;

/** The variables of a program. An absent bound is infinite. */
public final class Columns {
  private static final ColumnKind[] KINDS = ColumnKind.values();

  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final ByteArrayList kinds = new ByteArrayList();
  private final LabelIndex labels = new LabelIndex();

  Columns() {}

  /** Returns the new column's index. */
  public int add(Names names, int member, ColumnKind kind, double low, double high) {
    lower.add(low);
    upper.add(high);
    kinds.add((byte) kind.ordinal());
    labels.add(names, member);
    return size() - 1;
  }

  public int size() {
    return lower.size();
  }

  public double lower(int column) {
    return lower.get(column);
  }

  public double upper(int column) {
    return upper.get(column);
  }

  public ColumnKind kind(int column) {
    return KINDS[kinds.get(column)];
  }

  public Label label(int column) {
    return labels.label(column);
  }

  public void setBounds(int column, double low, double high) {
    lower.set(column, low);
    upper.set(column, high);
  }

  public void setKind(int column, ColumnKind kind) {
    kinds.set(column, (byte) kind.ordinal());
  }

  /** The backing array, for bulk hand-over; it may be longer than {@link #size()}. */
  public double[] lowerBuffer() {
    return lower.buffer;
  }

  public double[] upperBuffer() {
    return upper.buffer;
  }

  public Columns copy() {
    Columns copy = new Columns();
    copy.copyFrom(this);
    return copy;
  }

  void copyFrom(Columns other) {
    lower.addAll(other.lower);
    upper.addAll(other.upper);
    kinds.addAll(other.kinds);
    labels.copyFrom(other.labels);
  }
}
