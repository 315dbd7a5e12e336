package io.solveq.common.internal.pipe;

import io.solveq.common.internal.Chores;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The parent's end of the pipe: a child JVM that runs models' code and native solvers. */
public final class SolverProcess implements SolverControl, AutoCloseable {
  private static final String MAIN_CLASS = "io.solveq.solvers.internal.SolverMain";
  private static final long POLITE_EXIT_MILLIS = 2000;

  /** A property with one more option for the child, or an {@code @file} of them. Tests set it. */
  public static final String JVM_OPTION = "solveq.solver.jvm";

  /**
   * The child works in a folder of its own below {@code scratch}, which goes when it does. Any
   * number of processes may share {@code nativeCache}.
   */
  public record Launch(
      String classpath, Path scratch, Path nativeCache, int heapMb, List<String> jvmOptions) {}

  private final ChildJvm child;
  private final Process process;
  private final CountDownLatch cleanedUp = new CountDownLatch(1);

  /** Commands are written here, so that a frozen child with a full pipe never blocks a sender. */
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(Chores.daemons("solver-commands"));

  private final DataOutputStream commands;

  private volatile Optional<String> lastSolver = Optional.empty();

  private SolverProcess(ChildJvm child) {
    this.child = child;
    this.process = child.process();
    this.commands = new DataOutputStream(process.getOutputStream());
  }

  /**
   * Both callbacks run on the reader's thread. {@code onExit} comes once, after the last report,
   * also after {@link #kill} or {@link #close}, and says how the process ended.
   */
  public static SolverProcess start(
      Launch launch, Consumer<Report> reports, Consumer<String> onExit) {
    SolverProcess started = new SolverProcess(ChildJvm.start(MAIN_CLASS, launch));
    Chores.daemons("solver-reports").newThread(() -> started.read(reports, onExit)).start();
    return started;
  }

  @Override
  public void send(Command command) {
    synchronized (sender) {
      if (!sender.isShutdown()) {
        sender.execute(() -> write(command));
      }
    }
  }

  private void write(Command command) {
    try {
      Frames.write(commands, command);
      commands.flush();
    } catch (IOException | UncheckedIOException e) {
      kill();
    }
  }

  @Override
  public Optional<String> solverAtExit() {
    return lastSolver;
  }

  public long pid() {
    return process.pid();
  }

  @Override
  public long residentBytes() {
    return child.residentBytes();
  }

  @Override
  public void kill() {
    child.kill();
  }

  /** Ends the process, by force if it must, and waits until its folder is gone. */
  @Override
  public void close() {
    synchronized (sender) {
      if (!sender.isShutdown()) {
        sender.execute(this::closeCommands);
        sender.shutdown();
      }
    }
    try {
      if (!process.waitFor(POLITE_EXIT_MILLIS, TimeUnit.MILLISECONDS)) {
        kill();
      }
      cleanedUp.await(POLITE_EXIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
    }
  }

  private void closeCommands() {
    try {
      commands.close();
    } catch (IOException e) {
      kill();
    }
  }

  private void read(Consumer<Report> reports, Consumer<String> onExit) {
    String trouble = "";
    try (DataInputStream in = new DataInputStream(process.getInputStream())) {
      while (true) {
        reports.accept(Frames.read(in, Report.class));
      }
    } catch (EOFException e) {
      process.onExit().completeOnTimeout(process, POLITE_EXIT_MILLIS, TimeUnit.MILLISECONDS).join();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      trouble = " after a report could not be handled (" + e + ")";
    }
    kill();
    process.onExit().join();
    synchronized (sender) {
      sender.shutdownNow();
    }
    lastSolver = RunningSolver.read(child.folder());
    String how = child.bury(trouble);
    cleanedUp.countDown();
    onExit.accept("the solver process " + how);
  }
}
