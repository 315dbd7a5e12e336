package io.solveq.api.internal.access;

import static java.util.Objects.requireNonNull;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import io.vertx.ext.web.RoutingContext;

/** Who makes a request. Everything that it reads or changes belongs to this tenant. */
public record Caller(String tenant, Role role, boolean authenticated) {
  /** Everyone, where no key is needed. */
  static final Caller ANYONE = new Caller("default", Role.ADMIN, false);

  static Caller holding(Keys.Key key) {
    return new Caller(key.tenant(), key.role(), true);
  }

  /** Set by the {@link Gate} before any route runs that is not public. */
  public static Caller of(RoutingContext context) {
    return requireNonNull(context.get(Caller.class.getName()));
  }

  public void require(Role needed) {
    if (!role.includes(needed)) {
      throw new ApiError(
          403,
          "This needs the role "
              + needed
              + ", and yours is "
              + role
              + ". Ask the operator for such a key.");
    }
  }

  void attach(RoutingContext context) {
    context.put(Caller.class.getName(), this);
  }
}
