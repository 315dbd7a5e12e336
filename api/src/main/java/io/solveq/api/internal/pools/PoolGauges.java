package io.solveq.api.internal.pools;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.solveq.common.PoolInfo;
import io.solveq.db.internal.workers.Workers;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Each pool's load as gauges. Every replica gives the same figures, so take their maximum. */
@Singleton
public final class PoolGauges {
  private final Workers workers;
  private final Map<MultiGauge, ToDoubleFunction<PoolInfo>> gauges = new HashMap<>();

  PoolGauges(Workers workers, MeterRegistry registry) {
    this.workers = workers;
    gauges.put(gauge("queued", "Jobs that wait").register(registry), PoolInfo::queued);
    gauges.put(gauge("running", "Jobs that run").register(registry), PoolInfo::running);
    gauges.put(gauge("workers", "Live workers").register(registry), PoolInfo::workers);
    gauges.put(gauge("slots", "Slots of live workers").register(registry), PoolInfo::slots);
    gauges.put(
        gauge("oldest.queued", "Age of the oldest job that waits")
            .baseUnit("seconds")
            .register(registry),
        pool ->
            pool.oldestQueuedAt() == null
                ? 0
                : Duration.between(pool.oldestQueuedAt(), Instant.now()).toSeconds());
  }

  private static MultiGauge.Builder gauge(String name, String description) {
    return MultiGauge.builder("solveq.pool." + name).description(description);
  }

  public static Counter lostLeases(String pool) {
    return Metrics.counter("solveq.attempts", "pool", pool, "outcome", "lease_lost");
  }

  public void refresh() {
    List<PoolInfo> pools = workers.pools(null);
    // Prometheus sees no increase in a counter's first value.
    pools.stream().filter(pool -> pool.workers() > 0).forEach(pool -> lostLeases(pool.name()));
    gauges.forEach(
        (gauge, figure) ->
            gauge.register(
                pools.stream()
                    .<MultiGauge.Row<?>>map(
                        pool ->
                            MultiGauge.Row.of(
                                Tags.of("pool", pool.name()), figure.applyAsDouble(pool)))
                    .toList(),
                true));
  }
}
