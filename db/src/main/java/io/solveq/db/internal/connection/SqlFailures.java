package io.solveq.db.internal.connection;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells the kinds of database failure apart by their SQL state, and retries those of a race. */
public final class SqlFailures {
  private SqlFailures() {}

  /** Whether Postgres is away or overloaded, so that the same call may work later. */
  public static boolean isOutage(Throwable failure) {
    return causes(failure)
        .anyMatch(
            cause ->
                cause instanceof SQLTransientConnectionException
                    || hasState(cause, "08", "53", "57", "58", "25P03", "25006", "40"));
  }

  /** An outage that is not a wrong password or a missing database. */
  static boolean mayPass(Throwable failure) {
    return isOutage(failure)
        && causes(failure).noneMatch(cause -> hasState(cause, "28", "3D", "08004"));
  }

  static boolean isReadOnly(Throwable failure) {
    return causes(failure).anyMatch(cause -> hasState(cause, "25006"));
  }

  public static boolean isDuplicate(Throwable failure) {
    return causes(failure).anyMatch(cause -> hasState(cause, "23505"));
  }

  public static boolean isNotPermitted(Throwable failure) {
    return causes(failure).anyMatch(cause -> hasState(cause, "42501"));
  }

  public static boolean isBrokenReference(Throwable failure) {
    return causes(failure).anyMatch(cause -> hasState(cause, "23503"));
  }

  /**
   * Inserts a job or a study, or returns the {@code earlier} one that has its idempotency key. It
   * tries again if that one, or the instance, was deleted meanwhile.
   */
  public static <T> T insertOnce(Supplier<T> insert, Supplier<Optional<T>> earlier) {
    for (int tries = 1; ; tries++) {
      try {
        return insert.get();
      } catch (RuntimeException e) {
        if (!isDuplicate(e) && !isBrokenReference(e)) {
          throw e;
        }
        Optional<T> found = earlier.get();
        if (found.isPresent() || tries == 3) {
          return found.orElseThrow(() -> e);
        }
      }
    }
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
