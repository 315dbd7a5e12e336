package io.solveq.api.internal.access;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.db.internal.access.Keys;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/**
 * Trades a key for the console's cookie, which scripts cannot read and other sites cannot post
 * with.
 */
@Path("/v1")
public final class SessionResource {
  static final int LARGEST_BODY = 4096;

  private final Keys keys;

  SessionResource(Keys keys) {
    this.keys = keys;
  }

  record SignIn(String key) {}

  @GET
  @Path("/session")
  @Produces(MediaType.APPLICATION_JSON)
  public Caller current(RoutingContext context) {
    return Caller.of(context);
  }

  @POST
  @Path("/session")
  public void signIn(RoutingContext context, InputStream body) throws IOException {
    SignIn given =
        RecordBinder.bind(
            Documents.read(InputFile.of("request", body.readNBytes(LARGEST_BODY))),
            SignIn.class,
            "");
    Keys.Key key =
        keys.byKey(given.key().strip())
            .orElseThrow(() -> new ApiError(401, "That key is unknown or revoked."));
    set(context, keys.openSession(key), Keys.SESSION);
  }

  @DELETE
  @Path("/session")
  public void signOut(RoutingContext context) {
    Cookie cookie = context.request().getCookie(Credentials.COOKIE);
    if (cookie != null) {
      keys.closeSession(cookie.getValue());
    }
    set(context, "", Duration.ZERO);
  }

  private static void set(RoutingContext context, String token, Duration life) {
    // TLS usually ends at a proxy, so the Origin header says whether the browser uses it.
    boolean secure =
        context.request().isSSL()
            || String.valueOf(context.request().getHeader("Origin")).startsWith("https:");
    context
        .response()
        .addCookie(
            Cookie.cookie(Credentials.COOKIE, token)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(secure)
                .setMaxAge(life.toSeconds()));
  }
}
