package io.solveq.formats.internal.files;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.encoding.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Looks into users' files. */
public final class InputFiles {
  private InputFiles() {}

  /** Refuses any other number of files than one. */
  public static InputFile single(List<InputFile> unpacked, String expected) {
    if (unpacked.size() != 1) {
      List<String> names = unpacked.stream().map(InputFile::name).toList();
      String detail = "send one " + expected + ", but there are " + names.size() + ": " + names;
      throw BadInput.invalid("/instance", detail);
    }
    return unpacked.get(0);
  }

  /** The text, in the encoding that {@link Encoding#detect} finds. */
  public static Reader text(InputFile file, Consumer<String> warnings) {
    try {
      return Encoding.detect(file, warnings).reader(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Up to {@code length} characters from the start, to tell a file's kind by. */
  public static String opening(InputFile file, int length) {
    return Encoding.declared(file).opening(file, length);
  }

  public static byte[] head(InputFile file, int length) {
    try (InputStream in = file.source().open()) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(InputFile file) {
    int dot = file.name().lastIndexOf('.');
    return dot < 0 ? "" : file.name().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Up to {@code length} bytes of a zip's member; none if there is no such member. */
  public static byte[] headOfMember(InputFile zip, String path, int length) throws IOException {
    try (ZipFile members = ZipChannel.open(zip)) {
      ZipArchiveEntry entry = members.getEntry(path);
      return entry == null ? new byte[0] : members.getInputStream(entry).readNBytes(length);
    }
  }

  public static boolean isZip(InputFile file) {
    byte[] head = head(file, 4);
    return startsWith(head, new byte[] {'P', 'K', 3, 4})
        || startsWith(head, new byte[] {'P', 'K', 5, 6});
  }

  public static boolean startsWith(byte[] content, byte[] prefix) {
    return content.length >= prefix.length
        && Arrays.equals(content, 0, prefix.length, prefix, 0, prefix.length);
  }
}
