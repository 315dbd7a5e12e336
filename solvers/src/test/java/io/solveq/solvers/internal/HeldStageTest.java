package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.solveq.common.Termination;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A stage that is held at its optimum leaves the next one a sliver to search. The right values are
 * from a branch and bound in rationals.
 */
class HeldStageTest {
  private static void assertRelaxed(
      Sketch s, Linear gain, String penalty, String options, double violation, double best) {
    String changes = "[{'relax': 'r', 'penalty': '" + penalty + "'}]";
    Trip trip =
        Trip.solve(Trip.job(s.optimize("gain", Direction.MAXIMIZE, gain), options, changes));

    assertThat(trip.termination()).as(trip.finished().error()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.answer().objectives().get("violation"))
        .isCloseTo(violation, withinPercentage(1e-4));
    assertThat(trip.objective()).isCloseTo(best, withinPercentage(1e-4));
  }

  private static String options(String solver, String confirm) {
    return "{'solver': '%s', 'confirm': '%s', 'relative_gap': 0}".formatted(solver, confirm);
  }

  @ParameterizedTest
  @CsvSource({"auto, auto", "highs, never", "scip, never"})
  void integersInTheHundredsOfMillionsStillMove(String solver, String confirm) {
    Sketch s = new Sketch();
    s.whole("x", 0, 1.88e9);
    s.whole("y", 0, 7.92e9);
    s.real("z", 0, 2.66e9);
    s.row("r[0]", 6.29e8, sum(0.0665, 0, 0.0981), 1.258e9)
        .row("r[1]", 9.68, sum(0.0804, 3.49), 9.68)
        .row("r[2]", 5.34e8, sum(4.71, 0, 7.66), 1.068e9);

    assertRelaxed(
        s, sum(1.67, 4.56, 8.9), "max", options(solver, confirm), 605373809.28, 1346972685.05);
  }

  @ParameterizedTest
  @CsvSource({"auto, auto", "highs, never", "scip, never"})
  void aStartThatHoldsOnlyByRoundingIsNotCalledOptimal(String solver, String confirm) {
    Sketch s = new Sketch();
    s.whole("x", 0, 3.95e9);
    s.whole("y", 0, 2.43e9);
    s.real("z", 0, 8.28e9);
    s.row("r[0]", 8.15e9, sum(0, -1, 0.036), FREE)
        .row("r[1]", 9.55, sum(0, -1, 7.98), 9.55)
        .row("r[2]", -FREE, sum(0, 0.093, 6.94), 5.01)
        .row("r[3]", 2.57e8, sum(0, -1, 0.0215), 5.14e8);

    assertRelaxed(
        s, sum(8.27, 3.54, 2.93), "max", options(solver, confirm), 8113398203.55, 35645479544.41);
  }

  @Test
  void aStartWithSlackHelpersDoesNotLoosenTheHold() {
    Sketch s = new Sketch();
    s.real("x", 0, 23.1);
    s.whole("y", 0, 66.7);
    s.whole("z", 0, 46);
    s.row("r[0]", 7.81, sum(1, 0, -1), 15.62)
        .row("r[1]", 8.49, sum(0, 1, 0.0508), 8.49)
        .row("r[2]", -FREE, sum(-1, 0, 1), 1.87)
        .row("r[3]", -FREE, sum(0, 1, 1), 8.01);

    assertRelaxed(s, sum(4.45, 7.3, 6.35), "count", options("auto", "auto"), 1, 153.595);
  }

  @Test
  void roundingErrorIsNoViolation() {
    Sketch s = new Sketch();
    s.real("x", 0, 1.2e9);
    s.real("y", 0, 7.12e9);
    s.real("z", 0, 4.4e9);
    s.row("r[0]", 7.56e8, sum(0.0677, 1), 7.56e8)
        .row("r[1]", 1.41e8, sum(1, 0, 0.0969), 1.41e8)
        .row("r[2]", 6.98e8, sum(5.07, 0, -1), 6.98e8)
        .row("r[3]", -FREE, sum(0.0562, -1), 8.97e8);

    assertRelaxed(s, sum(8.62, 1.1, 8.26), "total", options("auto", "auto"), 0, 2120592837.84);
  }
}
