package io.solveq.formats.internal.lp;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.algebraic.Warnings;
import io.solveq.formats.internal.files.Refusals;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Splits an LP file into tokens, with a few of lookahead. Lines may be of any length. */
final class LpTokens {
  enum Type {
    WORD,
    NUMBER,
    PLUS,
    MINUS,
    AT_MOST,
    AT_LEAST,
    EQUAL,
    ARROW,
    COLON,
    OPEN,
    CLOSE,
    TIMES,
    POWER,
    DIVIDE,
    END_OF_FILE
  }

  /** Reused: a token is valid until the reader has moved a few tokens on. */
  static final class Token {
    Type type = Type.END_OF_FILE;
    byte[] bytes = new byte[64];
    int length;
    double value;
    int line;
    int column;
    boolean startsLine;

    /** It is a word that follows a number with no space between. */
    boolean glued;

    /** Nothing at all comes after it, not even the end of its line. */
    boolean endsFile;

    String text() {
      return NameTable.decode(bytes, 0, length);
    }

    boolean is(String word) {
      return type == Type.WORD && length == word.length() && text().equalsIgnoreCase(word);
    }

    /** Whether it has only ASCII letters, digits and underscores, as most names do. */
    boolean isPlain() {
      for (int i = 0; i < length; i++) {
        if (bytes[i] < 0 || !(bytes[i] == '_' || Character.isLetterOrDigit(bytes[i]))) {
          return false;
        }
      }
      return true;
    }

    boolean beginsAsNumber() {
      return isDigit(bytes, 0) || (length > 1 && bytes[0] == '.' && isDigit(bytes, 1));
    }

    boolean isSign() {
      return type == Type.PLUS || type == Type.MINUS;
    }

    boolean isComparison() {
      return type == Type.AT_MOST || type == Type.AT_LEAST || type == Type.EQUAL;
    }
  }

  private static final int LONGEST_TOKEN = 1 << 12;
  private static final int RING = 8;
  private static final boolean[] ENDS_WORD = new boolean[256];
  private static final Pattern HYPHENATED = Pattern.compile("(?i)semi-continuous|multi-objectives");

  static {
    Arrays.fill(ENDS_WORD, 0, ' ' + 1, true);
    "+-*^<>=:\\]".chars().forEach(c -> ENDS_WORD[c] = true);
  }

  private final String file;
  private final InputStream in;
  private final Warnings warnings;
  private final NameTable columnNames;
  private final boolean byPulp;
  private final byte[] buffer = new byte[(1 << 16) + 16];
  private final Token[] ring = Stream.generate(Token::new).limit(RING).toArray(Token[]::new);
  private int head;
  private int ahead;
  private int position;
  private int filled;
  private boolean drained;
  private int line = 1;
  private long lineStart;
  private boolean freshLine = true;
  private Type previous = Type.END_OF_FILE;

  LpTokens(FileDraft draft, InputStream in, boolean byPulp) {
    this.byPulp = byPulp;
    this.file = draft.file;
    this.in = in;
    this.warnings = draft.warnings;
    this.columnNames = draft.columnNames;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int distance) {
    while (ahead <= distance) {
      scan(ring[(head + ahead++) % RING]);
    }
    return ring[(head + distance) % RING];
  }

  Token take() {
    Token token = peek();
    head = (head + 1) % RING;
    ahead--;
    return token;
  }

  boolean skip(Type type) {
    boolean found = peek().type == type;
    if (found) {
      take();
    }
    return found;
  }

  Token expect(Type type, String expected) {
    if (peek().type != type) {
      throw unexpected(expected);
    }
    return take();
  }

  /** Whether the token could name a variable. In PuLP's files even 12 could. */
  boolean canName(Token token) {
    return token.type == Type.WORD || (byPulp && token.type == Type.NUMBER);
  }

  Token expectName() {
    if (!canName(peek())) {
      throw unexpected("a variable");
    }
    return take();
  }

  BadInput unexpected(String expected) {
    if (peek().type == Type.NUMBER && peek(1).glued && peek(1).bytes[0] != ',') {
      String detail =
          Refusals.quote(peek().text() + peek(1).text())
              + " stands where "
              + expected
              + " belongs. A name may not begin with a digit: if this is one, rename it, or send the model as MPS.";
      return Refusals.unparseable(file, peek().line, peek().column, detail);
    }
    return refuse(peek(), "stands where " + expected + " belongs.");
  }

  /** A refusal that begins with the token's text. */
  BadInput refuse(Token token, String fault) {
    String detail =
        token.type == Type.END_OF_FILE
            ? "the file ends without End, so it may be cut short. Send the whole file."
            : Refusals.quote(token.text()) + " " + fault;
    return Refusals.unparseable(file, token.line, token.column, detail);
  }

  private void scan(Token token) {
    int first = buffer[position] & 0xFF;
    skipBlanks();
    token.line = line;
    token.column = (int) Math.min(Integer.MAX_VALUE, position - lineStart + 1);
    token.startsLine = freshLine || position >= filled;
    freshLine = false;
    int start = position;
    token.type = position >= filled ? Type.END_OF_FILE : scanType(token);
    token.glued = previous == Type.NUMBER && token.type == Type.WORD && !ENDS_WORD[first];
    previous = token.type;
    token.length = position - start;
    if (token.length >= LONGEST_TOKEN) {
      throw Refusals.unparseable(file, line, token.column, "this name or number is too long.");
    }
    if (token.length > token.bytes.length) {
      token.bytes = new byte[LONGEST_TOKEN];
    }
    System.arraycopy(buffer, start, token.bytes, 0, token.length);
    token.endsFile = position >= filled;
    if (token.type == Type.NUMBER) {
      token.value = Numbers.parse(buffer, start, position);
    }
  }

