package io.solveq.common.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs duties on timers. A duty that throws is logged once per streak of failures, and goes on. */
public final class Chores implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Chores.class.getName());

  private final List<ScheduledExecutorService> timers = new CopyOnWriteArrayList<>();

  public static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Each duty has its own thread, so one that hangs on an outage holds up no other. */
  public void every(Duration pause, String name, Runnable duty) {
    AtomicBoolean failing = new AtomicBoolean();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(daemons(name));
    timers.add(timer);
    timer.scheduleWithFixedDelay(
        () -> {
          try {
            duty.run();
            if (failing.getAndSet(false)) {
              LOG.log(System.Logger.Level.INFO, "The {0} works again", name);
            }
          } catch (RuntimeException | OutOfMemoryError e) {
            if (!failing.getAndSet(true) && !timer.isShutdown()) {
              LOG.log(
                  System.Logger.Level.WARNING,
                  "The {0} failed, and keeps trying: {1}",
                  name,
                  e.toString());
            }
          }
        },
        0,
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  /** Sleeps, and returns false if the thread was interrupted. */
  public static boolean pause(Duration duration) {
    try {
      Thread.sleep(duration.toMillis());
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void close() {
    timers.forEach(ExecutorService::shutdownNow);
  }
}
