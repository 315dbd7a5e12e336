package io.solveq.api.internal.pools;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.solveq.common.PoolInfo;
import io.solveq.db.internal.connection.Database;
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

  PoolGauges(Database database, MeterRegistry registry) {
    workers = new Workers(database);
    gauges.put(
        MultiGauge.builder("solveq.pool.queued").description("Jobs that wait").register(registry),
        PoolInfo::queued);
    gauges.put(
        MultiGauge.builder("solveq.pool.running").description("Jobs that run").register(registry),
        PoolInfo::running);
    gauges.put(
        MultiGauge.builder("solveq.pool.workers").description("Live workers").register(registry),
        PoolInfo::workers);
    gauges.put(
        MultiGauge.builder("solveq.pool.slots")
            .description("Slots of live workers")
            .register(registry),
        PoolInfo::slots);
    gauges.put(
        MultiGauge.builder("solveq.pool.oldest.queued")
            .baseUnit("seconds")
            .description("Age of the oldest job that waits")
            .register(registry),
        pool ->
            pool.oldestQueuedAt() == null
                ? 0
                : Duration.between(pool.oldestQueuedAt(), Instant.now()).toSeconds());
  }

  public void refresh() {
    List<PoolInfo> pools = workers.pools(null);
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
