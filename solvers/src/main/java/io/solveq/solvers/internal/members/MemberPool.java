package io.solveq.solvers.internal.members;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.ChildJvm;
import io.solveq.common.internal.pipe.SolverProcess;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
/** Starts member processes when they are first needed, and keeps idle ones warm for a while. */
public final class MemberPool {
  private static final long IDLE_SECONDS = 60;

  /** Native solvers leak, and what one job left behind would count against the next. */
  private static final long GROWN_BYTES = 250L << 20;

  /** Its thread never ends, since Linux takes the end of the starting thread for the parent's. */
  private static final ScheduledExecutorService STARTER =
      starter();

  private static ScheduledExecutorService starter() {
    var starter = new ScheduledThreadPoolExecutor(1, Chores.daemons("member-starter"));
    starter.setRemoveOnCancelPolicy(true);
    return starter;
  }

  private record Spare(MemberProcess process, long since) {}

  private final String mainClass;
  private final SolverProcess.Launch launch;

  /** Used as a stack: the process that ran last is the warmest. */
  private final Deque<Spare> spares = new ArrayDeque<>();

  /** Members run on this process's class path, with a heap as large as its own. */
  public MemberPool(String mainClass, Path nativeCache) {
    this.mainClass = mainClass;
    String archive = System.getProperty("solveq.classes", "");
    this.launch =
        new SolverProcess.Launch(
            System.getProperty("java.class.path"),
            List.of(),
            Path.of(System.getProperty("java.io.tmpdir")),
            nativeCache,
            (int) (Runtime.getRuntime().maxMemory() >> 20),
            archive.isEmpty() ? List.of() : List.of("-XX:SharedArchiveFile=" + archive));
  }

  public synchronized boolean hasSpare() {
    spares.removeIf(spare -> !spare.process().isAlive());
    return !spares.isEmpty();
  }

  /** Starts a process ahead of its run, unless that is canceled within so many seconds. */
  public Future<?> warmUpAfter(double seconds) {
    return STARTER.schedule(() -> keep(start()), (long) (seconds * 1e3), TimeUnit.MILLISECONDS);
  }

  /** The memory that the idle processes hold. */
  public synchronized long spareBytes() {
    return spares.stream().mapToLong(spare -> spare.process().residentBytes()).sum();
  }

  public void endSpares() {
    endSparesOlderThan(System.nanoTime());
  }

  MemberProcess take() {
    synchronized (this) {
      if (hasSpare()) {
        return spares.pop().process();
      }
    }
    return CompletableFuture.supplyAsync(this::start, STARTER).join();
  }

  /** For a process whose run has ended. */
  void keep(MemberProcess process) {
    if (!process.isAlive() || process.residentBytes() > GROWN_BYTES) {
      process.kill();
      return;
    }
    long now = System.nanoTime();
    synchronized (this) {
      spares.push(new Spare(process, now));
    }
    STARTER.schedule(() -> endSparesOlderThan(now), IDLE_SECONDS, TimeUnit.SECONDS);
  }

  private synchronized void endSparesOlderThan(long time) {
    while (!spares.isEmpty() && spares.getLast().since() - time <= 0) {
      spares.removeLast().process().kill();
    }
  }

  private MemberProcess start() {
    return new MemberProcess(ChildJvm.start(mainClass, launch));
  }
}
