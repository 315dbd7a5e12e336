package io.solveq.common.internal.versions;

import java.util.List;

/** What release 0.1.0 bundled. */
public final class FirstRelease {
  /**
   * No plugin could ever have one of these names. Any other may have been a plugin's before it was
   * bundled, and then stays the plugin's. Never add to them.
   */
  public static final List<String> MODELS =
      List.of(
          "advisors",
          "budget",
          "cpsat",
          "diet",
          "hiking",
          "jobshop",
          "knapsack",
          "manufacturing",
          "mip",
          "production",
          "transport",
          "tsp");

  private FirstRelease() {}
}
