package io.solveq.solvers.internal.ipm;

import io.solveq.solvers.internal.backend.Run;

/** Called from inner loops, to end the work when the run is stopped. */
final class Heartbeat implements Runnable {
  private static final int CALLS_BETWEEN_LOOKS = 128;

  /** Unwinds the work, however deep it is. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
      super(null, null, false, false);
    }
  }

  private final Run run;
  private int calls;

  Heartbeat(Run run) {
    this.run = run;
  }

  @Override
  public void run() {
    if (++calls % CALLS_BETWEEN_LOOKS == 0) {
      look();
    }
  }

  void look() {
    if (run.stop().isRaised()) {
      throw new Stopped();
    }
  }
}
