package io.solveq.formats.internal.files;

import io.solveq.modeling.FileType;
import java.nio.file.Path;
import java.util.List;

/**
 * Files out of their gzip, bzip2 and zip archives, each with its type. Everything is unpacked once,
 * here, so that damage and excess are refused before any parser starts. A workbook stays whole.
 * Files that were opened before are taken as they are.
 */
public final class OpenedFiles implements AutoCloseable {
  public static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

  private final UnpackedStore store;
  private final List<InputFile> files;

  public OpenedFiles(List<InputFile> sent, List<FileType> candidates) {
    this(sent, candidates, TEMPORARY);
  }

  /** What is too large for memory lies in {@code folder} until this is closed. */
  public OpenedFiles(List<InputFile> sent, List<FileType> candidates, Path folder) {
    store = new UnpackedStore(folder);
    try {
      files =
          new Unpacker(store)
              .unpack(sent).stream()
                  .map(file -> file.type() != null ? file : FileTypes.identify(file, candidates))
                  .toList();
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  public List<InputFile> list() {
    return files;
  }

  @Override
  public void close() {
    store.close();
  }
}
