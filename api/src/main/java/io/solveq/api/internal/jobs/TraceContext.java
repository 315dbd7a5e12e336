package io.solveq.api.internal.jobs;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.solveq.api.internal.http.Call;
import org.jspecify.annotations.Nullable;

/** The trace that a job belongs to, as a W3C traceparent. */
public final class TraceContext {
  private TraceContext() {}

  /** The request's own span where tracing is on, and otherwise whatever the caller sent. */
  public static @Nullable String of(Call call) {
    SpanContext span = Span.current().getSpanContext();
    if (span.isValid()) {
      String flags = span.getTraceFlags().asHex();
      return String.join("-", "00", span.getTraceId(), span.getSpanId(), flags);
    }
    String sent = call.context().request().getHeader("traceparent");
    return sent != null && sent.matches("00-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}") ? sent : null;
  }
}
