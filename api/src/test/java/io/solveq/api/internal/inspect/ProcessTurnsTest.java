package io.solveq.api.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.Chores;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProcessTurnsTest {
  private volatile Instant now = Instant.EPOCH;
  private final ProcessTurns turns = new ProcessTurns(() -> now);

  private Optional<ProcessTurns.Turn> atOnce(String tenant, String model) {
    return turns.take(tenant, model, Duration.ZERO);
  }

  @Test
  void oneModelLeavesRoomForItsTenantAndOneTenantForTheOthers() {
    ProcessTurns.Turn first = atOnce("a", "m").orElseThrow();
    assertThat(atOnce("a", "m")).isPresent();
    assertThat(atOnce("a", "m")).isEmpty();
    assertThat(atOnce("a", "n")).isPresent();
    assertThat(atOnce("a", "o")).isEmpty();
    assertThat(atOnce("b", "m")).isPresent();
    assertThat(atOnce("c", "m")).isEmpty();
    first.close();
    assertThat(atOnce("c", "m")).isPresent();
  }

  @Test
  void onlySoManyWaitBehindCodeThatDoesNotReturn() throws Exception {
    List<ProcessTurns.Turn> stuck =
        List.of(atOnce("a", "m").orElseThrow(), atOnce("a", "m").orElseThrow());
    stuck.forEach(ProcessTurns.Turn::began);
    now = now.plusSeconds(3);
    BlockingQueue<Boolean> served = new LinkedBlockingQueue<>();
    Runnable ask =
        () -> {
          Optional<ProcessTurns.Turn> turn = turns.take("a", "m", Duration.ofDays(1));
          served.add(turn.isPresent());
          turn.ifPresent(ProcessTurns.Turn::close);
        };
    IntStream.range(0, 20).forEach(i -> Chores.daemons("asker").newThread(ask).start());

    for (int i = 0; i < 20; i++) {
      if (i == 4) {
        stuck.forEach(ProcessTurns.Turn::close);
      }
      assertThat(served.poll(1, TimeUnit.MINUTES)).isEqualTo(i >= 4);
    }
  }
}
