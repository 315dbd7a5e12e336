package io.solveq.cli.outcome;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs an action if the process is told to end, by Ctrl-C or SIGTERM, before this is closed. */
public final class OnInterrupt implements AutoCloseable {
  private final AtomicBoolean armed = new AtomicBoolean(true);

  public OnInterrupt(Runnable action) {
    Runnable once =
        () -> {
          if (armed.getAndSet(false)) {
            action.run();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(once, "on-interrupt"));
  }

  /**
   * If the action has begun, this never returns, so that failures caused by the shutdown are not
   * shown.
   */
  @Override
  public void close() {
    if (!armed.getAndSet(false)) {
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}
