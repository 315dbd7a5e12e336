package io.solveq.formats.internal.lp;

import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.lp.LpTokens.Token;
import io.solveq.formats.internal.lp.LpTokens.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** The objectives and constraints of an LP file. */
record LpRows(LpTokens tokens, FileDraft draft, LpExpression sum) {
  private static final List<String> RANK_FIELDS = List.of("priority", "weight", "abstol", "reltol");

  /**
   * Whether a heading comes next, where a statement could also begin. A variable or a label may
   * have a heading's name, but then an operator follows it on its line.
   */
  boolean atHeading() {
    LpHeading.Match match = LpHeading.at(tokens);
    if (match == null) {
      return false;
    }
    Token next = tokens.peek(1);
    boolean operator = next.isSign() || next.isComparison() || next.type == Type.COLON;
    return next.startsLine || !(operator || next.is("free"));
  }

  private boolean atLabel() {
    Type type = tokens.peek().type;
    return (type == Type.WORD || type == Type.NUMBER) && tokens.peek(1).type == Type.COLON;
  }

  /** After a number, a word on the same line is its variable, whatever it is called. */
  private boolean objectiveEnds() {
    return tokens.peek().startsLine && (atLabel() || atHeading());
  }

  void readObjectives() {
    boolean several = tokens.peek().is("multi-objectives");
    if (several) {
      tokens.take();
    }
    do {
      int row = beginRow("objective");
      FileDraft.ObjectiveRow goal = draft.addObjective(row);
      goal.rank = several ? readRank() : FileDraft.Rank.ONLY;
      if (!atHeading() && !atLabel()) {
        sum.read(row, this::objectiveEnds);
        sum.addTo(row);
        goal.constant = sum.constant();
      }
    } while (several && atLabel());
    if (LpHeading.at(tokens) == null) {
      throw tokens.unexpected("+, - or Subject To");
    }
  }

  private FileDraft.Rank readRank() {
    double[] fields = {0, 1, 0, 0};
    while (tokens.peek().type == Type.WORD && tokens.peek(1).type == Type.EQUAL) {
      int field = RANK_FIELDS.indexOf(tokens.peek().text().toLowerCase(Locale.ROOT));
      if (field < 0) {
        throw tokens.unexpected("Priority, Weight, AbsTol or RelTol");
      }
      tokens.take();
      tokens.take();
      fields[field] = sum.signs() * sum.finite();
    }
    return new FileDraft.Rank(fields[0], fields[1], fields[2], fields[3]);
  }

  void readConstraint() {
    int row = beginRow("c" + (draft.rowNames.size() - draft.objectives.size() + 1));
    readComparison(row);
    if (tokens.peek().type == Type.ARROW) {
      double when = draft.rowLower.get(row);
      int column = sum.soleColumn();
      if (column == NameTable.ABSENT || when != draft.rowUpper.get(row) || when * when != when) {
        throw tokens.refuse(tokens.peek(), "must follow a condition such as b = 1 or b = 0.");
      }
      tokens.take();
      draft.addCondition(row, column, when == 1);
      readComparison(row);
    }
    sum.addTo(row);
    if (!tokens.peek().startsLine && !atLabel() && !atHeading()) {
      throw tokens.refuse(
          tokens.peek(),
          "follows the right-hand side, which must be one number. Move variables to the left, and begin each constraint on a new line.");
    }
  }

  private void readComparison(int row) {
    draft.rowLower.set(row, Double.NEGATIVE_INFINITY);
    draft.rowUpper.set(row, Double.POSITIVE_INFINITY);
    Type opening = atRange() ? readRangeStart(row) : null;
    if (opening == null && tokens.peek().isComparison()) {
      sum.clear();
    } else {
      sum.read(row, () -> false);
    }
    if (!tokens.peek().isComparison()) {
      throw tokens.unexpected("+, -, <=, >= or =");
    }
    if (opening != null && (opening != tokens.peek().type || opening == Type.EQUAL)) {
      throw tokens.refuse(tokens.peek(), "does not close a range such as 1 <= x + y <= 5.");
    }
    Type comparison = tokens.take().type;
    limit(row, comparison, sum.bound());
    draft.rowLower.buffer[row] -= sum.constant();
    draft.rowUpper.buffer[row] -= sum.constant();
  }

  /** A number and a comparison begin a range, unless a lone number ends the line after them. */
  private boolean atRange() {
    int at = tokens.peek().isSign() ? 1 : 0;
    Token first = tokens.peek(at);
    boolean infinite = LpExpression.isInfinity(first) && sum.find(first) == NameTable.ABSENT;
    if (!(first.type == Type.NUMBER || infinite) || !tokens.peek(at + 1).isComparison()) {
      return false;
    }
    at += tokens.peek(at + 2).isSign() ? 3 : 2;
    return !(tokens.peek(at).type == Type.NUMBER && tokens.peek(at + 1).startsLine);
  }

  private Type readRangeStart(int row) {
    double side = sum.bound();
    Type comparison = tokens.take().type;
    limit(row, comparison == Type.AT_MOST ? Type.AT_LEAST : Type.AT_MOST, side);
    return comparison;
  }

  private void limit(int row, Type comparison, double side) {
    if (comparison != Type.AT_MOST) {
      draft.rowLower.set(row, side);
    }
    if (comparison != Type.AT_LEAST) {
      draft.rowUpper.set(row, side);
    }
  }

  private int beginRow(String fallback) {
    String name = fallback;
    if (atLabel()) {
      Token label = tokens.take();
      tokens.take();
      if (draft.rowNames.find(label.bytes, 0, label.length) == NameTable.ABSENT) {
        return draft.addRow(label.bytes, 0, label.length);
      }
      name = label.text();
      draft.warnings.add(
          "%s names two rows, so the later one gets a number after it.", label::text);
    }
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    for (int n = draft.rowNames.size();
        draft.rowNames.find(bytes, 0, bytes.length) != NameTable.ABSENT;
        n++) {
      bytes = (name + "#" + n).getBytes(StandardCharsets.UTF_8);
    }
    return draft.addRow(bytes, 0, bytes.length);
  }
}
