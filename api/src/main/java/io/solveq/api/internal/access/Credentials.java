package io.solveq.api.internal.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.json.JsonString;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Finds the caller behind a key, an OIDC token or the console's cookie. */
@Singleton
record Credentials(Keys keys, AccessSettings settings) {
  static final String COOKIE = "solveq_session";

  private static final String BEARER = "Bearer ";

  /** Blocks. Empty where there is no credential, or one that does not hold. */
  Optional<Caller> identify(RoutingContext context) {
    String header = context.request().getHeader("Authorization");
    if (header == null) {
      Cookie cookie = context.request().getCookie(COOKIE);
      return cookie == null
          ? Optional.empty()
          : keys.bySession(cookie.getValue()).map(Caller::holding);
    }
    if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return Optional.empty();
    }
    String token = header.substring(BEARER.length()).strip();
    return settings.oidc() && !token.startsWith(Keys.PREFIX)
        ? fromToken(context)
        : keys.byKey(token).map(Caller::holding);
  }

  private Optional<Caller> fromToken(RoutingContext context) {
    // Or Quarkus would answer a bad token itself, with an empty 401.
    context.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
    SecurityIdentity identity =
        QuarkusHttpUser.getSecurityIdentity(context, null)
            .onFailure()
            .recoverWithNull()
            .await()
            .atMost(Duration.ofSeconds(20));
    if (identity == null || !(identity.getPrincipal() instanceof JsonWebToken token)) {
      return Optional.empty();
    }
    Object claim = token.getClaim(settings.tenantClaim());
    String tenant =
        claim instanceof JsonString text
            ? text.getString()
            : claim instanceof String text ? text : "";
    Optional<Role> role =
        Stream.of(Role.values())
            .filter(candidate -> identity.hasRole("solveq-" + candidate))
            .max(Comparator.naturalOrder());
    if (!Keys.isTenant(tenant) || role.isEmpty()) {
      throw new ApiError(
          403,
          "The token needs a tenant in its claim \""
              + settings.tenantClaim()
              + "\", and one of the groups solveq-read, solveq-submit and solveq-admin, in the claim that SOLVEQ_OIDC_ROLES_CLAIM names.");
    }
    return Optional.of(new Caller(tenant, role.get(), true));
  }
}
