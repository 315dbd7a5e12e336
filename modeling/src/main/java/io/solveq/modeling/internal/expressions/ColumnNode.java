package io.solveq.modeling.internal.expressions;

import org.jspecify.annotations.Nullable;

/** One column. Two nodes of the same column are equal. */
public abstract class ColumnNode extends ExprNode {
  protected final int column;

  protected ColumnNode(ColumnSpace space, int column) {
    super(space, 1);
    this.column = column;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ColumnNode node && node.space == space && node.column == column;
  }

  @Override
  public final int hashCode() {
    return column;
  }
}
