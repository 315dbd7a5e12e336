package io.solveq.solvers.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Termination;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class StopSignalTest {
  /** As a solver that forgets its first stops would, the work ends only at the third. */
  private static void workUntilInterrupted(StopSignal signal, Runnable atStart) {
    CountDownLatch interrupts = new CountDownLatch(3);
    signal.interrupting(
        interrupts::countDown,
        () -> {
          atStart.run();
          return await().until(interrupts::getCount, left -> left == 0);
        });
  }

  @Test
  void workIsInterruptedWhenAnOuterSignalIsRaisedBeforeItOrDuringIt() {
    StopSignal outer = StopSignal.after(3600);
    StopSignal inner = outer.within(1800);

    workUntilInterrupted(inner, () -> outer.raise(Termination.CANCELED));
    workUntilInterrupted(inner, () -> {});

    assertThat(inner.reason()).isEqualTo(Termination.CANCELED);
  }

  @Test
  void workIsInterruptedAtTheOuterDeadline() {
    StopSignal inner = StopSignal.after(0.05).within(3600);

    workUntilInterrupted(inner, () -> {});

    assertThat(inner.reason()).isEqualTo(Termination.TIME_LIMIT);
  }
}
