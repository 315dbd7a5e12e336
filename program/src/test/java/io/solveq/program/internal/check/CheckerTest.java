package io.solveq.program.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final Names X = member -> Label.of("x", List.of(Integer.toString(member)));
  private static final int ALWAYS = Span.ALWAYS;

  private static Program columns(int count, ColumnKind kind, double lower, double upper) {
    Program program = new Program();
    IntStream.range(0, count).forEach(i -> program.columns().add(X, i, kind, lower, upper));
    return program;
  }

  private static List<String> breaches(Program program, double... values) {
    return Checker.check(program, values, Tolerances.DEFAULT, 1000).breaches().stream()
        .map(Breach::toString)
        .toList();
  }

  private static List<String> breaches(Rule rule, double... values) {
    Program program = columns(values.length, ColumnKind.CONTINUOUS, -FREE, FREE);
    program.rules().add(new NamedRule(Names.single("rule"), 0, rule));
    return breaches(program, values);
  }

  private static Linear x(int column) {
    return Linear.column(column);
  }

  @Test
  void integersAreRoundedBeforeRowsAreTested() {
    Program program = columns(2, ColumnKind.INTEGER, 0, 100);
    program
        .rows()
        .add(
            Names.single("only_if"),
            0,
            new Linear(new int[] {0, 1}, new double[] {1, -1e6}, 0),
            -FREE,
            0);

    assertThat(breaches(program, 5, 5e-6))
        .containsExactly("only_if (x[0] - 1000000 x[1] <= 0) is off by 5");
    assertThat(breaches(program, 0.25, 1))
        .containsExactly("x[0] (x[0] is a whole number) is off by 0.25");
    assertThat(
            Checker.check(program, new double[] {-1e-7, 0.999999}, Tolerances.DEFAULT, 1000)
                .values())
        .containsExactly(0, 1);
  }

  @Test
  void largeTermsThatCancelWidenTheToleranceByRoundingAlone() {
    Program program = withRow(columns(2, ColumnKind.CONTINUOUS, 0, FREE), 1500, FREE, -1, 1);

    assertThat(breaches(program, 1.79e9, 1.79e9)).singleElement().asString().endsWith("by 1500");
    assertThat(breaches(program, 1.79e9, 1.79e9 + 1499.99)).hasSize(1);
    assertThat(breaches(program, 1.79e9, 1.79e9 + 1499.999)).isEmpty();
    assertThat(breaches(program, 1.79e13, Math.nextDown(1.79e13 + 1500))).isEmpty();
  }

  private static Program withRow(Program program, double lower, double upper, double... terms) {
    int[] columns = IntStream.range(0, terms.length).toArray();
    program.rows().add(Names.single("row"), 0, new Linear(columns, terms, 0), lower, upper);
    return program;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e12, 1e15})
  void aBigMDoesNotWidenTheTolerance(double m) {
    Program program = columns(2, ColumnKind.CONTINUOUS, 0, FREE);
    program.columns().add(X, 2, ColumnKind.INTEGER, 0, 1);
    withRow(program, -FREE, m - 7, 1, -1, m);

    assertThat(breaches(program, 0, 7, 1)).isEmpty();
    assertThat(breaches(program, 0, 6.999, 1)).hasSize(1);
  }

  @Test
  void aRowOfIntegersHasNothingLeftToScaleBy() {
    Program program = withRow(columns(2, ColumnKind.INTEGER, 0, 1), -FREE, 1e7, 5000000, 5000001);

    assertThat(breaches(program, 1, 1)).singleElement().asString().endsWith("is off by 1");
    assertThat(breaches(withRow(columns(1, ColumnKind.INTEGER, 0, 3), 1, 1, 0.333333333), 3))
        .isEmpty();
  }

  @Test
  void theToleranceGrowsWithWhatRemainsOfTheLimit() {
    Program program = withRow(columns(2, ColumnKind.CONTINUOUS, 0, FREE), -FREE, 1e6, 1, 1);

    assertThat(breaches(program, 1e6, 0.5)).isEmpty();
    assertThat(breaches(program, 1e6, 2)).hasSize(1);
  }

  @Test
  void aRowOfTinyCoefficientsIsJudgedAtItsOwnScale() {
    Program program = withRow(columns(2, ColumnKind.CONTINUOUS, 0, FREE), -FREE, 1e-7, 2e-8, 3e-8);

    assertThat(breaches(program, 5.000001, 0)).isEmpty();
    assertThat(breaches(program, 5.001, 0)).hasSize(1);
  }

  @Test
  void aValueJustPastItsBoundIsMovedOntoItBeforeRowsAreTested() {
    Program below = withRow(columns(1, ColumnKind.CONTINUOUS, 0, 9), -FREE, -50, 1e9);
    Program off = withRow(columns(1, ColumnKind.SEMI_CONTINUOUS, 4, 9), 50, FREE, 1e9);
    Program stray = withRow(columns(2, ColumnKind.CONTINUOUS, 0, 9), 50, FREE, 1e9);
    stray.rules().add(new NamedRule(X, 0, new Sos(1, new int[] {0, 1}, new double[] {1, 2})));

    assertThat(breaches(below, -1e-7)).singleElement().asString().startsWith("row");
    assertThat(breaches(off, 1e-7)).singleElement().asString().startsWith("row");
    assertThat(breaches(stray, 1e-7, 5)).singleElement().asString().startsWith("row");
  }

  @Test
  void aLargeBoundForgivesOnlyItsLastDigits() {
    Program program = columns(1, ColumnKind.CONTINUOUS, 1.79e9, FREE);

    assertThat(breaches(program, 1.79e9 - 1)).isEmpty();
    assertThat(breaches(program, 1.79e9 - 60)).hasSize(1);
    assertThat(breaches(columns(1, ColumnKind.INTEGER, 1.79e9, FREE), 1.79e9 - 1)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aValueThatIsNoNumberNeverPasses(double value) {
    for (ColumnKind kind : ColumnKind.values()) {
      assertThat(breaches(columns(1, kind, -FREE, FREE), value)).hasSize(1);
    }
  }

  @Test
  void aSemiContinuousValueIsZeroOrWithinItsBounds() {
    assertThat(breaches(columns(4, ColumnKind.SEMI_CONTINUOUS, 4, 9), 0, 4, 3, 0.5))
        .containsExactly(
            "x[2] (x[2] = 0 or 4 <= x[2] <= 9) is off by 1",
            "x[3] (x[3] = 0 or 4 <= x[3] <= 9) is off by 0.5");
  }

  @Test
  void aCurveFailsOutsideItsLimitsAndOutsideItsDomain() {
    Rule rule = new Bounded(new Nonlinear(Nonlinear.Operator.LOG, List.of(x(0))), -FREE, 1);

    assertThat(breaches(rule, 2.7)).isEmpty();
    assertThat(breaches(rule, 2.8)).singleElement().asString().contains("log(x[0]) <= 1");
    assertThat(breaches(rule, -1)).hasSize(1);
    assertThat(breaches(rule, 0)).hasSize(1);
  }

  @Test
  void anIndicatorBindsOnlyAtItsValue() {
    Rule rule = new Indicator(0, false, x(1), 2, FREE);

    assertThat(breaches(rule, 1, 0)).isEmpty();
    assertThat(breaches(rule, 0, 0))
        .containsExactly("rule (if x[0] = 0 then x[1] >= 2) is off by 2");
  }

  @Test
  void anOrderedSetAllowsOneMemberOrTwoNeighbours() {
    int[] members = {0, 1, 2};
    double[] weights = {1, 2, 3};

    assertThat(breaches(new Sos(1, members, weights), 0, -4, 0)).isEmpty();
    assertThat(breaches(new Sos(1, members, weights), 0, -4, 1)).hasSize(1);
    assertThat(breaches(new Sos(2, members, weights), 0, -4, 1)).isEmpty();
    assertThat(breaches(new Sos(2, members, weights), 3, 0, 1)).hasSize(1);
  }

  @Test
  void allDifferentFindsARepeatAnywhere() {
    Rule rule = new AllDifferent(List.of(x(0), x(1), x(2)));

    assertThat(breaches(rule, 3, 1, 2)).isEmpty();
    assertThat(breaches(rule, 3, 1, 3)).hasSize(1);
  }

  @Test
  void aCircuitIsOneLoopThroughAllNodesThatDoNotOptOut() {
    Rule rule =
        new Circuit(
            4,
            new int[] {0, 1, 2, 3, 2, 3},
            new int[] {1, 0, 3, 2, 2, 3},
            new int[] {0, 1, 2, 3, 4, 5});

    assertThat(breaches(rule, 1, 1, 0, 0, 1, 1)).isEmpty();
    assertThat(breaches(rule, 1, 1, 1, 1, 0, 0)).hasSize(1);
    assertThat(breaches(rule, 1, 1, 0, 0, 1, 0)).hasSize(1);
  }

  @Test
  void spansMayTouchAndAnAbsentOneTakesNoRoom() {
    List<Span> spans =
        List.of(
            new Span(x(0), Linear.constant(10), ALWAYS),
            new Span(x(1), Linear.constant(2), ALWAYS),
            new Span(x(2), Linear.constant(2), 3));
    Rule alone = new NoOverlap(spans);
    Rule two =
        new Cumulative(spans, Collections.nCopies(3, Linear.constant(1)), Linear.constant(2));

    assertThat(breaches(alone, 0, 10, 4, 0)).isEmpty();
    assertThat(breaches(alone, 0, 10, 1, 1)).hasSize(1);
    assertThat(breaches(two, 0, 2, 4, 1)).isEmpty();
    assertThat(breaches(two, 0, 2, 3, 1)).hasSize(1);
  }

  @Test
  void divisionRoundsTowardZeroAndNeverByZero() {
    Rule division = new Division(x(0), x(1), x(2), false);
    Rule remainder = new Division(x(0), x(1), x(2), true);

    assertThat(breaches(division, -2, -7, 3)).isEmpty();
    assertThat(breaches(division, -3, -7, 3))
        .containsExactly("rule (x[0] = x[1] div x[2]) is off by 1");
    assertThat(breaches(remainder, -1, -7, 3)).isEmpty();
    assertThat(breaches(remainder, 2, -7, 3)).hasSize(1);
    assertThat(breaches(division, 0, 0, 0)).hasSize(1);
  }
}
