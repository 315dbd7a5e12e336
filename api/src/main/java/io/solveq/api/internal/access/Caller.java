package io.solveq.api.internal.access;

import static java.util.Objects.requireNonNull;

import io.vertx.ext.web.RoutingContext;

/** Who makes a request. Everything that it reads or changes belongs to this tenant. */
public record Caller(String tenant) {
  static final Caller ANYONE = new Caller("default");

  /** Set by the {@link Gate} before any route runs. */
  public static Caller of(RoutingContext context) {
    return requireNonNull(context.get(Caller.class.getName()));
  }

  void attach(RoutingContext context) {
    context.put(Caller.class.getName(), this);
  }
}
