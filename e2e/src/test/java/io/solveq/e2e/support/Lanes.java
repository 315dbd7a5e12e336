package io.solveq.e2e.support;

/** A full run has two lanes, each in a JVM of its own, which must not meet in files or ports. */
public final class Lanes {
  private static final int PORTS = 1000;

  private static String suffix = "";

  private Lanes() {}

  /** Before the lane's first test. Ports stay below those that {@code solveq up} chooses. */
  public static void begin(String name, int firstPort) {
    suffix = "-" + name;
    System.setProperty("solveq.ports.from", Integer.toString(firstPort));
    System.setProperty("solveq.ports.to", Integer.toString(firstPort + PORTS));
  }

  /** False where {@code -Dtest} names the tests. */
  static boolean isFullRun() {
    return !suffix.isEmpty();
  }

  /** A name for a folder of which each lane needs its own. */
  static String own(String name) {
    return name + suffix;
  }
}
