package io.solveq.common.internal.attempts;

import io.solveq.common.Termination;

/** Why a solve is ended from outside, and how long the solver has to comply. */
public enum Stopping {
  CANCEL(Termination.CANCELED, 2),
  TIME(Termination.TIME_LIMIT, 2),
  MEMORY(Termination.MEMORY_LIMIT, 0.1),
  HAND_BACK(Termination.CANCELED, 2),
  LEASE_LOST(Termination.CANCELED, 1);

  final Termination termination;
  final double graceSeconds;

  Stopping(Termination termination, double graceSeconds) {
    this.termination = termination;
    this.graceSeconds = graceSeconds;
  }
}
