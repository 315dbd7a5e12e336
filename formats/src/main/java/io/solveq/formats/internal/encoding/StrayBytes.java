package io.solveq.formats.internal.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text in which some bytes may be invalid. Each becomes U+FFFD followed by its value in
 * hexadecimal, since U+FFFD alone would make one name of two that differ only in such a byte.
 */
final class StrayBytes extends Reader {
  private static final int BUFFER = 1 << 13;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();

  /** Has room for all that the bytes can give, and for one stray byte after it. */
  private final CharBuffer chars = CharBuffer.allocate(2 * BUFFER + 3).flip();

  private boolean drained;
  private int line = 1;
  private int column = 1;
  private char previous;
  private @Nullable Stray first;

  /** An invalid byte, in hexadecimal, and its place. */
  record Stray(String value, int line, int column) {
    String spelling() {
      return "\uFFFD" + value;
    }
  }

  StrayBytes(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  /** Reads up to the first invalid byte, or to the end if there is none. */
  @Nullable Stray findFirst() throws IOException {
    boolean more = true;
    while (first == null && more) {
      more = decode();
    }
    return first;
  }

  @Override
  public int read(char[] into, int offset, int wanted) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decode()) {
        return -1;
      }
    }
    int count = Math.min(wanted, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Replaces the characters by the next ones. False at the end of the text. */
  private boolean decode() throws IOException {
    if (!drained && bytes.remaining() < BUFFER / 2) {
      bytes.compact();
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      drained = count < bytes.remaining();
      bytes.position(bytes.position() + count).flip();
    }
    if (!bytes.hasRemaining()) {
      return false;
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), drained);
    advancePlace();
    if (result.isError()) {
      // Only one byte is skipped, since the next may be a separator after a character cut short.
      Stray stray =
          new Stray(HexFormat.of().withUpperCase().toHexDigits(bytes.get()), line, column);
      chars.put(stray.spelling());
      first = first == null ? stray : first;
    }
    chars.flip();
    return true;
  }

  private void advancePlace() {
    char[] text = chars.array();
    int end = chars.position();
    int lineStart = 1 - column;
    for (int i = 0; i < end; i++) {
      if (text[i] == '\r' || text[i] == '\n') {
        line += text[i] == '\n' && (i == 0 ? previous : text[i - 1]) == '\r' ? 0 : 1;
        lineStart = i + 1;
      }
    }
    column = end - lineStart + 1;
    previous = end == 0 ? previous : text[end - 1];
  }
}
