package io.solveq.formats.internal.mps;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.algebraic.NameTable;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.files.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits an MPS file into lines and fields, in place in one buffer. */
final class MpsLines {
  private static final int LONGEST_LINE = 1 << 18;

  /** Where the fields of the fixed format begin, and where its sequence numbers do. */
  private static final int[] FIXED_STARTS = {1, 4, 14, 24, 39, 49, 72};

  private final String file;
  private final InputStream in;

  /** What the file was saved in, if that is a code page. The bytes here are UTF-8. */
  private final @Nullable Charset codePage;

  private final Consumer<String> openingComments;
  private final byte[] buffer = new byte[LONGEST_LINE + 1];
  private final int[] starts = new int[12];
  private final int[] ends = new int[12];
  private int count;
  private int lineStart;
  private int lineEnd;
  private int line;
  private int position;
  private int filled;

  /** The buffer holds whole lines up to here, so that scanning one needs no check for its end. */
  private int whole;

  private boolean afterCarriageReturn;
  private boolean opening = true;

  MpsLines(String file, InputStream in, Charset savedIn, Consumer<String> openingComments) {
    this.file = file;
    this.in = in;
    this.codePage = savedIn.name().startsWith("UTF-") || !savedIn.canEncode() ? null : savedIn;
    this.openingComments = openingComments;
  }

  /** Moves to the next line that has fields, split at white space. */
  boolean next() throws IOException {
    while (position < whole || refill()) {
      if (afterCarriageReturn && buffer[position] == '\n') {
        afterCarriageReturn = false;
        position++;
        continue;
      }
      line++;
      lineStart = position;
      split();
      afterCarriageReturn = buffer[lineEnd] == '\r';
      position = lineEnd + 1;
      if (count > 0 && buffer[opening ? starts[0] : lineStart] != '*') {
        opening = false;
        return true;
      }
      if (count > 0 && opening) {
        openingComments.accept(rest(0));
      }
    }
    count = 0;
    return false;
  }

  private void split() {
    byte[] text = buffer;
    int at = position;
    int fields = 0;
    while (true) {
      byte next = text[at];
      if (next == ' ') {
        at++;
      } else if ((next & 0xFF) > ' ') {
        starts[fields] = at;
        do {
          at++;
        } while ((text[at] & 0xFF) > ' ');
        ends[fields] = at;
        fields = Math.min(fields + 1, starts.length - 1);
      } else if (next == '\n' || next == '\r') {
        break;
      } else if (next == '\t' || next == '\f' || next == 0x1A || text[lineStart] == '*') {
        at++;
      } else {
        throw Refusals.unparseable(
            file, line, at - lineStart + 1, "this is not text: it has the byte " + next + ".");
      }
    }
    count = fields;
    lineEnd = at;
  }

  private boolean refill() throws IOException {
    filled -= position;
    System.arraycopy(buffer, position, buffer, 0, filled);
    position = 0;
    filled += in.readNBytes(buffer, filled, LONGEST_LINE - filled);
    if (filled > 0 && filled < LONGEST_LINE && buffer[filled - 1] != '\n') {
      buffer[filled++] = '\n';
    }
    whole = filled;
    while (whole > 0 && buffer[whole - 1] != '\n' && buffer[whole - 1] != '\r') {
      whole--;
    }
    if (whole == 0 && filled > 0) {
      throw Refusals.unparseable(file, line + 1, 1, "this line is too long to be MPS.");
    }
    return whole > 0;
  }

