package io.solveq.api.internal.errors;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.solveq.common.Fault;
import io.solveq.common.Problem;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.modeling.internal.building.ModelFailure;
import io.vertx.core.http.HttpServerResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import org.slf4j.LoggerFactory;

/** A request that is refused, as the user will read it. */
public final class ApiError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient List<Fault> faults;
  private final long retryAfterSeconds;

  public ApiError(int status, String detail) {
    this(status, detail, List.of(), 0);
  }

  private ApiError(int status, String detail, List<Fault> faults, long retryAfterSeconds) {
    super(detail, null, false, false);
    this.status = status;
    this.faults = faults;
    this.retryAfterSeconds = retryAfterSeconds;
  }

  public static ApiError of(int status, List<Fault> faults) {
    Fault first = faults.get(0);
    String more = faults.size() == 1 ? "" : " (and " + (faults.size() - 1) + " more; see errors)";
    return new ApiError(status, place(first) + first.detail() + more, faults, 0);
  }

  /** For a job or a study, whose list is at {@code /v1/plural}. */
  public static ApiError missing(String noun, String plural, String id) {
    return new ApiError(
        404,
        "There is no %s %s. It may have been deleted; GET /v1/%s lists the others."
            .formatted(noun, RequestFaults.quote(id), plural));
  }

  public static ApiError retryLater(int status, String detail, long seconds) {
    return new ApiError(status, detail, List.of(), seconds);
  }

  /** What any failure means to a user. An unforeseen one is logged, and its text is not shown. */
  public static ApiError from(Throwable failure) {
    if (failure instanceof ApiError error) {
      return error;
    } else if (failure instanceof CompletionException && failure.getCause() != null) {
      return from(failure.getCause());
    } else if (failure instanceof BadInput refusal) {
      int status =
          switch (refusal.kind()) {
            case UNPARSEABLE -> 400;
            case TOO_LARGE -> 413;
            case INVALID -> 422;
          };
      return of(status, refusal.faults());
    } else if (failure instanceof ModelFailure || failure instanceof UnusableVersion) {
      return new ApiError(422, String.valueOf(failure.getMessage()));
    } else if (SqlFailures.isOutage(failure)) {
      return retryLater(
          503,
          "The database cannot be reached. Running jobs go on. Try again shortly, with an Idempotency-Key if this was a submission.",
          2);
    }
    String reference = UUID.randomUUID().toString().substring(0, 8);
    LoggerFactory.getLogger(ApiError.class)
        .error("A request failed (reference {})", reference, failure);
    return new ApiError(
        500, "The service failed. Its log has the cause under the reference " + reference + ".");
  }

  private static String place(Fault fault) {
    StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
    if (fault.file() != null) {
      place.add(fault.file());
    }
    if (fault.sheet() != null) {
      place.add("sheet " + fault.sheet());
    }
    if (fault.line() != null) {
      place.add("line " + fault.line());
    }
    if (fault.pointer() != null && !fault.pointer().isEmpty()) {
      place.add(fault.pointer());
    }
    return place.toString();
  }

  public Problem problem() {
    String title =
        status == 422 ? "Unprocessable Content" : HttpResponseStatus.valueOf(status).reasonPhrase();
    return new Problem("about:blank", title, status, String.valueOf(getMessage()), faults);
  }

  public Map<String, String> headers() {
    Map<String, String> headers = new HashMap<>(Map.of("Content-Type", "application/problem+json"));
    if (retryAfterSeconds > 0) {
      headers.put("Retry-After", Long.toString(retryAfterSeconds));
    }
    if (status == 401) {
      headers.put("WWW-Authenticate", "Bearer");
    }
    return headers;
  }

  /** For routes that are not served through Jakarta REST. */
  public void send(HttpServerResponse response) {
    headers().forEach(response::putHeader);
    response.setStatusCode(status).end(Json.write(problem()));
  }
}
