package io.solveq.formats.internal.files;

import io.solveq.common.internal.input.BadInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Random access to an input file, by opening it again to go back. A zip is read from its directory
 * at the end, because a reader that streams cannot tell that the last members are missing.
 */
final class ZipChannel implements SeekableByteChannel {
  /** The library holds the directory in memory. This is room for some ten thousand members. */
  private static final long LARGEST_DIRECTORY = 2 * Limits.MEGABYTE;

  private final InputFile file;
  private final byte[] window = new byte[1 << 17];
  private InputStream in;
  private long windowStart;
  private int windowLength;
  private long position;
  private long allowance = LARGEST_DIRECTORY;
  private boolean open = true;

  private ZipChannel(InputFile file) throws IOException {
    this.file = file;
    this.in = file.source().open();
  }

  static ZipFile open(InputFile file) throws IOException {
    ZipChannel channel = new ZipChannel(file);
    try {
      ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true).get();
      channel.allowance = Long.MAX_VALUE;
      return zip;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    if (position >= file.size()) {
      return -1;
    }
    if (position < windowStart || position >= windowStart + windowLength) {
      moveWindow();
    }
    int offset = (int) (position - windowStart);
    int count = Math.min(target.remaining(), windowLength - offset);
    allowance -= count;
    if (allowance < 0) {
      String detail = "its list of files is longer than 2 MB. Pack only the instance's files.";
      throw new BadInput(BadInput.Kind.TOO_LARGE, Refusals.inFile(file.name(), detail));
    }
    target.put(window, offset, count);
    position += count;
    return count;
  }

  private void moveWindow() throws IOException {
    long start = position - position % window.length;
    long streamAt = windowStart + windowLength;
    if (start < streamAt) {
      in.close();
      in = file.source().open();
      streamAt = 0;
    }
    in.skipNBytes(start - streamAt);
    windowStart = start;
    windowLength = in.readNBytes(window, 0, window.length);
    if (position >= windowStart + windowLength) {
      throw new EOFException();
    }
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long target) throws IOException {
    if (target < 0) {
      throw new IOException("an offset lies before the start");
    }
    position = target;
    return this;
  }

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    in.close();
  }
}
