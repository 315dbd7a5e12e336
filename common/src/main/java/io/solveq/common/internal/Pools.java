package io.solveq.common.internal;

import java.util.regex.Pattern;

/** A pool's name is part of a Kafka topic's, so it is kept plain. */
public final class Pools {
  public static final String DEFAULT = "default";
  public static final String RULE =
      "1 to 63 lower-case letters, digits and hyphens, such as \"big-memory\"";
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

  private Pools() {}

  public static boolean isValid(String name) {
    return NAME.matcher(name).matches();
  }
}
