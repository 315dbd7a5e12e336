package io.solveq.solvers.internal.explain;

import static java.util.Objects.requireNonNull;

import io.solveq.common.Explanation;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.UploadedCpModel;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers all that can be part of a conflict: rows, then rules, then the parts of an uploaded
 * CP-SAT model, then each column's lower and upper bound. That a variable is whole, binary or
 * semi-continuous is its nature, and never a suspect.
 */
final class Suspects {
  private final Program program;
  private final int firstRule;
  private final int firstPart;
  private final int firstBound;

  /** The rule whose parts stand in for it, or -1. */
  private final int uploaded;

  Suspects(Program program) {
    this.program = program;
    this.firstRule = program.rows().size();
    this.firstPart = program.constraintCount();
    this.uploaded =
        IntStream.range(firstRule, firstPart)
            .filter(i -> program.constraint(i) instanceof UploadedCpModel)
            .findFirst()
            .orElse(-1);
    this.firstBound = firstPart + (uploaded < 0 ? 0 : parts().size());
  }

  private UploadedCpModel.Parts parts() {
    return requireNonNull(((UploadedCpModel) program.constraint(uploaded)).parts());
  }

  int[] constraints() {
    return IntStream.range(0, firstBound)
        .filter(i -> i != uploaded && (i >= firstRule || !Programs.isFree(program.rows(), i)))
        .toArray();
  }

  /** The finite bounds that can matter beside the constraints that have not been cleared. */
  int[] boundsBeside(BitSet cleared) {
    Columns columns = program.columns();

    BitSet used = new BitSet();
    for (int i = cleared.nextClearBit(0); i < firstPart; i = cleared.nextClearBit(i + 1)) {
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
    if (uploaded >= 0) {
      Rule rest = parts().keeping(each -> !cleared.get(firstPart + each));
      part.rules()
          .replaceAll(
              named ->
                  named.rule() instanceof UploadedCpModel
                      ? new NamedRule(named.names(), named.member(), rest)
                      : named);
    }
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

  /** With no member left, the domains and intervals of an uploaded model are at fault. */
  List<Explanation.Member> describe(int[] members) {
    return members.length == 0 && uploaded >= 0
        ? List.of(describe(uploaded))
        : Arrays.stream(members).mapToObj(this::describe).toList();
  }

  private Explanation.Member describe(int suspect) {
    if (suspect >= firstPart && suspect < firstBound) {
      return member(
          "constraint", parts().label(suspect - firstPart), parts().text(suspect - firstPart));
    } else if (suspect < firstPart) {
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
