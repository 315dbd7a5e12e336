package io.solveq.formats.internal.lp;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.algebraic.QuadraticTerms;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.lp.LpTokens.Token;
import io.solveq.formats.internal.lp.LpTokens.Type;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the sums of an LP file, one at a time, and adds up a variable's repeated terms. */
final class LpExpression {
  /**
   * What word processors put in place of spaces and operators. It would pass for part of a name.
   */
  private static final Pattern TYPOGRAPHY =
      Pattern.compile("[\\p{Z}\\p{Cf}\\u2010-\\u2015\\u2212\\u2264\\u2265\\u00D7\\u00B2]");

  private static final Pattern ARITHMETIC = Pattern.compile("[,/].*|\\([^)]*|\\(.*[-+*].*|.*;");
  private static final Pattern QUOTIENT = Pattern.compile("[^/]*/[0-9.]+");

  /** Searching this many terms is quicker than a jump into an array as long as the model. */
  private static final int SHORT_SUM = 64;

  private final LpTokens tokens;
  private final FileDraft draft;
  private final DigitNames digitNames;
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();

  /** Each column's position among the terms. It is never cleared, so an entry may be stale. */
  private final IntArrayList positions = new IntArrayList();

  private double constant;
  private boolean quadratic;

  LpExpression(LpTokens tokens, FileDraft draft, DigitNames digitNames) {
    this.digitNames = digitNames;
    this.tokens = tokens;
    this.draft = draft;
  }

  double constant() {
    return constant;
  }

  /** The column, if the sum is one variable and nothing else. */
  int soleColumn() {
    boolean sole = columns.size() == 1 && coefficients.get(0) == 1 && constant == 0 && !quadratic;
    return sole ? columns.get(0) : NameTable.ABSENT;
  }

  void clear() {
    columns.elementsCount = 0;
    coefficients.elementsCount = 0;
    constant = 0;
    quadratic = false;
  }

  /**
   * Reads terms for as long as signs join them.
   *
   * @param ends whether the next word is a heading or a label, asked after a number
   */
  void read(int row, BooleanSupplier ends) {
    clear();
    do {
      double factor = signs();
      boolean numbered = tokens.peek().type == Type.NUMBER && !atNumberAsName();
      if (numbered) {
        factor *= finite();
        if (tokens.skip(Type.TIMES) && tokens.peek().type != Type.WORD) {
          throw tokens.unexpected("a variable");
        }
      }
      if (tokens.skip(Type.OPEN)) {
        readProducts(row, factor);
      } else if (tokens.canName(tokens.peek()) && !(numbered && ends.getAsBoolean())) {
        add(term(tokens.take(), row, numbered), factor);
      } else if (numbered) {
        constant += factor;
      } else {
        throw tokens.unexpected("a number or a variable");
      }
    } while (tokens.peek().isSign() || tokens.peek().type == Type.OPEN);
    if (tokens.peek().type == Type.TIMES || tokens.peek().type == Type.POWER) {
      throw tokens.refuse(tokens.peek(), "belongs in square brackets, as in [ x * y + z ^ 2 ].");
    }
  }

  /** PuLP writes no constant in a sum, and keeps a coefficient on its variable's line. */
  private boolean atNumberAsName() {
    if (!tokens.canName(tokens.peek())) {
      return false;
    }
    Token next = tokens.peek(1);
    return next.isSign() || next.isComparison() || (next.startsLine && !continuesTerm());
  }

  /**
   * Whether the word after a number that ends its line is a variable, in a file that was edited.
   */
  private boolean continuesTerm() {
    Token word = tokens.peek(1);
    return word.type == Type.WORD && !LpHeading.isReserved(word.text());
  }

  private int term(Token name, int row, boolean hasCoefficient) {
    int column = column(name);
    boolean sorted =
        hasCoefficient
            || !name.beginsAsNumber()
            || columns.isEmpty()
            || draft.columnNames.name(columns.get(columns.size() - 1)).compareTo(name.text()) < 0;
    digitNames.noteTerm(column, name, row, hasCoefficient, sorted);
    return column;
  }

  /**
   * Reads one variable of a product. PuLP writes no products, so it counts as out of PuLP's order.
   */
  private int factor(int row, boolean hasCoefficient) {
    Token name = tokens.expect(Type.WORD, "a variable");
    int column = column(name);
    digitNames.noteTerm(column, name, row, hasCoefficient, false);
    return column;
  }

