package io.solveq.solvers.internal.ipm;

import io.solveq.solvers.internal.backend.Run;

/** Called from inner loops, to give signs of life and to end the work when the run is stopped. */
final class Heartbeat implements Runnable {
  private static final long NANOS_BETWEEN_SIGNS = 250_000_000;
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
  private long lastSign = System.nanoTime() - NANOS_BETWEEN_SIGNS;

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
    if (System.nanoTime() - lastSign >= NANOS_BETWEEN_SIGNS) {
      lastSign = System.nanoTime();
      run.progress().log("");
    }
    if (run.stop().isRaised()) {
      throw new Stopped();
    }
  }
}
