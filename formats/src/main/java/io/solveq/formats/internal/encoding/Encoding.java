package io.solveq.formats.internal.encoding;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's text is encoded, and the length of its byte-order mark.
 *
 * @param valid whether every byte is known to decode
 */
public record Encoding(Charset charset, int markLength, boolean valid) {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  private Encoding(Charset charset, int markLength) {
    this(charset, markLength, false);
  }

  /** Goes by a byte-order mark, then by the request's {@code encoding}, then by the first bytes. */
  public static Encoding declared(InputFile file) {
    byte[] head = file.head(256);
    for (ByteOrderMark mark : MARKS) {
      if (head.length >= mark.length()
          && Arrays.equals(Arrays.copyOf(head, mark.length()), mark.getBytes())) {
        return new Encoding(Charset.forName(mark.getCharsetName()), mark.length());
      }
    }
    String named = file.encoding();
    if (named != null && !file.isReadAsFirstRelease() && !named.equals("UTF-16")) {
      return new Encoding(Charset.forName(named), 0);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[1] > head.length / 8 && zeros[0] <= zeros[1] / 8) {
      return new Encoding(StandardCharsets.UTF_16LE, 0);
    }
    if (zeros[0] > head.length / 8 && zeros[1] <= zeros[0] / 8) {
      return new Encoding(StandardCharsets.UTF_16BE, 0);
    }
    return new Encoding(
        "UTF-16".equals(named) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8, 0);
  }

  /**
   * Reads the whole file, and warns of a guess and of stray bytes. An encoding that was named, or
   * that is UTF-16 or UTF-32, must fit every byte.
   */
  public static Encoding detect(InputFile file, Consumer<String> warnings) {
    Encoding declared = declared(file);
    StrayBytes.Stray stray = declared.firstStray(file);
    if (stray == null) {
      return new Encoding(declared.charset, declared.markLength, true);
    }
    boolean utf8 = declared.charset.equals(StandardCharsets.UTF_8);
    if (utf8 && declared.markLength == 0 && file.isReadAsFirstRelease()) {
      warnings.accept(guessed(file, "Windows-1252"));
      return new Encoding(WINDOWS, 0);
    }
    if (!utf8 || file.encoding() != null) {
      throw declared.broken(file);
    }
    EncodingGuess guess =
        declared.markLength > 0
            ? EncodingGuess.DAMAGED_UTF_8
            : EncodingGuess.of(WordSample.of(file));
    Encoding found = new Encoding(guess.charset(), declared.markLength);
    if (!found.equals(declared)) {
      warnings.accept(guessed(file, guess.label()));
      stray = found.firstStray(file);
    }
    if (stray != null) {
      warnings.accept(
          "%s: line %s has the byte 0x%s, which is not %s as the rest is. It was read as \"%s\", and any others likewise. Retype it, or name the right `encoding` in the request."
              .formatted(
                  file.name(), stray.line(), stray.value(), guess.label(), stray.spelling()));
    }
    return found;
  }

  private static String guessed(InputFile file, String label) {
    return "%s: it is not UTF-8, so it was read as %s, which is a guess. If names look wrong, name its `encoding` in the request, or save it as UTF-8."
        .formatted(file.name(), label);
  }

  /** Bytes that do not decode are spelled out, as {@link StrayBytes} says. */
  public Reader reader(InputFile file) throws IOException {
    return file.isReadAsFirstRelease()
        ? new InputStreamReader(pastMark(file), charset)
        : new StrayBytes(pastMark(file), charset);
  }

  /** The text of up to {@code length} bytes from the start. */
  public String opening(InputFile file, int length) {
    byte[] head = file.head(length);
    return new String(head, markLength, head.length - markLength, charset);
  }

  /** Bytes that do not decode throw {@link CharacterCodingException}. */
  public Reader strictReader(InputFile file) throws IOException {
    return new InputStreamReader(pastMark(file), charset.newDecoder());
  }

  /** The text in UTF-8, for parsers that work on bytes. */
  public InputStream utf8Bytes(InputFile file) throws IOException {
    // Release 0.1.0 left invalid bytes to the parser, which decoded each name on its own.
    if (charset.equals(StandardCharsets.UTF_8) && (valid || file.isReadAsFirstRelease())) {
      return pastMark(file);
    }
    return ReaderInputStream.builder()
        .setReader(reader(file))
        .setCharset(StandardCharsets.UTF_8)
        .get();
  }

  /** The refusal of a file that does not decode, at the place where it first fails. */
  public BadInput broken(InputFile file) {
    StrayBytes.Stray stray = requireNonNull(firstStray(file));
    boolean named = file.encoding() != null && !file.isReadAsFirstRelease() && markLength == 0;
    String advice =
        named
            ? ", the request's `encoding`. Correct the line, or name the encoding that the file has."
            : ". Save the file as UTF-8.";
    String detail =
        "this line has the byte 0x" + stray.value() + ", which is not " + charset + advice;
    return Refusals.unparseable(file.name(), stray.line(), stray.column(), detail);
  }

  private StrayBytes.@Nullable Stray firstStray(InputFile file) {
    try (StrayBytes text = new StrayBytes(pastMark(file), charset)) {
      return text.findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputStream pastMark(InputFile file) throws IOException {
    InputStream in = file.source().open();
    in.readNBytes(markLength);
    return in;
  }
}
