package io.solveq.worker.internal.attempts;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.solveq.common.Job;
import io.solveq.common.Termination;
import io.solveq.db.internal.queue.Claim;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.helpers.NOPLogger;

/** One attempt's span, metrics and log context. They name the job, and hold nothing of its data. */
public final class Telemetry implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Telemetry.class);
  private static final Duration[] BUCKETS =
      Stream.of(10, 100, 1_000, 10_000, 60_000, 300_000, 1_800_000, 7_200_000, 86_400_000)
          .map(Duration::ofMillis)
          .toArray(Duration[]::new);

  /** Where a rehearsal counts. */
  private static final MeterRegistry UNREAD = new SimpleMeterRegistry();

  private final Job job;
  private final Span span;
  private final MeterRegistry meters;
  private final Logger log;

  Telemetry(Claim claim) {
    job = claim.job();
    boolean silent = claim.isRehearsal();
    meters = silent ? UNREAD : Metrics.globalRegistry;
    log = silent ? NOPLogger.NOP_LOGGER : LOG;
    MDC.put("job_id", job.id().toString());
    span =
        (silent ? OpenTelemetry.noop() : GlobalOpenTelemetry.get())
            .getTracer("io.solveq")
            .spanBuilder("solve")
            .setSpanKind(SpanKind.CONSUMER)
            .setParent(parent(claim.traceParent()))
            .setAttribute("solveq.job.id", job.id().toString())
            .setAttribute("solveq.model", job.model())
            .setAttribute("solveq.attempt", claim.lease().attempt())
            .startSpan();
    if (claim.lease().attempt() == 1) {
      timer("solveq.job.wait")
          .record(Duration.between(job.createdAt(), requireNonNull(job.startedAt())));
    }
  }

  /**
   * Prometheus sees no increase in a counter's first value, so each is served at 0 from the start.
   */
  public static void registerCounters(String pool) {
    MeterRegistry meters = Metrics.globalRegistry;
    Stream.of(Termination.values()).forEach(termination -> ended(meters, pool, termination));
    Stream.of("finished", "crashed", "handed_back")
        .forEach(outcome -> attempts(meters, pool, outcome));
    failedChecks(meters, pool);
  }

  private static Counter ended(MeterRegistry meters, String pool, Termination termination) {
    return meters.counter("solveq.jobs.ended", "pool", pool, "termination", termination.toString());
  }

  private static Counter attempts(MeterRegistry meters, String pool, String outcome) {
    return meters.counter("solveq.attempts", "pool", pool, "outcome", outcome);
  }

  private static Counter failedChecks(MeterRegistry meters, String pool) {
    return meters.counter("solveq.failed.checks", "pool", pool);
  }

  void finished(Termination termination, double solveTime, int failedChecks) {
    timer("solveq.job.solve").record(Duration.ofNanos((long) (solveTime * 1e9)));
    ended(meters, job.pool(), termination).increment();
    failedChecks(meters, job.pool()).increment(failedChecks);
    span.setAttribute("solveq.termination", termination.toString())
        .setStatus(termination == Termination.ERROR ? StatusCode.ERROR : StatusCode.OK);
    log.info("Job {} ended as {} after {} s", job.id(), termination, solveTime);
    attemptEnded("finished");
  }

  void attemptEnded(String outcome) {
    attempts(meters, job.pool(), outcome).increment();
    span.setAttribute("solveq.outcome", outcome);
  }

  private Timer timer(String name) {
    return Timer.builder(name)
        .tag("pool", job.pool())
        .serviceLevelObjectives(BUCKETS)
        .register(meters);
  }

  private static Context parent(@Nullable String traceParent) {
    if (traceParent == null) {
      return Context.root();
    }
    String[] parts = traceParent.split("-", -1);
    return Context.root()
        .with(
            Span.wrap(
                SpanContext.createFromRemoteParent(
                    parts[1], parts[2], TraceFlags.fromHex(parts[3], 0), TraceState.getDefault())));
  }

  @Override
  public void close() {
    span.end();
    MDC.remove("job_id");
  }
}
