package io.solveq.db.internal.instances;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.Sha256;
import io.solveq.db.internal.connection.ResultRows;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** The files of an instance on their way into the database, in order of name. */
public record Upload(String hash, List<Part> files) {
  /** Up to this many bytes, an instance travels in the statement that stores or claims its job. */
  static final int SMALL = 512 * 1024;

  public record Part(String name, long size, Callable<InputStream> content) {}

  /**
   * One file's hash is its SHA-256. With several, their names count too, since they say what each
   * is.
   */
  public static Upload of(List<Part> files) {
    List<Part> sorted = files.stream().sorted(Comparator.comparing(Part::name)).toList();
    if (sorted.size() == 1) {
      return new Upload(hash(sorted.get(0)), sorted);
    }
    return new Upload(
        Sha256.of(
            Json.bytes(sorted.stream().map(file -> List.of(file.name(), hash(file))).toList())),
        sorted);
  }

  public List<String> names() {
    return files.stream().map(Part::name).toList();
  }

  public boolean isSmall() {
    return files.stream().mapToLong(Part::size).sum() <= SMALL;
  }

  public byte[] packed() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packInto(packed);
    return packed.toByteArray();
  }

  /** The stored form: one gzip stream of each file's length, as 8 bytes, and its content. */
  void packInto(OutputStream target) {
    try (DataOutputStream out = new DataOutputStream(ResultRows.gzip(target))) {
      for (Part file : files) {
        out.writeLong(file.size());
        read(file, in -> in.transferTo(out));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(Part file) {
    return read(file, in -> Sha256.of(in, OutputStream.nullOutputStream()));
  }

  private interface Reader<T> {
    T read(InputStream in) throws IOException;
  }

  private static <T> T read(Part file, Reader<T> reader) {
    try (InputStream in = file.content().call()) {
      return reader.read(in);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("An uploaded file cannot be read", e);
    }
  }
}
