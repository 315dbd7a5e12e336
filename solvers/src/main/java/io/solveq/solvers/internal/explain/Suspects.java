package io.solveq.solvers.internal.explain;

import io.solveq.common.Explanation;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.text.ProgramText;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Numbers all that can be part of a conflict: rows, then rules, then each column's lower and upper
 * bound. That a variable is whole, binary or semi-continuous is its nature, and never a suspect.
 */
final class Suspects {
  private final Program program;
  private final int firstRule;
  private final int firstBound;

  Suspects(Program program) {
    this.program = program;
    this.firstRule = program.rows().size();
    this.firstBound = program.constraintCount();
  }

  int[] constraints() {
    return IntStream.range(0, firstBound)
        .filter(i -> i >= firstRule || !Programs.isFree(program.rows(), i))
        .toArray();
  }

  /** The finite bounds that can matter beside the constraints that have not been cleared. */
  int[] boundsBeside(BitSet cleared) {
    Columns columns = program.columns();

    BitSet used = new BitSet();
    for (int i = cleared.nextClearBit(0); i < firstBound; i = cleared.nextClearBit(i + 1)) {
      if (i >= firstRule || !Programs.isFree(program.rows(), i)) {
        program.constraint(i).forEachColumn(used::set);
      }
    }
    return IntStream.range(0, columns.size())
        .filter(
            c -> Programs.hasEmptyDomain(columns, c) || (used.get(c) && !columns.kind(c).isSemi()))
        .flatMap(c -> IntStream.of(firstBound + 2 * c, firstBound + 2 * c + 1))
        .filter(suspect -> Double.isFinite(bound(suspect)) && !isBinaryEnd(suspect))
        .toArray();
  }

  private boolean isBinaryEnd(int suspect) {
    return Programs.isBinary(program.columns(), column(suspect))
        && bound(suspect) == (isUpper(suspect) ? 1 : 0);
  }

  private int column(int suspect) {
    return (suspect - firstBound) / 2;
  }

  private boolean isUpper(int suspect) {
    return (suspect - firstBound) % 2 == 1;
  }

  private double bound(int suspect) {
    Columns columns = program.columns();
    return isUpper(suspect) ? columns.upper(column(suspect)) : columns.lower(column(suspect));
  }

  Program without(BitSet cleared) {
    Program part =
        Programs.subset(program, row -> !cleared.get(row), rule -> !cleared.get(firstRule + rule));
    Columns columns = part.columns();
    for (int i = cleared.nextSetBit(firstBound); i >= 0; i = cleared.nextSetBit(i + 1)) {
      int column = column(i);
      boolean binary = Programs.isBinary(program.columns(), column);
      if (isUpper(i)) {
        columns.setBounds(column, columns.lower(column), binary ? 1 : Programs.INFINITY);
      } else {
        columns.setBounds(column, binary ? 0 : -Programs.INFINITY, columns.upper(column));
      }
    }
    return part;
  }

  Explanation.Member describe(int suspect) {
    if (suspect < firstBound) {
      String text = new ProgramText(program).constraint(suspect);
      return member("constraint", program.constraintLabel(suspect), text);
    }
    Label label = program.columns().label(column(suspect));
    String relation = isUpper(suspect) ? " <= " : " >= ";
    return member("bound", label, label.name() + relation + ProgramText.number(bound(suspect)));
  }

  static Explanation.Member member(String kind, Label label, String text) {
    return new Explanation.Member(kind, label.name(), label.family(), label.key(), text);
  }
}
