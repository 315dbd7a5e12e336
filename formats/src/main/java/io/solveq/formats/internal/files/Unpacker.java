package io.solveq.formats.internal.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.io.function.IOFunction;

/** Unpacks the files of one request. */
final class Unpacker {
  private static final int DEEPEST = 3;
  private static final String GZIP = "1f8b";
  private static final String BZIP2 = "425a683[1-9](314159|177245).*";

  /** Below this size any ratio is harmless, and small regular files do reach high ones. */
  private static final long RATIO_APPLIES_FROM = 64 * Limits.MEGABYTE;

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "fd377a585a", "an xz file. Send it plain, or as gzip, bzip2 or zip.",
          "377abcaf271c", "a 7z archive. Send it plain, or as gzip, bzip2 or zip.",
          "28b52ffd", "a Zstandard file. Send it plain, or as gzip, bzip2 or zip.",
          "526172211a07", "a RAR archive. Send it plain, or as gzip, bzip2 or zip.",
          "d0cf11e0a1b1", "an .xls workbook, or has a password. Save it as a plain .xlsx.");

  private final UnpackedStore store;
  private final List<InputFile> result = new ArrayList<>();
  private long total;

  Unpacker(UnpackedStore store) {
    this.store = store;
  }

  static boolean isPacked(InputFile file) {
    String magic = HexFormat.of().formatHex(file.head(10));
    return magic.startsWith(GZIP) || magic.matches(BZIP2) || file.isZip();
  }

  List<InputFile> unpack(List<InputFile> files) {
    files.forEach(file -> add(file, 0));
    return List.copyOf(result);
  }

  private void add(InputFile file, int depth) {
    if (depth > DEEPEST) {
      throw Refusals.invalid(file.name(), "archives are nested too deeply. Pack the files once.");
    }
    byte[] head = file.head(265);
    String magic = HexFormat.of().formatHex(head);
    try {
      if (magic.startsWith(GZIP)) {
        add(inflate(file, in -> new GzipCompressorInputStream(in, true)), depth + 1);
      } else if (magic.matches(BZIP2)) {
        add(inflate(file, in -> new BZip2CompressorInputStream(in, true)), depth + 1);
      } else if (file.isZip() && file.type() == null) {
        addZip(file, depth);
      } else {
        refuseUnsupported(file, magic);
        keep(file);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw Refusals.unparseable(
          file.name(), "the archive is damaged or cut short (" + e + "). Pack and send it again.");
    }
  }

  private static void refuseUnsupported(InputFile file, String magic) {
    UNSUPPORTED.forEach(
        (prefix, advice) -> {
          if (magic.startsWith(prefix)) {
            throw Refusals.invalid(file.name(), "this is " + advice);
          }
        });
    if (magic.startsWith("757374617200", 2 * 257)
        || magic.startsWith("7573746172202000", 2 * 257)) {
      throw Refusals.invalid(file.name(), "this is a tar archive. Send its files, or a zip.");
    }
  }

  private void keep(InputFile file) {
    Limits.check("The request", result.size() + 1, file.limits().files(), "files", "FILES");
    result.add(file);
  }

  private InputFile inflate(InputFile file, IOFunction<InputStream, InputStream> decompressor)
      throws IOException {
    try (InputStream packed = new BufferedInputStream(file.source().open(), 1 << 16);
        InputStream in = decompressor.apply(packed)) {
      String name = file.name().replaceFirst("(?i)\\.(gz|gzip|bz2|bzip2)$", "");
      return extract(file, name, in, new CRC32(), true);
    }
  }

  private void addZip(InputFile file, int depth) throws IOException {
    try (ZipFile zip = ZipChannel.open(file)) {
      if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
        throw Refusals.invalid(file.name(), "this is an OpenDocument file. Save it as .xlsx.");
      }
      long before = total;
      boolean workbook = zip.getEntry("[Content_Types].xml") != null;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.isDirectory() || (!workbook && isClutter(entry.getName()))) {
          continue;
        }
        InputFile member = member(file, zip, entry, !workbook);
        if (workbook) {
          // The workbook's reader holds its strings and styles in memory.
          file.limits().checkDocumentSize(file.name(), total - before);
        } else {
          add(member, depth + 1);
        }
      }
      if (workbook) {
        keep(file);
      }
    }
  }

  private InputFile member(InputFile file, ZipFile zip, ZipArchiveEntry entry, boolean kept)
      throws IOException {
    String path = entry.getName();
    if (!zip.canReadEntryData(entry)) {
      throw Refusals.invalid(
          file.name(),
          Refusals.quote(path) + " has a password or an unusual compression. Zip it plainly.");
    }
    if (zip.getEntry(path) != entry) {
      throw Refusals.invalid(file.name(), "it holds " + Refusals.quote(path) + " twice.");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      CRC32 checksum = new CRC32();
      InputFile member = extract(file, baseName(path), in, checksum, kept);
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum");
      }
      return member;
    }
  }

  /** A workbook's parts are only measured, and are not {@code kept}. */
  private InputFile extract(
      InputFile archive, String name, InputStream in, CRC32 checksum, boolean kept)
      throws IOException {
    Limits limits = archive.limits();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      total += count;
      checksum.update(buffer, 0, count);
      if (kept) {
        store.write(buffer, count);
      }
      if (total > limits.unpackedBytes()) {
        throw Limits.exceeded(
            name, limits.unpackedBytes() / Limits.MEGABYTE, "MB when unpacked", "UNPACKED_MB");
      }
      if (size > RATIO_APPLIES_FROM
          && in instanceof InputStreamStatistics packed
          && size / limits.compressionRatio() > packed.getCompressedCount()) {
        throw Limits.exceeded(
            name, limits.compressionRatio(), "bytes for each packed byte", "COMPRESSION_RATIO");
      }
    }
    return archive.member(name, size, store.finish());
  }

  /** What file managers and Excel leave beside the files that someone meant to pack. */
  private static boolean isClutter(String path) {
    String name = baseName(path);
    return path.startsWith("__MACOSX/")
        || name.startsWith(".")
        || name.startsWith("~$")
        || name.equalsIgnoreCase("Thumbs.db")
        || name.equalsIgnoreCase("desktop.ini");
  }

  private static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
