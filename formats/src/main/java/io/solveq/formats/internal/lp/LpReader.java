package io.solveq.formats.internal.lp;

import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.lp.LpTokens.Token;
import io.solveq.formats.internal.lp.LpTokens.Type;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads the CPLEX LP format, section by section. */
final class LpReader {
  private static final int OPENING = 1 << 12;

  private final FileDraft draft;
  private final DigitNames digitNames;
  private final LpTokens tokens;
  private final LpExpression sum;
  private final LpRows rows;
  private final BitSet binaries = new BitSet();
  private int headingColumn;
  private boolean indentsConstraints;

  private LpReader(InputStream in, FileDraft draft, boolean byPulp) {
    this.draft = draft;
    digitNames = new DigitNames(draft, byPulp);
    tokens = new LpTokens(draft, in, byPulp);
    sum = new LpExpression(tokens, draft, digitNames);
    rows = new LpRows(tokens, draft, sum);
  }

  static FileDraft read(InputFile file, Encoding encoding, Supplier<FileDraft> drafts)
      throws IOException {
    if (file.isReadAsFirstRelease()) {
      // That release took leading digits for a coefficient, and stored its solutions by those
      // names.
      return read(file, encoding, drafts.get(), false).draft;
    }
    boolean byPulp = DigitNames.opensAsPulpWrites(encoding.opening(file, OPENING));
    LpReader reader = read(file, encoding, drafts.get(), byPulp);
    if (reader.digitNames.meansProducts()) {
      reader = read(file, encoding, drafts.get(), false);
    }
    reader.digitNames.settle();
    return reader.draft;
  }

  private static LpReader read(InputFile file, Encoding encoding, FileDraft draft, boolean byPulp)
      throws IOException {
    try (InputStream in = encoding.utf8Bytes(file)) {
      LpReader reader = new LpReader(in, draft, byPulp);
      reader.readSense();
      reader.rows.readObjectives();
      reader.readSections();
      reader.binaries.stream().forEach(reader::boundBinary);
      return reader;
    }
  }

  private void readSense() {
    LpHeading.Match match = LpHeading.at(tokens);
    LpHeading heading = match == null ? LpHeading.END : match.heading();
    if (heading != LpHeading.MINIMIZE && heading != LpHeading.MAXIMIZE) {
      throw tokens.unexpected("Minimize or Maximize");
    }
    if (tokens.peek(1).type == Type.COLON) {
      throw tokens.refuse(
          tokens.peek(),
          "with a colon is lp_solve's own format, not CPLEX LP. Have lp_solve write MPS (-wfmps).");
    }
    headingColumn = tokens.take().column;
    draft.sense = heading == LpHeading.MAXIMIZE ? Direction.MAXIMIZE : Direction.MINIMIZE;
  }

  private void readSections() {
    while (true) {
      LpHeading.Match match = LpHeading.at(tokens);
      if (match == null) {
        throw tokens.unexpected("a section such as Bounds or End");
      }
      Token word = tokens.take();
      if (match.words() == 2) {
        tokens.take();
      }
      switch (match.heading()) {
        case CONSTRAINTS -> readConstraints();
        case CUTS -> {
          draft.warnings.add("user cuts are read as ordinary constraints.");
          readConstraints();
        }
        case BOUNDS -> {
          while (!rows.atHeading()) {
            readBound();
          }
        }
        case GENERAL, BINARY, SEMI -> readList(match.heading());
        case SOS -> readSets();
        case END -> {
          checkEnd(word);
          return;
        }
        case UNSUPPORTED ->
            throw tokens.refuse(
                word, "begins a section that is not supported. Use linear or quadratic rows.");
        default -> throw tokens.refuse(word, "begins a second objective. Keep one of them.");
      }
    }
  }

