package io.solveq.api.internal.inspect;

import io.solveq.common.internal.Chores;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The API's child processes. On a busy machine a start takes seconds, so a question that needs a
 * new process is not tied to it, and takes whichever is free first.
 */
final class InspectorPool<P extends InspectorPool.Child> {
  interface Child {
    boolean isUsable();

    boolean isIdleSince(Instant time);

    void close();
  }

  private final Supplier<P> starter;

  /** The warmest first. */
  private final Deque<P> idle = new ArrayDeque<>();

  private final Deque<RuntimeException> failedStarts = new ArrayDeque<>();
  private int waiting;
  private int starting;

  /** {@code starter} returns once the process is ready, or throws. */
  InspectorPool(Supplier<P> starter) {
    this.starter = starter;
  }

  synchronized P take() throws InterruptedException {
    waiting++;
    try {
      while (true) {
        idle.removeIf(process -> !process.isUsable());
        if (!idle.isEmpty()) {
          return idle.pop();
        }
        if (!failedStarts.isEmpty()) {
          throw failedStarts.pop();
        }
        if (starting < waiting) {
          starting++;
          Chores.daemons("inspector-start").newThread(this::start).start();
        }
        wait();
      }
    } finally {
      if (--waiting == 0) {
        failedStarts.clear();
      }
    }
  }

  synchronized void giveBack(P process) {
    idle.push(process);
    notifyAll();
  }

  private void start() {
    try {
      started(starter.get(), null);
    } catch (RuntimeException e) {
      started(null, e);
    }
  }

  private synchronized void started(@Nullable P process, @Nullable RuntimeException failure) {
    starting--;
    if (process != null) {
      idle.addLast(process);
    } else if (failure != null && waiting > 0) {
      failedStarts.add(failure);
    }
    notifyAll();
  }

  void closeIdleSince(Instant time) {
    List<P> old;
    synchronized (this) {
      old = idle.stream().filter(process -> process.isIdleSince(time)).toList();
      idle.removeAll(old);
    }
    old.forEach(Child::close);
  }
}
