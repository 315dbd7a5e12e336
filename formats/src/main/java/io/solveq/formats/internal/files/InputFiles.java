package io.solveq.formats.internal.files;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.encoding.Encoding;
import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;

/** Reads the text, the start or the name of a user's file. */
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
    return Uncheck.apply(Encoding.detect(file, warnings)::reader, file);
  }

  /** Up to {@code length} characters from the start, to tell a file's kind by. */
  public static String opening(InputFile file, int length) {
    return Encoding.declared(file).opening(file, length);
  }

  public static byte[] head(InputFile file, int length) {
    return file.read(in -> in.readNBytes(length));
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
    return HexFormat.of().formatHex(head(file, 4)).matches("504b(0304|0506)");
  }
}
