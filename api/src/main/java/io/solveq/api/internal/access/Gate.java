package io.solveq.api.internal.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.modeling.internal.input.Limits;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Stands before every route, stream and page. */
@Singleton
public final class Gate {
  /** Room for the request and the multipart framing beside the files. */
  private static final long ENVELOPE_BYTES = 1 << 20;

  public static long largestBody() {
    return Limits.current().uploadBytes() + ENVELOPE_BYTES;
  }

  public static String tooLarge() {
    return "The request is larger than the limit of "
        + (Limits.current().uploadBytes() >> 20)
        + " MB. Compress the file with gzip, or have the operator raise the limit.";
  }

  void install(@Observes Filters filters) {
    filters.register(this::admit, 1_000);
  }

  private void admit(RoutingContext context) {
    context.response().putHeader("X-Content-Type-Options", "nosniff");
    String length = context.request().getHeader("Content-Length");
    if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > largestBody()) {
      new ApiError(413, tooLarge()).send(context.response().putHeader("Connection", "close"));
      return;
    }
    Caller.ANYONE.attach(context);
    context.next();
  }
}
