package io.solveq.worker.internal.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class WritePacerTest {
  private static final double NOTHING_NEW = Double.POSITIVE_INFINITY;
  private double now = 100;

  private WritePacer pacer(boolean backlogged) {
    return new WritePacer(() -> now, Duration.ofSeconds(2), backlogged);
  }

  @Test
  void withNothingNewAWriteStillComesInTimeToRenewTheLease() {
    WritePacer pacer = pacer(false);
    assertThat(pacer.plan(NOTHING_NEW)).isEqualTo(2);
    now = 101.5;
    assertThat(pacer.isWriteDue()).isFalse();
    now = 102;
    assertThat(pacer.isWriteDue()).isTrue();
  }

  @Test
  void aPauseCountsFromTheLastWrite() {
    WritePacer pacer = pacer(false);
    now = 103;
    pacer.wrote();
    now = 103.25;
    assertThat(pacer.plan(1)).isEqualTo(0.75);
    assertThat(pacer.plan(0.125)).isNegative();
  }

  @Test
  void onlyAShorterPauseChangesThePlan() {
    WritePacer pacer = pacer(false);
    pacer.plan(1);
    assertThat(pacer.isSoonerThanPlanned(0.5)).isTrue();
    assertThat(pacer.isSoonerThanPlanned(1)).isFalse();
    assertThat(pacer.isSoonerThanPlanned(NOTHING_NEW)).isFalse();
  }

  @Test
  void aBackloggedJobNeitherWritesNorTellsOfItsStartDuringItsQuietTime() {
    WritePacer pacer = pacer(true);
    assertThat(pacer.plan(0.02)).isEqualTo(0.25);
    now = 100.125;
    assertThat(pacer.shouldTellStart()).isFalse();
    now = 100.5;
    assertThat(pacer.shouldTellStart()).isTrue();
    pacer.wrote();
    assertThat(pacer.plan(0.125)).isEqualTo(0.125);
  }

  @Test
  void theStartIsToldOnce() {
    WritePacer pacer = pacer(false);
    now = 100.05;
    assertThat(pacer.shouldTellStart()).isTrue();
    now = 100.1;
    assertThat(pacer.shouldTellStart()).isFalse();
  }
}
