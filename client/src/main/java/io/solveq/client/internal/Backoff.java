package io.solveq.client.internal;

import io.solveq.client.SolveqException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** The pauses between the tries of one call. They double, and vary so that clients spread out. */
final class Backoff {
  private static final long FIRST_MILLIS = 100;
  private static final long LONGEST_MILLIS = 3000;

  /** A longer Retry-After means a quota that is used up, so the call fails instead of waiting. */
  private static final Duration LONGEST_ASKED = Duration.ofMinutes(1);

  private final Consumer<String> notice;
  private long firstFailure;
  private int failures;

  Backoff(Consumer<String> notice) {
    this.notice = notice;
  }

  /** Pauses for at least {@code asked}, or throws {@code failure} if patience would run out. */
  void pause(SolveqException failure, Duration asked, Duration patience) {
    if (failures == 0) {
      firstFailure = System.nanoTime();
    }
    Duration left = patience.minusNanos(System.nanoTime() - firstFailure);
    if (left.compareTo(asked) <= 0 || asked.compareTo(LONGEST_ASKED) > 0) {
      throw failure;
    }
    if (failures == 0) {
      notice.accept(String.valueOf(failure.getMessage()));
    }
    long ceiling = Math.min(LONGEST_MILLIS, FIRST_MILLIS << Math.min(failures++, 10));
    try {
      Thread.sleep(asked.toMillis() + ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling));
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  void reset() {
    failures = 0;
  }

  /** Reads {@code Retry-After}, which holds seconds or a date. */
  static Duration asked(HttpResponse<?> response) {
    String value = response.headers().firstValue("Retry-After").orElse("0").strip();
    if (value.matches("\\d{1,15}")) {
      return Duration.ofSeconds(Long.parseLong(value));
    }
    try {
      Instant date = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
      Duration until = Duration.between(Instant.now(), date);
      return until.isNegative() ? Duration.ZERO : until;
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }

  static SolveqException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new SolveqException("interrupted while waiting for the service", cause);
  }
}
