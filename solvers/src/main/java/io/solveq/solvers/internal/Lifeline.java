package io.solveq.solvers.internal;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.Folders;
import io.solveq.solvers.internal.job.JobFailures;
import java.nio.file.Path;

/** Ends the solver process with its parent, at once, whatever its other threads are doing. */
final class Lifeline {
  /** Only a backstop: the end of standard input is what tells at once that the parent has gone. */
  private static final long POLL_MILLIS = 2000;

  private final Path scratch;

  Lifeline(Path scratch) {
    this.scratch = scratch;
  }

  /**
   * From now on only the parent ends this process. A Ctrl-C or a service manager signals the whole
   * group, and must not cut a solve short while the worker drains.
   */
  void tieTo(long parentId) {
    ignore("INT");
    ignore("TERM");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(scratch)));
    Chores.daemons("lifeline").newThread(() -> watch(parentId)).start();
  }

  /** An orphan gets a new parent at once, even while the old one is still a zombie. */
  private void watch(long parentId) {
    try {
      while (ProcessHandle.current()
          .parent()
          .map(parent -> parent.pid() == parentId)
          .orElse(true)) {
        Thread.sleep(POLL_MILLIS);
      }
      leave();
    } catch (InterruptedException e) {
      die(e);
    } catch (OutOfMemoryError e) {
      // A job has filled the heap, and will end for it. The parent is still there.
      watch(parentId);
    }
  }

  void leave() {
    halt(0);
  }

  void die(Throwable cause) {
    try {
      System.err.println(
          cause instanceof IllegalArgumentException
              ? cause.getMessage()
              : JobFailures.trace(cause));
    } finally {
      halt(1);
    }
  }

  /** An orderly exit would run native destructors under a solver that is still working. */
  private void halt(int status) {
    try {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Folders.delete(scratch);
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /** By reflection, since the compiler warns of any direct use of the JDK's only way to do this. */
  private static void ignore(String signal) {
    try {
      Class<?> signals = Class.forName("sun.misc.Signal");
      Class<?> handlers = Class.forName("sun.misc.SignalHandler");
      signals
          .getMethod("handle", signals, handlers)
          .invoke(
              null,
              signals.getConstructor(String.class).newInstance(signal),
              handlers.getField("SIG_IGN").get(null));
    } catch (ReflectiveOperationException e) {
      System.err.println("SIG" + signal + " will end this solver process: " + e);
    }
  }
}
