package io.solveq.formats.internal.lp;

import com.carrotsearch.hppc.IntArrayList;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.lp.LpTokens.Token;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Settles what {@code 2x} means in an LP file. The format says two times {@code x}, but PuLP writes
 * a variable of that name in the same way. Its files are recognized by their first lines. People
 * also edit such files by hand, so each name is decided at the end, by how the whole file uses it.
 */
final class DigitNames {
  /** A comment with the problem's name, the sense, and a label that is not indented. */
  private static final Pattern PULP_OPENING =
      Pattern.compile(
          "(?m)^\\\\\\* \\S* \\*\\\\\\s*\\R(?:\\\\.*\\s+){0,20}(Minimize|Maximize)\\s*\\R[^\\s:]+:");

  private static final Pattern COEFFICIENT = Pattern.compile("^\\d*\\.?\\d*([eE]\\d+)?");

  private final FileDraft draft;
  private final boolean byPulp;

  /** The columns that appear in an ambiguous term, and the line and offset of that term. */
  private final BitSet doubted = new BitSet();

  private final IntArrayList lines = new IntArrayList();
  private final IntArrayList offsets = new IntArrayList();

  /** Columns that appear in some place where only a name is possible. */
  private final BitSet proven = new BitSet();

  /** Columns that stand somewhere out of the order in which PuLP writes terms. */
  private final BitSet unsorted = new BitSet();

  private final BitSet constrained = new BitSet();

  DigitNames(FileDraft draft, boolean byPulp) {
    this.draft = draft;
    this.byPulp = byPulp;
  }

  static boolean opensAsPulpWrites(String opening) {
    return PULP_OPENING.matcher(opening).find();
  }

  /** Notes a variable in a sum. */
  void noteTerm(int column, Token name, int row, boolean hasCoefficient, boolean sorted) {
    boolean doubtful =
        byPulp ? name.beginsAsNumber() && !hasCoefficient : name.glued && name.bytes[0] == '_';
    if (!doubtful) {
      noteName(column);
      return;
    }
    if (!doubted.get(column) || (!sorted && !unsorted.get(column))) {
      lines.resize(Math.max(lines.size(), column + 1));
      offsets.resize(lines.size());
      lines.set(column, name.line);
      offsets.set(column, name.column);
    }
    doubted.set(column);
    unsorted.set(column, unsorted.get(column) || !sorted);
    constrained.set(column, constrained.get(column) || !draft.objectives.containsKey(row));
  }

  /** Notes a variable in a place where no coefficient could stand. */
  void noteName(int column) {
    proven.set(column);
  }

  /** Whether 2x means 2 times x in this file, although it begins as PuLP's files do. */
  boolean meansProducts() {
    return byPulp
        && !unsorted.isEmpty()
        && proven.stream().allMatch(column -> tail(column).equals(name(column)))
        && doubted.stream().allMatch(column -> unsorted.get(column) || tailIsVariable(column));
  }

  /** Refuses the first term that still has two readings. */
  void settle() {
    doubted.stream().forEach(byPulp ? this::settleName : this::settleProduct);
  }

  private void settleName(int column) {
    String name = name(column);
    String tail = tail(column);
    boolean number = tail.isEmpty();
    if (proven.get(column) && !(number && unsorted.get(column))) {
      return;
    }
    if (unsorted.get(column) || (number ? !constrained.get(column) : tailIsVariable(column))) {
      String product = name.substring(0, name.length() - tail.length()) + " " + tail;
      String other = number ? "a constant" : "a coefficient and a variable";
      String advice =
          number
              ? "For a constant, remove PuLP's comment from the top of the file"
              : "Otherwise write " + Refusals.quote(product);
      throw refuse(
          column,
          "%s may be the name of a variable, as PuLP writes it, or %s. For the name, write %s. %s."
              .formatted(Refusals.quote(name), other, Refusals.quote("1 " + name), advice));
    }
    draft.warnings.add(
        "%s is read as the name of a variable, since PuLP wrote the file. Other tools take its"
            + " digits for a number.",
        () -> name);
  }

  private void settleProduct(int column) {
    if (!proven.get(column)) {
      throw refuse(
          column,
          Refusals.quote(name(column))
              + " has a number directly before it, which may be its coefficient or the start of"
              + " its name. Put a space after a coefficient. A name may not begin with a digit:"
              + " rename it, or send the model as MPS.");
    }
  }

  private boolean tailIsVariable(int column) {
    byte[] tail = tail(column).getBytes(StandardCharsets.UTF_8);
    return draft.columnNames.find(tail, 0, tail.length) != NameTable.ABSENT;
  }

  /** What is left of a name if its start is taken for a number. */
  private String tail(int column) {
    String name = name(column);
    return name.matches("(?s)\\.?\\d.*") ? COEFFICIENT.matcher(name).replaceFirst("") : name;
  }

  private String name(int column) {
    return draft.columnNames.name(column);
  }

  private BadInput refuse(int column, String detail) {
    return Refusals.unparseable(draft.file, lines.get(column), offsets.get(column), detail);
  }
}
