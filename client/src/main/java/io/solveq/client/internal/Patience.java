package io.solveq.client.internal;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * How long a call is tried again: before the service has ever answered, and after. {@code notice}
 * is told the reason for a call's first retry.
 */
public record Patience(Duration atFirst, Duration later, Consumer<String> notice) {
  public static final Patience DEFAULT = of(Duration.ofMinutes(1));

  public static Patience of(Duration time) {
    return new Patience(time, time, reason -> {});
  }
}
