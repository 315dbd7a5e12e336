package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.solveq.common.Termination;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs with numbers that mislead solvers, where our own search is too small or is switched off.
 */
class RiskyNumbersTest {

  private static String unconfirmed(String solver) {
    return "{'solver': '%s', 'confirm': 'never', 'relative_gap': 0}".formatted(solver);
  }

  /** Four products over 18 periods, each with a cost for a set-up and a cost of 1 for storing. */
  private record LotSizing(int[][] demands) {
    private static final int SET_UP = 95;

    static LotSizing of(long seed) {
      Random random = new Random(seed);
      return new LotSizing(
          Stream.generate(() -> random.ints(18, 1, 60).toArray()).limit(4).toArray(int[][]::new));
    }

    /** Each demand counts {@code quantity} units, and each cost {@code money}. */
    Program program(double quantity, double money, double m) {
      Sketch s = new Sketch();
      Sum cost = new Sum();
      for (int[] product : demands) {
        for (int t = 0, before = -1; t < product.length; t++) {
          String key = "[" + s.program.columns().size() / 3 + "]";
          int make = s.real("make" + key, 0, FREE);
          int stock = s.real("stock" + key, 0, FREE);
          int setUp = s.whole("set_up" + key, 0, 1);
          Sum balance = new Sum().term(make, 1).term(stock, -1);
          double demand = product[t] * quantity;
          s.row(
              "balance" + key,
              demand,
              (t == 0 ? balance : balance.term(before, 1)).linear(),
              demand);
          s.row("only_if" + key, -FREE, new Sum().term(make, 1).term(setUp, -m).linear(), 0);
          cost.term(stock, money / quantity).term(setUp, SET_UP * money);
          before = stock;
        }
      }
      return s.optimize("cost", Direction.MINIMIZE, cost.linear());
    }

