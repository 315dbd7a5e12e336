package io.solveq.api.internal.access;

import io.github.bucket4j.Bucket;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.internal.SolveOptions;
import io.solveq.db.internal.access.Quotas;
import io.solveq.db.internal.access.Quotas.Quota;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.NewJob;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Holds tenants to their quotas. The quota on running jobs is enforced by the workers' claim
 * instead.
 */
@Singleton
public final class Admission {
  private static final Quota NONE = new Quota(Quotas.OTHERS, null, null, null, null);

  private final Quotas store;
  private final Map<Rate, Bucket> buckets = new ConcurrentHashMap<>();
  private volatile Map<String, Quota> quotas = Map.of();

  Admission(Database database) {
    store = new Quotas(database);
  }

  private record Rate(String tenant, int perSecond) {}

  public void refresh() {
    quotas = store.all().stream().collect(Collectors.toMap(Quota::tenant, Function.identity()));
  }

  /** Each replica counts for itself, so that a request costs no write. */
  void countRequest(String tenant) {
    Integer limit = quota(tenant).requestsPerSecond();
    if (limit == null) {
      return;
    }
    Bucket bucket =
        buckets.computeIfAbsent(
            new Rate(tenant, Math.max(1, limit)),
            rate ->
                Bucket.builder()
                    .addLimit(
                        band ->
                            band.capacity(rate.perSecond())
                                .refillGreedy(rate.perSecond(), Duration.ofSeconds(1)))
                    .build());
    if (!bucket.tryConsume(1)) {
      throw ApiError.retryLater(
          429,
          "Your quota is "
              + limit
              + " requests a second. Slow down, or use ?wait= in place of polling.",
          1);
    }
  }

  /** Refuses one tenant's new jobs if they would pass a quota. */
  public void admit(List<NewJob> jobs) {
    String tenant = jobs.get(0).instance().tenant();
    Quota quota = quota(tenant);
    double timeLimit =
        jobs.stream()
            .mapToDouble(job -> SolveOptions.of(job.request().options(), 1, 1).timeLimit())
            .max()
            .orElseThrow();
    if (quota.maxTimeLimit() != null && timeLimit > quota.maxTimeLimit()) {
      throw ApiError.retryLater(
          429,
          "options.time_limit is "
              + timeLimit
              + " s, and your quota allows "
              + quota.maxTimeLimit()
              + " s. Lower it, or ask the operator for more.",
          3600);
    }
    if (quota.maxQueued() != null
        && store.queued(tenant, quota.maxQueued()) + jobs.size() > quota.maxQueued()) {
      throw ApiError.retryLater(
          429,
          "Your quota allows "
              + quota.maxQueued()
              + " queued jobs. Wait for some to start, or cancel some.",
          5);
    }
  }

  private Quota quota(String tenant) {
    return quotas.getOrDefault(tenant, quotas.getOrDefault(Quotas.OTHERS, NONE));
  }
}
