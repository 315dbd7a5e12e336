package io.solveq.modeling.internal.expressions;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.text.ProgramText;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The columns that one formulation's expressions are over. */
public final class ColumnSpace {
  private final Program program;
  private final Columns columns;
  private final BitSet reliedOn = new BitSet();
  private int[] slots = new int[0];

  public ColumnSpace(Program program) {
    this.program = program;
    this.columns = program.columns();
  }

  ProgramText text() {
    return new ProgramText(program);
  }

  public Columns columns() {
    return columns;
  }

  /** Whether some constant was derived from this column's bounds or kind. */
  public boolean isReliedOn(int column) {
    return reliedOn.get(column);
  }

  void relyOn(int column) {
    reliedOn.set(column);
  }

  /** Scratch for merging terms: one zero for each column, to be left as it was found. */
  int[] slots() {
    if (slots.length < columns.size()) {
      slots = new int[Math.max(columns.size(), slots.length * 2)];
    }
    return slots;
  }

  static @Nullable ColumnSpace common(
      @Nullable ColumnSpace one, @Nullable ColumnSpace other, Object newcomer) {
    if (one != null && other != null && one != other) {
      throw foreign(newcomer);
    }
    return one != null ? one : other;
  }

  static IllegalArgumentException foreign(Object what) {
    return new IllegalArgumentException(
        what
            + " belongs to another formulation. Each job builds its own, so keep variables in the"
            + " core, never in a field of the model or a static one");
  }
}
