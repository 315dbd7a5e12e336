package io.solveq.api.internal.jobs;

import io.solveq.api.internal.events.JobSignals;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Job;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** Holds an answer until a job ends, without holding a thread. */
@Singleton
final class JobWaits {
  private final JobSignals signals;
  private final JobFinder finder;
  private final Executor blocking;

  JobWaits(JobSignals signals, JobFinder finder, ExecutorService blocking) {
    this.signals = signals;
    this.finder = finder;
    this.blocking = blocking;
  }

  /** The job once it has ended, or as it stands when the caller's patience has. */
  CompletionStage<Job> until(Call call, UUID id, Duration patience) {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    // End against watch: listen first, then look.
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
    Job job = finder.find(call, id.toString()).job();
    return job.state().hasEnded()
        ? CompletableFuture.completedStage(job)
        : ended.thenApplyAsync(result -> finder.find(call, id.toString()).job(), blocking);
  }

  static Response.ResponseBuilder answer(Job job) {
    return Response.status(job.state().hasEnded() ? 200 : 202).entity(job);
  }
}
