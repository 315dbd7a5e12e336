package io.solveq.solvers.internal.members;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.SolverName;
import io.solveq.common.internal.pipe.ChildJvm;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts member processes when they are first needed, and keeps idle ones warm for a while. */
public final class MemberPool {
  private static final long IDLE_SECONDS = 600;
  private static final long SURPLUS_SECONDS = 30;

  /** So many are made ready for the next team. */
  private static final int READY = 2;

  /** By then the members of a team that has ended have stopped or been killed. */
  private static final long SETTLING_MILLIS = 300;

  /** Native solvers leak, and what one job left behind would count against the next. */
  private static final long GROWN_BYTES = 160L << 20;

  /** Its thread never ends, since Linux takes the end of the starting thread for the parent's. */
  private static final ScheduledExecutorService STARTER = starter();

  private static ScheduledExecutorService starter() {
    var starter = new ScheduledThreadPoolExecutor(1, Chores.daemons("member-starter"));
    starter.setRemoveOnCancelPolicy(true);
    return starter;
  }

  private record Spare(MemberProcess process, long since) {}

  private final String mainClass;
  private final Path nativeCache;

  /** Used as a stack: the process that ran last is the warmest. */
  private final Deque<Spare> spares = new ArrayDeque<>();

  private int lent;

  /** Made on first use, and only on the starting thread. */
  private @Nullable ClassArchive archive;

  public MemberPool(String mainClass, Path nativeCache) {
    this.mainClass = mainClass;
    this.nativeCache = nativeCache;
  }

  /** Whether a process is idle, or about to be. */
  public synchronized boolean isWarm() {
    return hasSpare() || lent > 0;
  }

  private boolean hasSpare() {
    spares.removeIf(spare -> !spare.process().isAlive());
    return !spares.isEmpty();
  }

  /** Starts processes ahead of their runs, unless that is canceled within so many seconds. */
  public Future<?> warmUpAfter(double seconds) {
    return STARTER.schedule(
        () -> refill(this::keep), (long) (seconds * 1e3), TimeUnit.MILLISECONDS);
  }

  /** Replaces the members that had to be killed, unless another team is at work by then. */
  public void refillSoon() {
    STARTER.schedule(() -> refill(this::makeReady), SETTLING_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void refill(Consumer<MemberProcess> then) {
    for (int missing = missing(); missing > 0; missing--) {
      then.accept(startNext());
    }
  }

  private void makeReady(MemberProcess fresh) {
    Runnable rehearsal =
        () -> {
          MemberRehearsal.of(this, fresh, SolverName.HIGHS, SolverName.CBC);
          keep(fresh);
        };
    Chores.daemons("member-rehearsal").newThread(rehearsal).start();
  }

  private synchronized int missing() {
    return lent > 0 ? 0 : hasSpare() ? READY - spares.size() : READY;
  }

  /** The memory that the idle processes hold. */
  public synchronized long spareBytes() {
    return spares.stream().mapToLong(spare -> spare.process().residentBytes()).sum();
  }

  public void endSpares() {
    endSparesOlderThan(System.nanoTime(), 0);
  }

  MemberProcess take() {
    synchronized (this) {
      lent++;
      if (hasSpare()) {
        return spares.pop().process();
      }
    }
    return CompletableFuture.supplyAsync(this::startNext, STARTER).join();
  }

  /** Takes back a process whose run has ended, or that has been killed. */
  void giveBack(MemberProcess process) {
    keep(process);
    synchronized (this) {
      lent--;
    }
  }

  private void keep(MemberProcess process) {
    if (!process.isAlive() || process.residentBytes() > GROWN_BYTES) {
      process.kill();
      return;
    }
    long now = System.nanoTime();
    synchronized (this) {
      spares.push(new Spare(process, now));
    }
    STARTER.schedule(() -> endSparesOlderThan(now, READY), SURPLUS_SECONDS, TimeUnit.SECONDS);
    STARTER.schedule(() -> endSparesOlderThan(now, 0), IDLE_SECONDS, TimeUnit.SECONDS);
  }

  private synchronized void endSparesOlderThan(long time, int left) {
    while (spares.size() > left && spares.getLast().since() - time <= 0) {
      spares.removeLast().process().kill();
    }
  }

  /** Members run on this process's class path, with a heap as large as its own. */
  private MemberProcess startNext() {
    if (archive == null) {
      SolverProcess.Launch launch =
          new SolverProcess.Launch(
              System.getProperty("java.class.path"),
              Path.of(System.getProperty("java.io.tmpdir")),
              nativeCache,
              (int) (Runtime.getRuntime().maxMemory() >> 20),
              // Spares JNA a run of ldconfig. Each library is loaded by its path.
              List.of("-Djna.platform.library.path="));
      archive = new ClassArchive(launch, new NativeLibraries(nativeCache).folder());
    }
    archive.makeIfMissing(this::rehearseToTheEnd);
    return start(archive.launch());
  }

  private MemberProcess start(SolverProcess.Launch launch) {
    return new MemberProcess(ChildJvm.start(mainClass, launch), new ProcessSignals(nativeCache));
  }

  private void rehearseToTheEnd(SolverProcess.Launch launch) {
    MemberProcess process = start(launch);
    try {
      MemberRehearsal.of(
          this, process, SolverName.HIGHS, SolverName.CBC, SolverName.SCIP, SolverName.CP_SAT);
    } finally {
      process.closeAndWait();
    }
  }
}