  /** Gurobi may put a level after Lazy Constraints, and SCIP puts sets among the constraints. */
  private void readConstraints() {
    if (tokens.peek().type == Type.NUMBER
        && !tokens.peek().startsLine
        && tokens.peek(1).startsLine) {
      tokens.take();
    }
    while (!rows.atHeading()) {
      indentsConstraints = tokens.peek().column > headingColumn;
      if (beginSet()) {
        while (atMember()) {
          readMember();
        }
      } else {
        rows.readConstraint();
      }
    }
  }

  /** A constraint may begin like a member, as in "c: 2 x", but more of it follows on its line. */
  private boolean atMember() {
    int weight = tokens.peek(2).isSign() ? 3 : 2;
    return tokens.peek(1).type == Type.COLON
        && tokens.peek(weight).type == Type.NUMBER
        && (tokens.peek(weight + 1).startsLine || tokens.peek(weight + 2).type == Type.COLON);
  }

  /** A file that is cut within a name such as end_time also finishes with "end". */
  private void checkEnd(Token end) {
    if (tokens.peek().type != Type.END_OF_FILE) {
      throw tokens.refuse(tokens.peek(), "comes after End. Move End to the end of the model.");
    }
    String word = end.text();
    boolean doubtful =
        end.endsFile
            && (end.column > headingColumn
                || anyBegins(draft.columnNames, word)
                || anyBegins(draft.rowNames, word));
    if (doubtful) {
      throw tokens.refuse(
          end, "may be the start of a name in a file that is cut short. If not, add a line break.");
    }
  }

  private static boolean anyBegins(NameTable names, String prefix) {
    return IntStream.range(0, names.size()).anyMatch(i -> names.name(i).startsWith(prefix));
  }

  private void readBound() {
    Token first = tokens.peek();
    if (first.type == Type.NUMBER && tokens.peek(1).glued) {
      throw tokens.unexpected("a bound such as 1 <= x <= 5");
    }
    boolean valueFirst =
        (first.type != Type.WORD && !atNumberAsName())
            || (LpExpression.isInfinity(first) && sum.find(first) == NameTable.ABSENT);
    int column;
    if (valueFirst) {
      double value = sum.bound();
      Type comparison = comparison();
      column = declared(tokens.expectName());
      bound(column, comparison != Type.AT_LEAST, comparison != Type.AT_MOST, value);
      if (tokens.peek().isComparison() && tokens.peek().type != comparison) {
        throw tokens.refuse(tokens.peek(), "does not close a range such as 1 <= x <= 5.");
      }
    } else {
      column = declared(tokens.take());
    }
    if (!valueFirst && tokens.peek().is("free")) {
      tokens.take();
      draft.lower.set(column, Double.NEGATIVE_INFINITY);
      draft.upper.set(column, Double.POSITIVE_INFINITY);
    } else if (!valueFirst || tokens.peek().isComparison()) {
      Type comparison = comparison();
      bound(column, comparison != Type.AT_MOST, comparison != Type.AT_LEAST, sum.bound());
    }
  }

  /** PuLP writes "3 <= 12" both for an upper bound on the variable 3 and a lower one on 12. */
  private boolean atNumberAsName() {
    Token first = tokens.peek();
    if (!tokens.canName(first)) {
      return false;
    }
    if (tokens.peek(1).is("free") || tokens.peek(2).isSign()) {
      return true;
    }
    Token second = tokens.peek(2);
    if (second.type != Type.NUMBER || tokens.peek(3).isComparison()) {
      return false;
    }
    boolean firstIsKnown = sum.find(first) != NameTable.ABSENT;
    if (tokens.peek(1).type != Type.AT_MOST) {
      return true;
    }
    if (firstIsKnown == (sum.find(second) != NameTable.ABSENT)) {
      throw tokens.refuse(
          first,
          "and "
              + Refusals.quote(second.text())
              + " may each be the variable of this bound. Give both of its bounds, as in 0 <= x <= 5 or 5 <= x <= inf, or send the model as MPS.");
    }
    return firstIsKnown;
  }

