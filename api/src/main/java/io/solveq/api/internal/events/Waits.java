package io.solveq.api.internal.events;

import io.solveq.api.internal.http.Call;
import io.solveq.common.JobState;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Holds an answer until a job or a study ends, without holding a thread. */
@Singleton
public record Waits(Signals signals, ExecutorService blocking) {
  /** What {@code read} gives once it has ended, or when the call's {@code wait} has passed. */
  public <T> CompletionStage<T> untilEnded(
      Call call, UUID id, Supplier<T> read, Function<T, JobState> state) {
    Duration patience = call.patience();
    if (patience.isZero()) {
      return CompletableFuture.completedStage(read.get());
    }
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    // Watching begins before the first read, so that an end between the two is not missed.
    Runnable unwatch =
        signals.watch(
            id,
            news -> {
              if (news.ended()) {
                ended.complete(true);
              }
            });
    ended
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .whenComplete((result, failure) -> unwatch.run());
    call.context().addEndHandler(end -> ended.complete(false));
    T now = read.get();
    return state.apply(now).hasEnded()
        ? CompletableFuture.completedStage(now)
        : ended.thenApplyAsync(result -> read.get(), blocking);
  }

  /** 202 says that a wait ran out before the end. */
  public static int status(Call call, JobState state) {
    return call.patience().isZero() || state.hasEnded() ? 200 : 202;
  }
}
