package io.solveq.api.internal.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.db.internal.access.Role;
import io.solveq.formats.internal.files.Limits;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks every request before its route runs. All but the public paths here need a caller. */
@Singleton
public record Gate(AccessSettings settings, Credentials credentials, Admission admission) {
  /** Room for the request and the multipart framing beside the files. */
  private static final long ENVELOPE_BYTES = 1 << 20;

  /** Probes and scrapes come by a pod's address, and hold nothing of any tenant. */
  private static final Pattern OPERATIONS = Pattern.compile("/q/(health(/\\w+)?|metrics)");

  private static final Pattern PUBLIC =
      Pattern.compile("/q/openapi(\\.\\w+)?|/sign-in|/favicon\\.ico|/assets(/[\\w@-][\\w.@-]*)+");

  /** After Quarkus has prepared to verify a token, and before it reads any body. */
  private static final int PRIORITY = 150;

  public static long largestBody() {
    return Limits.CONFIGURED.uploadBytes() + ENVELOPE_BYTES;
  }

  public static String tooLarge() {
    return "The request is larger than the limit of "
        + (Limits.CONFIGURED.uploadBytes() >> 20)
        + " MB. Compress the file with gzip, or have the operator raise the limit.";
  }

  void install(@Observes Filters filters) {
    filters.register(this::screen, PRIORITY);
  }

  private void screen(RoutingContext context) {
    context.response().putHeader("X-Content-Type-Options", "nosniff");
    String path = context.request().path();
    try {
      if (OPERATIONS.matcher(path).matches()) {
        context.next();
        return;
      }
      requireOwnSite(context.request());
      boolean signsInOrOut = path.equals("/v1/session") && !reads(context.request());
      requireSize(context.request(), signsInOrOut);
      if (signsInOrOut || (reads(context.request()) && PUBLIC.matcher(path).matches())) {
        context.next();
      } else if (!settings.needsKey()) {
        admit(context, Optional.of(Caller.ANYONE));
      } else {
        context
            .vertx()
            .executeBlocking(() -> credentials.identify(context), false)
            .onSuccess(caller -> admit(context, caller))
            .onFailure(failure -> refuse(context, ApiError.from(failure)));
      }
    } catch (ApiError refusal) {
      refuse(context, refusal);
    }
  }

  private void requireOwnSite(HttpServerRequest request) {
    String host =
        request.authority() == null
            ? ""
            : request.authority().host()
                + (request.authority().port() < 0 ? "" : ":" + request.authority().port());
    if (!settings.needsKey() && settings.loopbackOnly() && !Origins.isLoopback(host)) {
      throw new ApiError(
          403,
          "The Host header is "
              + RequestFaults.quote(host)
              + ". With no keys, this API answers only as localhost or 127.0.0.1. To serve others, set SOLVEQ_AUTH=keys.");
    }
    String origin = request.getHeader("Origin");
    boolean onCookieAlone =
        settings.needsKey()
            && request.getHeader("Authorization") == null
            && request.getCookie(Credentials.COOKIE) != null;
    if (origin == null
        ? onCookieAlone && !reads(request)
        : !Origins.isOwn(origin, host, request.getHeader("Sec-Fetch-Site"))) {
      throw new ApiError(
          403,
          "This request does not come from the service's own pages. Other sites' pages may not use the API.");
    }
  }

  private static void requireSize(HttpServerRequest request, boolean anonymous) {
    String length = request.getHeader("Content-Length");
    long size = length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
    if (size > largestBody()) {
      throw new ApiError(413, tooLarge());
    } else if (anonymous && size > SessionResource.LARGEST_BODY) {
      throw new ApiError(413, "Signing in takes only {\"key\": \"...\"}.");
    }
  }

  private void admit(RoutingContext context, Optional<Caller> identified) {
    HttpServerRequest request = context.request();
    if (identified.isEmpty() && reads(request) && !request.path().startsWith("/v1")) {
      context
          .response()
          .setStatusCode(303)
          .putHeader(
              "Location",
              "/sign-in?next=" + URLEncoder.encode(request.uri(), StandardCharsets.UTF_8))
          .end();
      return;
    }
    try {
      Caller caller =
          identified.orElseThrow(
              () ->
                  new ApiError(
                      401,
                      "The key is missing, unknown or revoked. Send one as \"Authorization: Bearer KEY\", or set SOLVEQ_API_KEY."));
      caller.require(
          reads(request)
              ? Role.READ
              : request.method() == HttpMethod.POST ? Role.SUBMIT : Role.ADMIN);
      admission.countRequest(caller.tenant());
      caller.attach(context);
    } catch (ApiError refusal) {
      refuse(context, refusal);
      return;
    }
    context.next();
  }

  /** The body is read and dropped, or a client that is still sending would never see the answer. */
  private static void refuse(RoutingContext context, ApiError refusal) {
    context.request().resume();
    refusal.send(context.response());
  }

  private static boolean reads(HttpServerRequest request) {
    return request.method() == HttpMethod.GET || request.method() == HttpMethod.HEAD;
  }
}
