package io.solveq.client.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The lines of a response as they arrive, read no faster than they are taken. */
final class Lines implements Flow.Subscriber<String>, AutoCloseable {
  private static final int READ_AHEAD = 64;

  /** One with neither a line nor a failure marks the end. */
  private record Arrival(@Nullable String line, @Nullable Throwable failure) {}

  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

  /** Null at the end. Too long a silence counts as a broken connection. */
  @Nullable String next(Duration longestSilence) throws IOException, InterruptedException {
    Arrival arrival = arrivals.poll(longestSilence.toMillis(), TimeUnit.MILLISECONDS);
    if (arrival == null) {
      throw new IOException("silent for " + longestSilence.toSeconds() + " s");
    }
    if (arrival.failure() != null) {
      throw new IOException(arrival.failure());
    }
    subscription.thenAccept(s -> s.request(1));
    return arrival.line();
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription.complete(given);
    given.request(READ_AHEAD);
  }

  @Override
  public void onNext(String line) {
    arrivals.add(new Arrival(line, null));
  }

  @Override
  public void onError(Throwable failure) {
    arrivals.add(new Arrival(null, failure));
  }

  @Override
  public void onComplete() {
    arrivals.add(new Arrival(null, null));
  }

  @Override
  public void close() {
    subscription.thenAccept(Flow.Subscription::cancel);
    onComplete();
  }
}
