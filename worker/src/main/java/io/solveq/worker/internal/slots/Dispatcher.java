package io.solveq.worker.internal.slots;

import io.solveq.bus.internal.JobTaker;
import io.solveq.common.internal.SolveOptions;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.Claims;
import io.solveq.db.internal.queue.Claims.Capacity;
import io.solveq.db.internal.queue.Lease;
import io.solveq.worker.internal.WorkerSettings;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Claims jobs for idle slots, one at a time, so that cores and memory are never given twice. */
public final class Dispatcher implements JobTaker {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

  private final WorkerSettings settings;
  private final List<String> abilities;
  private final Claims claims;
  private final Runnable backlogEnded;

  /** Held during a claim's database call, so that this object's own monitor need not be. */
  private final Object claiming = new Object();

  /** Used as a stack: the slot that ran last is the warmest. */
  private final Deque<CompletableFuture<Optional<Claim>>> idle = new ArrayDeque<>();

  /** The running jobs that can use idle cores, oldest first. */
  private final List<Lease> borrowers = new ArrayList<>();

  private final int realCores = Runtime.getRuntime().availableProcessors();
  private volatile @Nullable List<String> trustedJars = List.of();
  private Capacity free;
  private boolean holding;

  /** Slots that have just come free. They find work by themselves, and need no record. */
  private int looking;

  private volatile boolean draining;

  public Dispatcher(
      WorkerSettings settings, List<String> abilities, Claims claims, Runnable backlogEnded) {
    this.backlogEnded = backlogEnded;
    this.settings = settings;
    this.abilities = abilities;
    this.claims = claims;
    free = settings.capacity();
  }

  /**
   * Completes with a slot's next job, or with none if the slot is withdrawn or the worker drains.
   */
  CompletableFuture<Optional<Claim>> next() {
    CompletableFuture<Optional<Claim>> slot = new CompletableFuture<>();
    synchronized (this) {
      idle.push(slot);
      looking++;
    }
    try {
      fill();
    } catch (RuntimeException e) {
      LOG.debug("A claim failed; the timer tries again", e);
    } finally {
      lookedAround();
    }
    if (draining) {
      withdraw(slot);
    }
    return slot;
  }

  /** A slot's next job, if one waits now. */
  Optional<Claim> nextIfWaiting() {
    CompletableFuture<Optional<Claim>> slot = next();
    // A slot cannot be withdrawn while another thread claims for it.
    synchronized (claiming) {
      withdraw(slot);
    }
    return slot.join();
  }

  private synchronized void lookedAround() {
    looking--;
    signalRoom();
    if (!idle.isEmpty()) {
      backlogEnded.run();
    }
  }

  private synchronized void signalRoom() {
    if (canTakeMore()) {
      notifyAll();
    }
  }

  synchronized void withdraw(CompletableFuture<Optional<Claim>> slot) {
    if (idle.remove(slot)) {
      slot.complete(Optional.empty());
    }
  }

  synchronized void release(Claim claim) {
    borrowers.remove(claim.lease());
    adjust(claim, 1);
  }

  /**
   * A running job's even share of the cores that no job has been granted. They stay free for the
   * next claim, which never waits for a borrower.
   */
  synchronized int idleCoresFor(Claim claim, boolean wantsCores) {
    if (!wantsCores) {
      borrowers.remove(claim.lease());
    } else if (!borrowers.contains(claim.lease())) {
      borrowers.add(claim.lease());
    }
    int place = borrowers.indexOf(claim.lease());
    int idle = Math.max(0, free.threads() - Math.max(0, settings.capacity().threads() - realCores));
    return place < 0 ? 0 : (idle + borrowers.size() - 1 - place) / borrowers.size();
  }

  /** From now on, only jobs that need no other jars are claimed. Null stands for all. */
  public void trust(@Nullable List<String> jars) {
    trustedJars = jars;
  }

  /** Claims until the worker is full or nothing waits. */
  public void fill() {
    try {
      boolean claimed;
      do {
        claimed = claimOne();
      } while (claimed);
    } finally {
      signalRoom();
    }
  }

  @Override
  public boolean take(int jobs) {
    try {
      return IntStream.range(0, jobs).allMatch(job -> claimOne()) || canTakeMore();
    } catch (RuntimeException e) {
      LOG.debug("A claim failed; the timer tries again", e);
      return true;
    }
  }

  @Override
  public synchronized boolean awaitRoom(Duration patience) {
    if ((!canTakeMore() || looking > 0) && !patience.isZero()) {
      try {
        wait(patience.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return canTakeMore() && looking == 0;
  }

  private synchronized boolean canTakeMore() {
    return hasRoom() && !holding;
  }

  public synchronized void drain() {
    draining = true;
    List.copyOf(idle).forEach(this::withdraw);
  }

  public boolean isDraining() {
    return draining;
  }

  private boolean hasRoom() {
    return !draining && !idle.isEmpty() && free.threads() > 0 && free.memoryMb() > 0;
  }

  private boolean claimOne() {
    synchronized (claiming) {
      CompletableFuture<Optional<Claim>> slot;
      Claims.Offer offer;
      synchronized (this) {
        if (!hasRoom()) {
          return false;
        }
        slot = idle.pop();
        offer =
            new Claims.Offer(
                settings.id(),
                settings.pool(),
                abilities,
                trustedJars,
                settings.capacity(),
                free,
                settings.share());
      }
      Claims.Outcome outcome = new Claims.Outcome(null, false);
      try {
        outcome = claims.claim(offer);
        return outcome.claim() != null;
      } finally {
        settle(slot, outcome);
      }
    }
  }

  private synchronized void settle(
      CompletableFuture<Optional<Claim>> slot, Claims.Outcome outcome) {
    holding = outcome.holding();
    Claim claim = outcome.claim();
    if (claim != null) {
      adjust(claim, -1);
      slot.complete(Optional.of(claim));
    } else if (draining) {
      slot.complete(Optional.empty());
    } else {
      idle.push(slot);
    }
  }

  private void adjust(Claim claim, int sign) {
    SolveOptions granted = claim.options();
    free =
        new Capacity(
            free.threads() + sign * granted.threads(),
            free.memoryMb() + sign * granted.memoryLimitMb());
  }
}
