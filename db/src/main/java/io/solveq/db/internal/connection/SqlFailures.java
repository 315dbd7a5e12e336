package io.solveq.db.internal.connection;

import java.sql.SQLException;
import java.util.stream.Stream;

/** Tells the kinds of database failure apart by their SQL state. */
public final class SqlFailures {
  private SqlFailures() {}

  /** Whether Postgres is away or overloaded, so that the same call may work later. */
  public static boolean isOutage(Throwable failure) {
    return causes(failure)
        .anyMatch(
            cause ->
                cause instanceof java.sql.SQLTransientConnectionException
                    || hasState(cause, "08", "53", "57", "58", "25P03", "25006", "40"));
  }

  /** An outage that is not a wrong password or a missing database. */
  static boolean mayPass(Throwable failure) {
    return isOutage(failure)
        && causes(failure).noneMatch(cause -> hasState(cause, "28", "3D", "08004"));
  }

  public static boolean isDuplicate(Throwable failure) {
    return causes(failure).anyMatch(cause -> hasState(cause, "23505"));
  }

  public static boolean isBrokenReference(Throwable failure) {
    return causes(failure).anyMatch(cause -> hasState(cause, "23503"));
  }

  /** The driver's own words. */
  public static String reason(Throwable failure) {
    return causes(failure)
            .filter(SQLException.class::isInstance)
            .reduce((outer, inner) -> inner)
            .orElse(failure)
            .getMessage()
        + "";
  }

  private static boolean hasState(Throwable cause, String... prefixes) {
    String state = cause instanceof SQLException sql ? sql.getSQLState() : null;
    return state != null && Stream.of(prefixes).anyMatch(state::startsWith);
  }

  private static Stream<Throwable> causes(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? Stream.of(failure) : Stream.concat(Stream.of(failure), causes(cause));
  }
}