    /** Some optimum makes each lot for a run of whole periods. */
    double leastCost() {
      double total = 0;
      for (int[] product : demands) {
        double[] from = new double[product.length + 1];
        for (int t = product.length - 1; t >= 0; t--) {
          from[t] = FREE;
          double lot = SET_UP;
          for (int last = t; last < product.length; last++) {
            lot += (last - t) * product[last];
            from[t] = Math.min(from[t], lot + from[last + 1]);
          }
        }
        total += from[0];
      }
      return total;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 1, 1, 1e7",
    "auto, 1, 1, 1e12",
    "auto, 1e7, 3e5, 1e12",
    "highs, 1e6, 2e-7, 1e12",
    "highs, 1e8, 1, 1e14"
  })
  void lotsWithABigMGetTheirOptimumInAnyUnits(
      String solver, double quantity, double money, double m) {
    LotSizing lots = LotSizing.of(1);
    Trip trip = Trip.solve(lots.program(quantity, money, m), unconfirmed(solver));
    double least = lots.leastCost() * money;

    assertThat(trip.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(trip.objectives()).allMatch(cost -> cost > least * (1 - 1e-6));
    assertThat(trip.objective()).isCloseTo(least, withinPercentage(1e-4));
    assertThat(trip.finished().warnings().get(0))
        .startsWith("only_if[0] multiplies an integer variable by " + (long) m)
        .contains("Use the smallest multiplier", "71 more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "glop", "pdlp", "ipm"})
  void valuesDualsAndBoundsComeBackInTheUsersUnits(String solver) {
    Sketch s = new Sketch();
    s.real("doors", 0, FREE);
    s.real("windows", 0, 1e15);
    s.real("start", 1.79e9, FREE);
    s.row("frames", -FREE, sum(0, 2e-9), 12e-9).row("glass", -FREE, sum(3e-1, 2e9), 18e9);
    s.row("wait", 1.79e9, sum(0, -100, 1), FREE);
    Trip trip =
        Trip.solve(
            s.optimize("gain", Direction.MAXIMIZE, sum(3e-18, 5e-8, -1e-18)), Trip.on(solver));
    var duals = ValuesByName.index(trip.answer().duals());

    assertThat(trip.objective()).isCloseTo(36e-8 - 1.79e-9, withinPercentage(1e-4));
    assertThat(trip.bounds()).last().isEqualTo(trip.objective());
    assertThat(trip.values()[0]).isCloseTo(2e10, withinPercentage(1e-3));
    assertThat(trip.values()[1]).isCloseTo(6, withinPercentage(1e-3));
    assertThat(duals.get("frames")).isCloseTo(15, withinPercentage(1e-3));
    assertThat(duals.get("glass")).isCloseTo(1e-17, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aHugeBoundStillHoldsWhereItBinds(String solver) {
    Sketch s = new Sketch();
    s.whole("x", 0, 2147483647.5);
    s.real("y", 0, FREE);
    Program program =
        s.row("under", 0, sum(1, -1), FREE).optimize("y", Direction.MAXIMIZE, sum(0, 1));

    assertThat(Trip.solve(program, unconfirmed(solver)).objective()).isEqualTo(2147483647);
  }

  @Test
  void cpSatScalesLongDecimalsExactlyAndKeepsItsOptimumPastTwoToTheThirtyOne() {
    Sketch s = new Sketch();
    IntStream.range(0, 7).forEach(i -> s.whole("x[" + i + "]", 0, 1));
    s.row(
        "one", -FREE, sum(604.800266, 497.600084, 498.800474, 736.400288, 692.400549, -4000), 1666);
    s.row(
        "two",
        -FREE,
        sum(745.400483, 767.000352, 539.40069, 560.000069, 649.000936, 0, -4000),
        1793);
    s.row("loan", -FREE, sum(0, 0, 0, 0, 0, 1, 1), 1);
    Sketch t = new Sketch();
    IntStream.range(0, 3).forEach(i -> t.whole("x[" + i + "]", 0, 1));
    t.row("exact", 69103.856792738, sum(24773.780071958, 44330.07672078, 7), 69103.856792738);

    assertThat(
            Trip.solve(
                    s.optimize("gain", Direction.MAXIMIZE, sum(32, 48, 37, 31, 42, -4, -3)),
                    unconfirmed("cp-sat"))
                .objective())
        .isEqualTo(114);
    assertThat(
            Trip.solve(
                    t.optimize("n", Direction.MINIMIZE, sum(1, 1, 1)),
                    "{'solver': 'cp-sat', 'confirm': 'never', 'feasibility_tolerance': 1e-9}")
                .finished()
                .warnings())
        .isEmpty();
  }

  @Test
  void aCertifiedWholeObjectiveIsRightInItsTenthDigit() {
    Sketch s = new Sketch();
    IntStream.range(0, 5).forEach(i -> s.whole("x[" + i + "]", 0, 1));
    s.real("spare", 0, FREE);
    s.row("need", 8e9 + 4, sum(1e9 + 2, 3e9 + 1, 3e9, 1e9, 4e9 + 1), FREE)
        .row("cap", -FREE, sum(2, 8, 6, 1e9 + 2, 1e9 + 3, 1), 1_333_333_347);

    Trip trip =
        Trip.solve(
            s.optimize("cost", Direction.MINIMIZE, sum(2, 8, 6, 1e9 + 2, 1e9 + 3)),
            "{'relative_gap': 0}");

    assertThat(trip.objective()).isEqualTo(1e9 + 13);
    assertThat(trip.bounds()).endsWith(1e9 + 13);
  }

  @Test
  void anExpandedSquareOfATimestampKeepsItsDigits() {
    // (x - 1700000000)^2, less its constant
    Formula square = new Quadratic(sum(-3.4e9), new int[] {0}, new int[] {0}, new double[] {1});
    Formula whole = Formulas.weighted(List.of(square, Linear.constant(2.89e18)), 1, 1);

    assertThat(whole.evaluate(new double[] {1.7e9 + 35})).isEqualTo(1225);
  }
}
