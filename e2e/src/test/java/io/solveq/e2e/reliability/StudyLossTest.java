package io.solveq.e2e.reliability;

import io.solveq.e2e.studies.KilledFront;
import org.junit.jupiter.api.Test;

class StudyLossTest extends BreakableStack {
  @Test
  void aParetoFrontIsExactThoughTheApiAndAWorkerAreKilledOnTheWay() {
    KilledFront.assertExact(stack, 30);
  }
}