  void addTo(int row) {
    boolean finite = Double.isFinite(constant);
    for (int i = 0; i < columns.size(); i++) {
      finite &= Double.isFinite(coefficients.get(i));
      if (coefficients.get(i) != 0) {
        draft.addEntry(row, columns.get(i), coefficients.get(i));
      }
    }
    if (!finite) {
      throw Refusals.invalid(
          draft.file, "the terms of " + Refusals.quote(draft.rowNames.name(row)) + " overflow.");
    }
  }

  double signs() {
    double sign = 1;
    while (tokens.peek().isSign()) {
      sign *= tokens.take().type == Type.MINUS ? -1 : 1;
    }
    return sign;
  }

  double finite() {
    Token number = tokens.expect(Type.NUMBER, "a number");
    if (Double.isInfinite(number.value)) {
      throw tokens.refuse(number, "is infinite, which only a bound may be.");
    }
    return number.value;
  }

  /** A signed number or infinity. */
  double bound() {
    double sign = signs();
    if (isInfinity(tokens.peek())) {
      tokens.take();
      return sign * Double.POSITIVE_INFINITY;
    }
    if (tokens.peek().type != Type.NUMBER) {
      throw tokens.refuse(
          tokens.peek(), "stands where a number belongs. Variables go left of the comparison.");
    }
    return Numbers.asBound(sign * tokens.take().value);
  }

  static boolean isInfinity(Token token) {
    return token.is("inf") || token.is("infinity");
  }

  int find(Token name) {
    return draft.columnNames.find(name.bytes, 0, name.length);
  }

  int column(Token name) {
    int column = find(name);
    if (column != NameTable.ABSENT) {
      return column;
    }
    if (!name.isPlain()) {
      reviewSpelling(name);
    }
    positions.add(0);
    return draft.addColumn(name.bytes, 0, name.length);
  }

  private void reviewSpelling(Token name) {
    String text = name.text();
    Matcher typography = TYPOGRAPHY.matcher(text);
    if (typography.find()) {
      String code = String.format(Locale.ROOT, "U+%04X", text.codePointAt(typography.start()));
      throw tokens.refuse(name, "has the character " + code + ". Type plain spaces and signs.");
    }
    if (ARITHMETIC.matcher(text).matches()) {
      throw tokens.refuse(
          name, "is not a name. LP has no parentheses, fractions, decimal commas or semicolons.");
    }
    if (QUOTIENT.matcher(text).matches()) {
      draft.warnings.add("%s is read as one name, since LP has no division.", () -> text);
    }
  }

  private void add(int column, double coefficient) {
    int size = columns.size();
    for (int i = 0; size == SHORT_SUM && i < size; i++) {
      positions.set(columns.get(i), i);
    }
    int at = size < SHORT_SUM ? columns.indexOf(column) : positions.get(column);
    if (at >= 0 && at < size && columns.get(at) == column) {
      coefficients.buffer[at] += coefficient;
      return;
    }
    if (size >= SHORT_SUM) {
      positions.set(column, size);
    }
    columns.add(column);
    coefficients.add(coefficient);
  }

  private void readProducts(int row, double factor) {
    quadratic = true;
    QuadraticTerms terms = draft.quadratic(row);
    int from = terms.size();
    for (boolean first = true; !tokens.skip(Type.CLOSE); first = false) {
      if (!first && !tokens.peek().isSign()) {
        throw tokens.unexpected("+, - or ]");
      }
      double coefficient = signs();
      boolean numbered = tokens.peek().type == Type.NUMBER;
      if (numbered) {
        coefficient *= finite();
        tokens.skip(Type.TIMES);
      }
      int left = factor(row, numbered);
      draft.addProduct(terms, left, secondFactor(row, left), coefficient);
    }
    double scale = factor;
    if (tokens.skip(Type.DIVIDE)) {
      scale /= two("is not 2, the only divisor that LP allows.");
    } else if (draft.objectives.containsKey(row)) {
      draft.warnings.add("the objective's square brackets lack \"/ 2\", so they are not halved.");
    }
    terms.scale(from, scale, scale);
  }

  private int secondFactor(int row, int left) {
    if (tokens.skip(Type.POWER)) {
      two("is not 2, the only power that LP allows.");
      return left;
    }
    // Only products stand in the brackets, so two names in a row can be nothing else.
    if (tokens.peek().type != Type.WORD) {
      tokens.expect(Type.TIMES, "* or ^");
    }
    return factor(row, true);
  }

  private double two(String fault) {
    Token number = tokens.expect(Type.NUMBER, "2");
    if (number.value != 2) {
      throw tokens.refuse(number, fault);
    }
    return number.value;
  }
}