  /** Splits the line again by the fixed format's columns, leaving out blank fields. */
  void splitFixed() {
    count = 0;
    for (int field = 0; field < FIXED_STARTS.length - 1; field++) {
      int from = fixedStart(field);
      int to = Math.min(lineEnd, fixedStart(field + 1));
      if ((field == 2 || field == 4) && from < to && buffer[from] == '$' && isRemark(field)) {
        return;
      }
      boolean runsOn = to < lineEnd && buffer[to - 1] != ' ';
      if (runsOn || buffer[lineStart] != ' ') {
        throw Refusals.unparseable(
            file, line, 1, "this line fits neither free MPS nor the columns of fixed MPS.");
      }
      while (from < to && (buffer[from] & 0xFF) <= ' ') {
        from++;
      }
      while (from < to && (buffer[to - 1] & 0xFF) <= ' ') {
        to--;
      }
      if (from < to) {

        starts[count] = from;
        ends[count++] = to;
      }
    }
  }

  /** The fixed format counts its columns in the bytes that the file was saved in. */
  private int fixedStart(int field) {
    if (codePage == null) {
      return lineStart + FIXED_STARTS[field];
    }
    int at = lineStart;
    for (int column = 0; column < FIXED_STARTS[field] && at < lineEnd; ) {
      int from = at;
      do {
        at++;
      } while ((buffer[at] & 0xC0) == 0x80);
      column += at - from == 1 ? 1 : NameTable.decode(buffer, from, at).getBytes(codePage).length;
    }
    return at;
  }

  /** A name may begin with a dollar sign too, but then a number follows it. */
  private boolean isRemark(int field) {
    int from = Math.min(lineEnd, fixedStart(field + 1));
    int to = Math.min(lineEnd, fixedStart(field + 2));
    return Double.isNaN(Numbers.parse(NameTable.decode(buffer, from, to).strip()));
  }

  int count() {
    return count;
  }

  int line() {
    return line;
  }

  int indent() {
    return starts[0] - lineStart;
  }

  boolean begins(int field, char first) {
    return buffer[starts[field]] == first;
  }

  String text(int field) {
    return NameTable.decode(buffer, starts[field], ends[field]);
  }

  String upper(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  /** The line from a field to its end. */
  String rest(int field) {
    return NameTable.decode(buffer, starts[field], lineEnd).strip();
  }

  /** Makes one field of the line from this field on, for a name with spaces. */
  void joinFrom(int field) {
    ends[field] = ends[count - 1];
    count = field + 1;
  }

  /** Splits the only field at its last colon, if it has one. */
  void splitAtColon() {
    for (int at = ends[0] - 2; at > starts[0] && count == 1; at--) {
      if (buffer[at] == ':') {
        starts[1] = at + 1;
        ends[1] = ends[0];
        ends[0] = at;
        count = 2;
      }
    }
  }

  int find(int field, NameTable names) {
    return names.find(buffer, starts[field], ends[field]);
  }

  boolean is(int field, NameTable names, int index) {
    return names.is(index, buffer, starts[field], ends[field]);
  }

  int addColumn(int field, FileDraft draft) {
    return draft.addColumn(buffer, starts[field], ends[field]);
  }

  int addRow(int field, FileDraft draft) {
    return draft.addRow(buffer, starts[field], ends[field]);
  }

  boolean isNumber(int field) {
    return !Double.isNaN(Numbers.parse(buffer, starts[field], ends[field]));
  }

  double number(int field) {
    if (field >= count) {
      throw refuse(count - 1, "has no number after it.");
    }
    double value = Numbers.parse(buffer, starts[field], ends[field]);
    if (Double.isNaN(value)) {
      throw refuse(field, "stands where a number belongs. Write one like 1234.5 or 1e-3.");
    }
    return value;
  }

  double finite(int field) {
    double value = number(field);
    if (Double.isInfinite(value)) {
      throw refuse(field, "is infinite, which only a bound may be.");
    }
    return value;
  }

  void expect(int fewest, int most, String layout) {
    if (count < fewest || count > most) {
      throw Refusals.unparseable(
          file, line, indent() + 1, Refusals.quote(rest(0)) + " should read: " + layout + ".");
    }
  }

  /** A refusal that begins with the field's text. */
  BadInput refuse(int field, String fault) {
    return Refusals.unparseable(
        file, line, starts[field] - lineStart + 1, Refusals.quote(text(field)) + " " + fault);
  }
}
