package io.solveq.program.internal;

/** A semi-continuous or semi-integer column is 0, or lies within its bounds. */
public enum ColumnKind {
  CONTINUOUS,
  INTEGER,
  SEMI_CONTINUOUS,
  SEMI_INTEGER;

  public boolean isInteger() {
    return this == INTEGER || this == SEMI_INTEGER;
  }

  public boolean isSemi() {
    return this == SEMI_CONTINUOUS || this == SEMI_INTEGER;
  }
}
