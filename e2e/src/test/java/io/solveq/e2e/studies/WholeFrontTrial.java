package io.solveq.e2e.studies;

import io.solveq.e2e.support.TestStack;
import org.junit.jupiter.api.Test;

class WholeFrontTrial {
  @Test
  void allOfTheAdvisorsFrontIsFoundThoughTheApiAndAWorkerAreKilledOnTheWay() {
    try (TestStack stack =
        TestStack.named("whole-front")
            .apis(2)
            .workers(2)
            .setting("SOLVEQ_SLOTS", "1")
            .setting("SOLVEQ_LEASE_SECONDS", "3")
            .start()) {
      KilledFront.assertExact(stack, 114);
    }
  }
}
