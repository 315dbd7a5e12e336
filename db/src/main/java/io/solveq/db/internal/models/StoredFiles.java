package io.solveq.db.internal.models;

import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.Sha256;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.connection.ResultRows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jdbi.v3.core.Handle;

/** Models' files in Postgres. A jar lies in parts, so that none is ever held whole. */
final class StoredFiles {
  private static final int PART_BYTES = 4 << 20;

  private StoredFiles() {}

  static void storeText(Handle transaction, String tenant, ModelFile text) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try {
      text.copyTo(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    transaction.execute(
        "insert into model_texts values (?, ?, ?) on conflict (owner, hash) do update set content = excluded.content",
        tenant,
        text.hash(),
        content.toByteArray());
  }

  /** Unless it is there. With {@code repairs}, one that has been altered is replaced. */
  static void storeJar(Handle transaction, ModelFile jar, boolean repairs) {
    try (InputStream in = Files.newInputStream(Path.of(jar.path()))) {
      boolean present =
          repairs
              ? isWhole(transaction, jar.hash())
              : transaction
                  .select("select exists (select from jar_parts where hash = ?)", jar.hash())
                  .mapTo(Boolean.class)
                  .one();
      if (present) {
        return;
      }
      transaction.execute("delete from jar_parts where hash = ?", jar.hash());
      int part = 0;
      for (byte[] next = in.readNBytes(PART_BYTES);
          next.length > 0;
          next = in.readNBytes(PART_BYTES)) {
        transaction.execute("insert into jar_parts values (?, ?, ?)", jar.hash(), part++, next);
      }
      if (!isWhole(transaction, jar.hash())) {
        throw new UnusableVersion(jar.name() + " changed while it was being published. Try again");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isWhole(Handle handle, String hash) throws IOException {
    return copy(handle, ModelVersions.EVERYONE, hash, OutputStream.nullOutputStream());
  }

  /** Returns whether what was copied has this hash. */
  static boolean copy(Handle handle, String owner, String hash, OutputStream out)
      throws IOException {
    String ofJar = "select content from jar_parts where hash = ? and part = ?";
    String ofText = "select content from model_texts where hash = ? and 0 = ? and owner = ?";
    InputStream parts =
        ResultRows.joined(
            part ->
                (owner.equals(ModelVersions.EVERYONE)
                        ? handle.select(ofJar, hash, part)
                        : handle.select(ofText, hash, part, owner))
                    .mapTo(byte[].class)
                    .findOne());
    return Sha256.of(parts, out).equals(hash);
  }
}
