package io.solveq.solvers.internal;

import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Frames;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.RunningSolver;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.highs.HighsLibrary;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The solver process. Its arguments are the parent's process id, its scratch folder and the native
 * cache. It reads commands from standard input, and ends when that does.
 */
public final class SolverMain {
  private static final Duration VERSIONS_KEPT_IDLE = Duration.ofMinutes(10);

  private final Lifeline lifeline;
  private final DataOutputStream reports;
  private final BlockingQueue<Runnable> work = new LinkedBlockingQueue<>();

  /** Done only while there is no work. Only the main thread touches it. */
  private final Deque<Runnable> chores = new ArrayDeque<>();

  private SolverMain(Lifeline lifeline, DataOutputStream reports) {
    this.lifeline = lifeline;
    this.reports = reports;
  }

  public static void main(String[] arguments) {
    Lifeline lifeline = new Lifeline(Path.of(arguments[1]));
    try {
      DataInputStream commands = StandardStreams.takeInput();
      DataOutputStream reports = StandardStreams.takeOutput();
      lifeline.tieTo(Long.parseLong(arguments[0]));
      HighsLibrary.requireUsable(new NativeLibraries(Path.of(arguments[2])));
      Catalog catalog = Catalog.bundled();
      new SolverMain(lifeline, reports)
          .serve(
              commands,
              catalog,
              Backends.all(Path.of(arguments[2]))
                  .telling(new RunningSolver(Path.of(arguments[1]))::set));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      lifeline.die(e);
    }
  }

  private void serve(DataInputStream commands, Catalog catalog, Backends backends)
      throws InterruptedException {
    Engine engine = new Engine(catalog, backends);
    send(engine.ready());
    flush();
    Runnable warmSolvers = () -> chores.addAll(SolverWarmUp.solving(catalog, backends));
    Chores.daemons("commands").newThread(() -> read(commands, engine, warmSolvers)).start();
    chores.addAll(SolverWarmUp.building(catalog, backends));
    while (true) {
      Runnable next =
          work.isEmpty() && !chores.isEmpty()
              ? chores.removeFirst()
              : work.poll(1, TimeUnit.MINUTES);
      if (next != null) {
        next.run();
      }
      engine.unloadVersionsUnusedFor(VERSIONS_KEPT_IDLE);
      // A model's code may have left this set.
      Thread.interrupted();
    }
  }

  /** Has a thread of its own, so that it sees a stop or the parent's end whatever a solve does. */
  private void read(DataInputStream commands, Engine engine, Runnable warmSolvers) {
    try {
      while (true) {
        Command command = Frames.read(commands, Command.class);
        work.add(
            command instanceof Command.WarmUp
                ? warmSolvers
                : engine.accept(command, this::send, this::flush));
      }
    } catch (EOFException e) {
      lifeline.leave();
    } catch (IOException | RuntimeException | Error e) {
      lifeline.die(e);
    }
  }

  private void flush() {
    try {
      synchronized (reports) {
        reports.flush();
      }
    } catch (IOException e) {
      lifeline.leave();
    }
  }

  private void send(Report report) {
    try {
      Frames.write(reports, report);
    } catch (IOException e) {
      lifeline.leave();
    }
  }
}
