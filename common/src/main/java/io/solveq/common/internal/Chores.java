package io.solveq.common.internal;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs duties on timers. A duty that throws is logged once per streak of failures, and goes on. */
public final class Chores implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Chores.class.getName());

  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private volatile boolean closed;

  public static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  public void every(Duration pause, String name, Runnable duty) {
    every(() -> pause, name, duty);
  }

  /**
   * Asks for the pause after each run. Each duty has its own thread, so one that hangs on an outage
   * holds up no other.
   *
   * @return an action that cuts the current pause short
   */
  public Runnable every(Supplier<Duration> pause, String name, Runnable duty) {
    Semaphore wakeUps = new Semaphore(0);
    Thread thread = daemons(name).newThread(() -> repeat(pause, wakeUps, name, duty));
    threads.add(thread);
    thread.start();
    return wakeUps::release;
  }

  private void repeat(Supplier<Duration> pause, Semaphore wakeUps, String name, Runnable duty) {
    boolean failing = false;
    while (!closed) {
      try {
        duty.run();
        if (failing) {
          LOG.log(Level.INFO, "The {0} works again", name);
        }
        failing = false;
      } catch (RuntimeException | OutOfMemoryError e) {
        if (!failing && !closed) {
          LOG.log(Level.WARNING, "The {0} failed, and keeps trying: {1}", name, e.toString());
        }
        failing = true;
      }
      try {
        wakeUps.tryAcquire(pause.get().toMillis(), TimeUnit.MILLISECONDS);
        wakeUps.drainPermits();
      } catch (InterruptedException e) {
        return;
      }
    }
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
    closed = true;
    threads.forEach(Thread::interrupt);
  }
}
