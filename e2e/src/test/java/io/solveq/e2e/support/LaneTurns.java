package io.solveq.e2e.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lets the two lanes run side by side, and a {@link Timed} test alone. Each lane is a process, so
 * they meet at locks on a file.
 */
public final class LaneTurns implements BeforeAllCallback, BeforeEachCallback, AfterAllCallback {
  /** Held while waiting for the cores, so that the other lane cannot keep taking them first. */
  private static final long QUEUE_BYTE = 0;

  private static final long CORES_BYTE = 1;
  private static final FileChannel LOCKS = open();

  private static @Nullable FileLock cores;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    take(false);
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    take(context.getRequiredTestMethod().isAnnotationPresent(Timed.class));
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    release();
  }

  static void take(boolean alone) throws IOException {
    if (alone && cores != null && !cores.isShared()) {
      return;
    }
    release();
    FileLock queue = LOCKS.lock(QUEUE_BYTE, 1, false);
    try (queue) {
      cores = LOCKS.lock(CORES_BYTE, 1, !alone);
    }
  }

  private static void release() throws IOException {
    if (cores != null) {
      cores.release();
      cores = null;
    }
  }

  private static FileChannel open() {
    try {
      return FileChannel.open(
          TestStack.CHECKOUT.resolve("e2e/target/lanes.lock"),
          StandardOpenOption.CREATE,
          StandardOpenOption.READ,
          StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
