package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.program.internal.OwnMethod;
import io.solveq.solvers.internal.backend.StopSignal;
import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A model's own method as a member of the team. It needs the model's code, so it has a thread of
 * this process, and waits for its turn when it asks whether to stop. With no such method, this does
 * nothing.
 */
final class Companion {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Chores.daemons("companion"));
  private static final double TURN_SECONDS = 0.25;
  private static final long TICK_NANOS = 5_000_000;

  /** The solvers wait so long for a first solution, and a moment more for a better one. */
  private static final double OPENING_SECONDS = 2;

  private static final double LEAST_OPENING_SECONDS = 0.15;
  private static final double SECONDS_TO_OBEY = 0.3;

  private final StageContext stage;
  private CompletableFuture<?> work = CompletableFuture.completedFuture(null);
  private @Nullable MethodHost host;
  private volatile boolean takesTurns;

  Companion(StageContext stage) {
    this.stage = stage;
  }

  /** Returns once the solvers should begin. */
  void begin(@Nullable Start start) {
    OwnMethod method = stage.plan().job().companion().orElse(null);
    if (method == null) {
      return;
    }
    MethodHost own =
        new MethodHost(stage, method, start, new MethodHost.Pace(this::awaitTurn, this::share));
    host = own;
    stage.reporter().log.line(method.name() + " joins the team.");
    work = CompletableFuture.runAsync(() -> method.search().accept(own), THREADS);
    work.whenComplete(
        (nothing, failure) -> {
          if (failure != null) {
            stage.stop().raise(Termination.ERROR);
          }
        });
    if (!stage.plan().isLast()) {
      leaveTimeForLaterStages();
    }
    StopSignal opening =
        stage.stop().within(Math.min(OPENING_SECONDS, stage.stop().secondsLeft() / 2));
    StopSignal least = opening.within(LEAST_OPENING_SECONDS);
    awaitEnd(() -> opening.isRaised() || (least.isRaised() && own.hasFound()));
  }

  /** A model brings its own method where proofs are rare, so a stage would use up the whole job. */
  private void leaveTimeForLaterStages() {
    long millis = (long) (500 * stage.stop().secondsLeft());
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS)
        .execute(new HalfTime(new WeakReference<>(stage)));
  }

  /** The timer outlives the stage, and must not hold its program. */
  private record HalfTime(WeakReference<StageContext> stage) implements Runnable {
    @Override
    public void run() {
      StageContext current = stage.get();
      if (current != null && current.incumbent().values() != null) {
        current.stop().raise(Termination.SEARCH_ENDED);
      }
    }
  }

  boolean hasFound() {
    return host != null && host.hasFound();
  }

  void takeTurns(boolean withTeam) {
    takesTurns = withTeam;
  }

  int coresForSolvers() {
    int cores = stage.cores().getAsInt();
    return work.isDone() ? cores : Math.max(1, cores - share());
  }

  boolean hasTheOnlyCore() {
    return !work.isDone() && stage.cores().getAsInt() == 1 && isItsTurn();
  }

  private int share() {
    return Math.max(1, stage.cores().getAsInt() / 2);
  }

  private boolean isItsTurn() {
    return (long) (stage.reporter().elapsed() / TURN_SECONDS) % 2 == 0;
  }

  private boolean awaitTurn() {
    while (takesTurns && stage.cores().getAsInt() == 1 && !isItsTurn()) {
      LockSupport.parkNanos(TICK_NANOS);
    }
    return false;
  }

  /**
   * Throws what the method threw. One that does not stop is left behind, with its process. Its
   * {@code lastOffer} counts only where that cannot overturn how the stage has ended.
   */
  void dismiss(boolean lastOffer) {
    if (host == null) {
      return;
    }
    MethodHost own = host;
    if (!lastOffer) {
      own.close();
    }
    awaitEnd(StopSignal.after(SECONDS_TO_OBEY)::isRaised);
    own.close();
    if (!work.isDone()) {
      CompletableFuture<?> late = work;
      stage.solvers().leaveBehind(() -> !late.isDone());
      return;
    }
    try {
      work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
    Optional.ofNullable(own.whyAllOffersFailed()).ifPresent(stage.findings()::warn);
  }

  private void awaitEnd(BooleanSupplier enough) {
    while (!work.isDone() && !enough.getAsBoolean()) {
      LockSupport.parkNanos(TICK_NANOS / 5);
    }
  }
}
