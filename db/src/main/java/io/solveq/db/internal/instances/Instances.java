package io.solveq.db.internal.instances;

import io.solveq.common.internal.pipe.JobSpec.PipedFile;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.connection.SqlFailures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Instances, stored once per tenant and content hash. Large ones stream in parts, both ways. */
public record Instances(Database database) {
  private static final int PART_BYTES = 1 << 20;

  /** Stores a large instance in the caller's transaction, unless it is there already. */
  public static void storeInParts(Handle transaction, String tenant, Upload upload) {
    // Packing the next part takes time, and this transaction locks no job.
    transaction.execute("set local idle_in_transaction_session_timeout = '60s'");
    if (transaction.execute(
            "insert into instances (tenant, hash) values (?, ?) on conflict do nothing",
            tenant,
            upload.hash())
        == 0) {
      return;
    }
    upload.packInto(
        new ByteArrayOutputStream(PART_BYTES) {
          private int part;

          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            if (size() >= PART_BYTES) {
              close();
            }
          }

          @Override
          public void close() {
            transaction.execute(
                "insert into instance_parts values (?, ?, ?, ?)",
                tenant,
                upload.hash(),
                part++,
                toByteArray());
            reset();
          }
        });
  }

  /** Reads an instance. Large files are written below {@code folder}, which the caller removes. */
  public List<PipedFile> fetch(InstanceRef instance, Path folder) {
    String select = "select content from instances where tenant = ? and hash = ?";
    byte[] content = database.one(byte[].class, select, instance.tenant(), instance.hash());
    return fetch(instance, content, folder);
  }

  /** The same, for a caller that has read the {@code content} column already. */
  public List<PipedFile> fetch(InstanceRef instance, byte @Nullable [] content, Path folder) {
    try (DataInputStream in =
        new DataInputStream(
            new GZIPInputStream(
                content == null ? parts(instance) : new ByteArrayInputStream(content), 16_384))) {
      List<PipedFile> files = new ArrayList<>();
      for (String name : instance.fileNames()) {
        long size = in.readLong();
        if (size <= Upload.SMALL) {
          byte[] bytes = new byte[(int) size];
          in.readFully(bytes);
          files.add(new PipedFile(name, bytes, null));
        } else {
          // Never the user's name: it may be any text.
          Path file = Files.createDirectories(folder).resolve("file-" + files.size());
          copy(in, size, file);
          files.add(new PipedFile(name, null, file.toString()));
        }
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes an instance that no job uses. */
  public void forget(String tenant, String hash) {
    try {
      database.execute(
          """
          delete from instances i where tenant = ? and hash = ?
          and not exists (select from jobs where tenant = i.tenant and instance_hash = i.hash)
          """,
          tenant,
          hash);
    } catch (RuntimeException e) {
      // A job that was submitted meanwhile uses the instance, so it stays.
      if (!SqlFailures.isBrokenReference(e)) {
        throw e;
      }
    }
  }

  private static void copy(DataInputStream in, long size, Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long left = size; left > 0; left -= buffer.length) {
        int length = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, length);
        out.write(buffer, 0, length);
      }
    }
  }

  private InputStream parts(InstanceRef instance) {
    String select = "select content from instance_parts where tenant = ? and hash = ? and part = ?";
    return ResultRows.joined(
        part -> database.find(byte[].class, select, instance.tenant(), instance.hash(), part));
  }
}