  private Type scanType(Token token) {
    int first = buffer[position] & 0xFF;
    if (isDigit(position) || (first == '.' && isDigit(position + 1))) {
      return scanNumberOrName(token);
    }
    if (first < ' ') {
      throw Refusals.unparseable(
          file, line, token.column, "this is not text: it has the byte " + first + ".");
    }
    if (!ENDS_WORD[first] && first != '[' && !(first == '/' && previous == Type.CLOSE)) {
      scanWord();
      return Type.WORD;
    }
    position++;
    return switch (first) {
      case '+' -> Type.PLUS;
      case '-' -> follows('>') ? Type.ARROW : Type.MINUS;
      case '<' -> orEqual(Type.AT_MOST);
      case '>' -> orEqual(Type.AT_LEAST);
      case '=' -> follows('<') ? Type.AT_MOST : follows('>') ? Type.AT_LEAST : orEqual(Type.EQUAL);
      case ':' -> Type.COLON;
      case '[' -> Type.OPEN;
      case ']' -> Type.CLOSE;
      case '*' -> Type.TIMES;
      case '^' -> Type.POWER;
      default -> Type.DIVIDE;
    };
  }

  private Type orEqual(Type type) {
    follows('=');
    return type;
  }

  private boolean follows(char next) {
    boolean found = buffer[position] == next;
    position += found ? 1 : 0;
    return found;
  }

  /** Digits begin a name in PuLP's files, and in any file a label that begins its line. */
  private Type scanNumberOrName(Token token) {
    int start = position;
    scanNumber();
    int end = position;
    if (ENDS_WORD[buffer[end] & 0xFF] || buffer[end] == '[' || !(byPulp || token.startsLine)) {
      return Type.NUMBER;
    }
    position = start;
    scanWord();
    boolean label = buffer[position] == ':';
    if (position > end && (byPulp || label)) {
      return Type.WORD;
    }
    position = end;
    return Type.NUMBER;
  }

  private void scanNumber() {
    skipDigits();
    boolean point = follows('.');
    skipDigits();
    int letter = buffer[position] | 0x20;
    boolean signed = buffer[position + 1] == '+' || buffer[position + 1] == '-';
    int digits = position + (signed ? 2 : 1);
    // 3d1 is three of d1, so only Fortran's full spelling, 3.0D+01, is an exponent.
    boolean fortran = letter == 'd' && point && signed && isDigit(digits) && isDigit(digits + 1);
    if (fortran) {
      warnings.add("a number like 1.5D+02 is read with D as its exponent, not as a variable.");
    }
    if (fortran || (letter == 'e' && isDigit(digits))) {
      position = digits;
      skipDigits();
    }
  }

  private void skipDigits() {
    while (isDigit(position)) {
      position++;
    }
  }

  private boolean isDigit(int at) {
    return isDigit(buffer, at);
  }

  private static boolean isDigit(byte[] text, int at) {
    return text[at] >= '0' && text[at] <= '9';
  }

  private void scanWord() {
    int start = position;
    while (!ENDS_WORD[buffer[position] & 0xFF]) {
      byte next = buffer[position];
      position = next == '[' || next == '(' ? pastIndex(next, start) : position + 1;
    }
    int length = position - start;
    if (buffer[position] == '-' && (length == 4 || length == 5)) {
      int end = Math.min(filled, position + "-continuous".length());
      if (HYPHENATED.matcher(NameTable.decode(buffer, start, end)).matches()) {
        position = end;
      }
    }
  }

  /** An index such as {@code [New-York,-1]} belongs to its name, if it closes before any space. */
  private int pastIndex(byte open, int start) {
    int close = open == '[' ? ']' : ')';
    int depth = 0;
    for (int at = position; (buffer[at] & 0xFF) > ' ' && at - start < LONGEST_TOKEN; at++) {
      depth += buffer[at] == open ? 1 : buffer[at] == close ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return position + 1;
  }

  private void skipBlanks() {
    boolean comment = false;
    for (fill(); position < filled; position++, fill()) {
      byte next = buffer[position];
      if (next == '\n' || next == '\r') {
        line += next == '\r' && buffer[position + 1] == '\n' ? 0 : 1;
        lineStart = position + 1;
        freshLine = true;
        comment = false;
      } else if (next == '\\' && !comment) {
        comment = true;
        noteComment();
      } else if (!comment && next != ' ' && next != '\t' && next != '\f' && next != 0x1A) {
        return;
      }
    }
  }

  private void noteComment() {
    String glpk = "\\* constant term = ";
    if (NameTable.decode(buffer, position, Math.min(filled, position + glpk.length()))
        .equals(glpk)) {
      warnings.add(
          "GLPK put the objective's constant term in a comment, so the objective here lacks it.");
    }
  }

  /** Keeps a whole token in the buffer, with zeros after the last byte so that scans stop. */
  private void fill() {
    if (drained || filled - position > 2 * LONGEST_TOKEN) {
      return;
    }
    filled -= position;
    System.arraycopy(buffer, position, buffer, 0, filled);
    lineStart -= position;
    position = 0;
    int capacity = buffer.length - 16;
    int kept = filled;
    filled += Uncheck.apply(in::readNBytes, buffer, filled, capacity - filled);
    columnNames.preload(buffer, kept, filled);
    drained = filled < capacity;
    Arrays.fill(buffer, filled, filled + 16, (byte) 0);
  }
}
