package io.solveq.common.internal.pipe;

import org.jspecify.annotations.Nullable;

/**
 * Who found a solution. {@code name} is what users see. With a {@code solver}, that back end
 * becomes the job's.
 */
public record Finder(String name, @Nullable String solver, @Nullable String solverVersion) {
  /** A hint, a parent's solution, or the best one of an earlier stage or attempt. */
  public static final Finder START = named("start");

  /** Another entrant of a race that shares. */
  public static final Finder RACE = named("race");

  /** Our own code, as it builds or checks a certificate. */
  public static final Finder SOLVEQ = named("solveq");

  public static Finder named(String name) {
    return new Finder(name, null, null);
  }
}
