package io.solveq.formats.internal.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Holds unpacked content: the first megabytes in memory, and the rest in a file that has no name,
 * so that even a crash leaves nothing behind.
 */
final class UnpackedStore implements AutoCloseable {
  private static final long KEPT_IN_MEMORY = 8 * Limits.MEGABYTE;

  private final Path folder;
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable FileChannel disk;
  private long total;
  private long start;

  UnpackedStore(Path folder) {
    this.folder = folder;
  }

  /** Adds to the content that the next {@link #finish} returns. */
  void write(byte[] bytes, int count) {
    total += count;
    memory.write(bytes, 0, count);
    if (total > KEPT_IN_MEMORY) {
      // A failure here is the server's, and must not be taken for damage to the archive.
      Uncheck.run(this::moveToDisk);
    }
  }

  private void moveToDisk() throws IOException {
    if (disk == null) {
      Path file = folder.resolve("unpacked-" + UUID.randomUUID());
      disk = FileChannel.open(file, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }
    // The JDK keeps, for each thread, a native buffer as large as its largest write.
    IOUtils.writeChunked(
        memory.toByteArray(), Channels.newOutputStream(disk.position(disk.size())));
    memory.reset();
  }

  InputFile.Source finish() throws IOException {
    FileChannel channel = disk;
    if (channel == null) {
      byte[] content = memory.toByteArray();
      memory.reset();
      return () -> new ByteArrayInputStream(content);
    }
    long from = start;
    long size = channel.size() - from;
    start += size;
    return () -> new BoundedSeekableByteChannelInputStream(from, size, channel);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(disk);
  }
}
