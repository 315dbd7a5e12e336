package io.solveq.common.internal.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SupervisedSolveTest {
  private static final Command.Solve SOLVE = Json.read("{\"is\": \"Solve\"}", Command.Solve.class);

  private final List<Command> sent = new ArrayList<>();
  private double now = 100;
  private int kills;
  private final SupervisedSolve solve =
      new SupervisedSolve(sent::add, () -> kills++, () -> now, 10);

  private void watchAfter(double seconds) {
    now += seconds;
    solve.enforceLimits(false);
  }

  @Test
  void aSolverThatOverrunsIsAskedToStopAndThenKilledOnce() {
    solve.begin(SOLVE);
    watchAfter(10.2);
    assertThat(sent).containsExactly(SOLVE);
    watchAfter(0.1);
    assertThat(sent).containsExactly(SOLVE, new Command.Stop(Termination.TIME_LIMIT));
    watchAfter(1.9);
    assertThat(kills).isZero();
    watchAfter(0.2);
    watchAfter(0.2);
    assertThat(kills).isOne();

    solve.processExited("killed");
    assertThat(solve.hasCrashed()).isFalse();
    assertThat(solve.leavesProcessFit()).isFalse();
    assertThat(solve.ending(10, true).termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(solve.ending(10, false).error()).contains("still being built");
  }

  @Test
  void aProcessThatDiesUnaskedHasCrashedAndLeavesTheJobOpen() {
    solve.begin(SOLVE);
    watchAfter(3);
    solve.processExited("SIGSEGV");
    watchAfter(60);

    assertThat(solve.hasCrashed()).isTrue();
    assertThat(solve.ending(10, true)).isNull();
    assertThat(solve.elapsed()).isEqualTo(3);
  }

  @Test
  void aCancelBeforeTheStartSendsNothing() {
    solve.stop(Stopping.CANCEL);
    solve.begin(SOLVE);

    assertThat(sent).isEmpty();
    assertThat(solve.ending(10, false).termination()).isEqualTo(Termination.CANCELED);
  }

  @Test
  void aProcessInWhichASolverStillHangsGetsNoMoreWork() {
    solve.begin(SOLVE);
    solve.accept(new Report.Finished(1, Termination.OPTIMAL, null, null, null, List.of(), 0, true));

    assertThat(solve.leavesProcessFit()).isFalse();
  }
}
