package io.solveq.modeling.internal.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.ReaderInputStream;

/** How a file's text is encoded, and the length of its byte-order mark. */
public record Encoding(Charset charset, int markLength) {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  /** Judges by the first bytes alone: UTF-8, unless they show otherwise. */
  public static Encoding declared(InputFile file) {
    byte[] head = InputFiles.head(file, 256);
    for (ByteOrderMark mark : MARKS) {
      if (InputFiles.startsWith(head, mark.getBytes())) {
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
    return new Encoding(StandardCharsets.UTF_8, 0);
  }

  /** Reads the whole file. Unmarked text that is not UTF-8 is taken for {@link #WINDOWS}. */
  public static Encoding detect(InputFile file) {
    Encoding declared = declared(file);
    try (Reader text = declared.strictReader(file)) {
      text.transferTo(Writer.nullWriter());
      return declared;
    } catch (CharacterCodingException e) {
      if ((file.encoding() == null || file.isReadAsFirstRelease())
          && declared.equals(new Encoding(StandardCharsets.UTF_8, 0))) {
        return new Encoding(WINDOWS, 0);
      }
      throw declared.broken(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isGuess() {
    return charset.equals(WINDOWS);
  }

  /** Bytes that do not decode become U+FFFD. */
  public Reader reader(InputFile file) throws IOException {
    return new InputStreamReader(pastMark(file), charset);
  }

  /** Bytes that do not decode throw {@link CharacterCodingException}. */
  public Reader strictReader(InputFile file) throws IOException {
    return new InputStreamReader(pastMark(file), charset.newDecoder());
  }

  /** The text as bytes in which ASCII stands for itself, for parsers that work on bytes. */
  public InputStream narrowBytes(InputFile file) throws IOException {
    if (charset.equals(StandardCharsets.UTF_8) || isGuess()) {
      return pastMark(file);
    }
    return ReaderInputStream.builder()
        .setReader(reader(file))
        .setCharset(StandardCharsets.UTF_8)
        .get();
  }

  /** The refusal of a file that does not decode, with the line where it first fails. */
  BadInput broken(InputFile file) {
    int line = 1;
    try (Reader text = new BufferedReader(reader(file))) {
      for (int c = text.read(); c >= 0 && c != 0xFFFD; c = text.read()) {
        line += c == '\n' ? 1 : 0;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String detail = "this line has bytes that are not " + charset + ". Save the file as UTF-8.";
    return Refusals.unparseable(file.name(), line, 1, detail);
  }

  private InputStream pastMark(InputFile file) throws IOException {
    InputStream in = file.source().open();
    in.readNBytes(markLength);
    return in;
  }
}
