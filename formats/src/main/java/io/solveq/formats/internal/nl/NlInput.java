package io.solveq.formats.internal.nl;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.text.ProgramText;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.function.Uncheck;

/** The items of an .nl file, in either encoding. The header is text in both. */
final class NlInput {
  private static final int LONGEST_WORD = 400;

  private final String file;
  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private final byte[] word = new byte[LONGEST_WORD];
  private boolean binary;
  private long bytesRead;
  private int line = 1;

  NlInput(String file, InputStream in) {
    this.file = file;
    this.in = in;
    if (has(3) && buffer.getShort(0) == (short) 0xEFBB) {
      buffer.position(3);
    }
  }

  void goOnInBinary(ByteOrder order) {
    binary = true;
    buffer.order(order);
  }

  /** Blank lines may follow the last segment. */
  boolean hasSegment() {
    while (!binary && has(1) && Character.isWhitespace(peek())) {
      line += buffer.get() == '\n' ? 1 : 0;
    }
    return has(1);
  }

  char letter() {
    if (!binary) {
      skipBlanks();
    }
    return (char) (taking(1).get() & 0xFF);
  }

  int whole() {
    if (binary) {
      return taking(Integer.BYTES).getInt();
    }
    double number = number();
    if (number != (int) number) {
      throw fault(ProgramText.number(number) + " stands where a whole number belongs.");
    }
    return (int) number;
  }

  /** A whole number from 0 up to, but not including, {@code limit}. */
  int below(long limit, String what) {
    int number = whole();
    if (number < 0 || number >= limit) {
      throw fault("%s is %s, but must be at least 0 and below %s.".formatted(what, number, limit));
    }
    return number;
  }

  int shortWhole() {
    return binary ? taking(Short.BYTES).getShort() : whole();
  }

  /** It may be infinite. */
  double number() {
    int length = binary ? 0 : readWord();
    double number = binary ? taking(Double.BYTES).getDouble() : Numbers.parse(word, 0, length);
    if (Double.isNaN(number)) {
      throw fault(
          (binary ? "NaN" : Refusals.quote(wordOf(length))) + " stands where a number belongs.");
    }
    return number;
  }

  double finite() {
    double number = number();
    if (Double.isInfinite(number)) {
      throw fault("a coefficient or a value is infinite. Only a bound may be.");
    }
    return number;
  }

  String name() {
    if (!binary) {
      return wordOf(readWord());
    }
    int length = below(LONGEST_WORD, "the length of a name");
    taking(length).get(word, 0, length);
    return wordOf(length);
  }

  boolean hasMoreOnLine() {
    skipBlanks();
    return has(1) && peek() != '\n' && peek() != '#';
  }

  /** Only a comment may be left. A last line with no end may have been cut inside a number. */
  void endLine() {
    if (!binary && hasMoreOnLine()) {
      throw fault(Refusals.quote(name()) + " is one item more than this line has.");
    } else if (!binary) {
      skipLine();
    }
  }

  void skipLine() {
    byte next;
    do {
      next = taking(1).get();
    } while (next != '\n');
    line++;
  }

  /** The file is damaged. */
  BadInput fault(String detail) {
    return at(BadInput.Kind.UNPARSEABLE, detail + " Write the file again.");
  }

  /** The file is sound, but says what Solveq cannot solve. */
  BadInput unsupported(String detail) {
    return at(BadInput.Kind.INVALID, detail);
  }

  private BadInput at(BadInput.Kind kind, String detail) {
    return new BadInput(
        kind,
        binary
            ? Refusals.inFile(file, "at byte " + (bytesRead - buffer.remaining()) + ", " + detail)
            : new Fault(null, file, null, line, null, detail));
  }

  private int readWord() {
    skipBlanks();
    int length = 0;
    while (length < LONGEST_WORD
        && taking(1).get(buffer.position()) != '#'
        && (peek() & 0xFF) > ' ') {
      word[length++] = buffer.get();
    }
    return length;
  }

  private String wordOf(int length) {
    return new String(word, 0, length, StandardCharsets.UTF_8);
  }

  private void skipBlanks() {
    while (has(1) && (peek() == ' ' || peek() == '\t' || peek() == '\r')) {
      buffer.get();
    }
  }

  private byte peek() {
    return buffer.get(buffer.position());
  }

  private ByteBuffer taking(int bytes) {
    if (!has(bytes)) {
      throw fault("the file is cut short.");
    }
    return buffer;
  }

  private boolean has(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer.compact();
      int read =
          Uncheck.getAsInt(
              () -> in.readNBytes(buffer.array(), buffer.position(), buffer.remaining()));
      bytesRead += read;
      buffer.position(buffer.position() + read).flip();
    }
    return buffer.remaining() >= bytes;
  }
}
