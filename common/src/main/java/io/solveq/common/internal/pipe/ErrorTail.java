package io.solveq.common.internal.pipe;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Keeps the end of a child's standard error, and keeps its pipe from filling. */
final class ErrorTail {
  private static final int KEPT_CHARACTERS = 2000;

  private final InputStream stream;
  private final StringBuilder tail = new StringBuilder();
  private final CompletableFuture<Boolean> drained = new CompletableFuture<>();

  ErrorTail(InputStream stream) {
    this.stream = stream;
  }

  void drain() {
    char[] buffer = new char[4096];
    try (InputStreamReader reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        append(buffer, count);
      }
      drained.complete(true);
    } catch (IOException e) {
      drained.complete(false);
    }
  }

  private synchronized void append(char[] buffer, int count) {
    tail.append(buffer, 0, count);
    tail.delete(0, Math.max(0, tail.length() - KEPT_CHARACTERS));
  }

  /** For a process that has ended. Postgres cannot store a NUL, so none is returned. */
  String text() {
    drained.completeOnTimeout(false, 500, TimeUnit.MILLISECONDS).join();
    synchronized (this) {
      return tail.toString().replace("\0", "");
    }
  }
}