  private Type comparison() {
    if (!tokens.peek().isComparison()) {
      throw tokens.refuse(tokens.peek(), "does not fit a bound such as 1 <= x <= 5, or x free.");
    }
    return tokens.take().type;
  }

  private void bound(int column, boolean lower, boolean upper, double value) {
    if (lower) {
      draft.lower.set(column, value);
    }
    if (upper) {
      draft.upper.set(column, value);
    }
  }

  private int declared(Token name) {
    if (sum.find(name) == NameTable.ABSENT) {
      draft.warnings.add(
          "%s is declared, but is in no objective or constraint. Is it misspelled?", name::text);
    }
    int column = sum.column(name);
    digitNames.noteName(column);
    return column;
  }

  private void readList(LpHeading heading) {
    boolean indents = indentsConstraints;
    while (!endsList(indents)) {
      Token name = tokens.expectName();
      indents |= name.startsLine && name.column > headingColumn;
      int column = declared(name);
      ColumnKind was = draft.kind(column);
      boolean semi = heading == LpHeading.SEMI || was.isSemi();
      boolean integer = heading != LpHeading.SEMI || was.isInteger();
      ColumnKind ifSemi = integer ? ColumnKind.SEMI_INTEGER : ColumnKind.SEMI_CONTINUOUS;
      draft.setKind(column, semi ? ifSemi : ColumnKind.INTEGER);
      if (heading == LpHeading.BINARY) {
        binaries.set(column);
      }
    }
  }

  /** In a list of names, only the layout tells a variable called "bin" from the heading. */
  private boolean endsList(boolean indents) {
    LpHeading.Match match = LpHeading.at(tokens);
    Token word = tokens.peek();
    if (match == null || sum.find(word) == NameTable.ABSENT) {
      return match != null;
    }
    if (!word.startsLine || word.column > headingColumn) {
      return false;
    }
    if (match.heading() == LpHeading.END) {
      return tokens.peek(1).type == Type.END_OF_FILE;
    }
    if (!indents) {
      throw tokens.refuse(
          word, "may be a variable or a section. Indent the names in this list, or rename it.");
    }
    return true;
  }

  private void boundBinary(int column) {
    double lower = draft.lower.get(column);
    double upper = draft.upper.get(column);
    if (lower < 0 || (upper > 1 && upper < Double.POSITIVE_INFINITY)) {
      draft.warnings.add(
          "%s is binary, but has wider bounds. As in HiGHS they stay, so it is a general integer;"
              + " some tools hold it to 0 or 1. Remove the bounds to settle it.",
          () -> draft.columnNames.name(column));
    }
    if (upper == Double.POSITIVE_INFINITY) {
      draft.upper.set(column, 1);
    }
  }

  private void readSets() {
    if (!rows.atHeading() && !beginSet()) {
      throw tokens.unexpected("a set such as s: S1:: x:1 y:2");
    }
    while (!rows.atHeading()) {
      if (!beginSet()) {
        readMember();
      }
    }
  }

  private void readMember() {
    int column = declared(tokens.expectName());
    tokens.expect(Type.COLON, "a colon and a weight");
    draft.addMember(column, sum.signs() * sum.finite());
  }

  private boolean atSetType(int at) {
    return (tokens.peek(at).is("S1") || tokens.peek(at).is("S2"))
        && tokens.peek(at + 1).type == Type.COLON
        && tokens.peek(at + 2).type == Type.COLON;
  }

  /** Reads the opening of a set, if one comes next. */
  private boolean beginSet() {
    String name;
    if (atSetType(0)) {
      name = "sos" + (draft.sets.size() + 1);
    } else if (tokens.peek(1).type == Type.COLON && atSetType(2)) {
      name = tokens.take().text();
      tokens.take();
    } else {
      return false;
    }
    draft.addSet(name, tokens.take().is("S1") ? 1 : 2);
    tokens.take();
    tokens.take();
    return true;
  }
}
