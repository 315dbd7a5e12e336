package io.solveq.solvers.hunt;

import java.util.List;

/** Which hunt to run. Each part can be set by a system property below {@code solveq.hunt}. */
record HuntSettings(
    long seed,
    int first,
    int count,
    List<String> solvers,
    int children,
    String classpath,
    boolean inTeam,
    int shrinkTries) {
  static HuntSettings orElse(int count, List<String> solvers, int shrinkTries) {
    return new HuntSettings(
        Long.getLong("solveq.hunt.seed", 1),
        Integer.getInteger("solveq.hunt.first", 0),
        Integer.getInteger("solveq.hunt.count", count),
        List.of(System.getProperty("solveq.hunt.solvers", String.join(",", solvers)).split(",")),
        Integer.getInteger("solveq.hunt.children", 1),
        childClasspath(),
        Boolean.getBoolean("solveq.hunt.team"),
        Integer.getInteger("solveq.hunt.shrink", shrinkTries));
  }

  HuntSettings withTeam() {
    return new HuntSettings(seed, first, count, solvers, children, classpath, true, shrinkTries);
  }

  /** The jars of another release, such as {@code lib/*}, put that release on trial. */
  static String childClasspath() {
    return System.getProperty("solveq.hunt.classpath", System.getProperty("java.class.path"));
  }
}
