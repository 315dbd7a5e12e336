package com.example.roster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.solveq.modeling.testing.ModelTester;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RosterTest {
  @Test
  void aShiftTakesExactlyThePeopleThatItNeeds() {
    var roster = ModelTester.of(new Roster(), new Roster().example());

    roster.givenNamed(Map.of("work[A,monday]", 1)).assertAccepts("cover[monday]");
    roster
        .givenNamed(Map.of("work[A,monday]", 1, "work[B,monday]", 1))
        .assertRejects("cover[monday]")
        .assertAccepts("workload");
  }

  @Test
  void theBusiestPersonIsCountedFromTheDuties() {
    var roster = ModelTester.of(new Roster(), new Roster().example(), new Balanced(0.9));
    var trial = roster.givenNamed(Map.of("work[C,monday]", 1, "work[C,friday]", 1));

    assertEquals(2, trial.valueOf(Balanced.BUSIEST));
  }
}
