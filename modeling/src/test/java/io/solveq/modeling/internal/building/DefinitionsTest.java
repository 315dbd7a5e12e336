package io.solveq.modeling.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Fragment.Fit;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Point;
import io.solveq.modeling.Var;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefinitionsTest extends Workbench {
  private final Var x = f.integer("x").bounded(-2, 5);
  private final Var y = f.integer("y").bounded(1, 3);

  @Test
  void fragmentsTakeTightBoundsFromTheirOperands() {
    List<Point> hill = List.of(new Point(-9, -90), new Point(0, 9), new Point(9, 0));
    List<Fragment> fragments =
        List.of(
            Fragment.max(List.of(x, y), Fit.EXACT),
            Fragment.min(List.of(x, y), Fit.EXACT),
            Fragment.magnitude(x.minus(4), Fit.EXACT),
            Fragment.derived(x.times(y)),
            Fragment.product(f.binary("on"), y),
            Fragment.piecewise(x, hill, Fit.EXACT),
            Fragment.quotient(x, y),
            Fragment.remainder(x, y));

    assertThat(f.each("r", List.of(0, 1, 2, 3, 4, 5, 6, 7), fragments::get).all())
        .extracting(result -> (long) result.lowerBound() + ".." + (long) result.upperBound())
        .containsExactly("1..5", "-2..3", "0..6", "-6..15", "0..3", "-13..9", "-2..5", "-2..2");
  }

  @Test
  void theConvexSideOfAFragmentAddsNoBinaries() {
    List<Point> bowl = List.of(new Point(-2, 4), new Point(0, 0), new Point(5, 10));
    f.add("bowl", Fragment.piecewise(x, bowl, Fit.AT_LEAST));
    f.add("size", Fragment.magnitude(x, Fit.AT_LEAST));

    assertThat(draft.finish().columns().size()).isEqualTo(4);
  }

  @Test
  void aFragmentThatNeedsBoundsSaysWhichAreMissing() {
    Var amount = f.continuous("amount");

    assertThatThrownBy(() -> f.add("open", Fragment.activation(amount)))
        .hasMessageStartingWith(
            "open needs finite bounds on amount, which ranges from 0 to infinity");
  }

  @Test
  void boundsCannotWidenUnderAFragmentThatUsedThem() {
    f.add("open", Fragment.activation(y));

    assertThatThrownBy(() -> y.bounded(1, 30)).hasMessageContaining("y cannot widen");
    assertThat(y.bounded(1, 2).upperBound()).isEqualTo(2);
  }

  static Fragment excess(Expr amount, double limit) {
    return f -> {
      Var over = f.continuous(Fragment.RESULT).computedBy(v -> Math.max(0, v.of(amount) - limit));
      f.constraint("covers", over.ge(amount.minus(limit)));
      return over;
    };
  }

  @Test
  void anAuthorsFragmentUsedTwiceHasNoClashOfNames() {
    f.add("x_over", excess(x, 1));
    f.add("y_over", excess(y, 1));

    assertThat(constraints())
        .containsExactly("x_over.covers: x_over - x >= -1", "y_over.covers: y_over - y >= -1");
  }

  @Test
  void anObjectiveIsMeasuredFromTheDecisionsAndNotFromASlackHelper() {
    Var top = f.add("top", Fragment.max(List.of(x, y), Fit.AT_LEAST));
    f.define(GOAL, f.add("twice", Fragment.derived(top.times(2))));
    NamedObjective goal = draft.finish().objectives().get("goal");
    double[] slack = {0, 2, 5, 10};

    assertThat(goal.formula().evaluate(slack)).isEqualTo(10);
    assertThat(goal.measure().applyAsDouble(slack)).isEqualTo(4);
    assertThat(slack).containsExactly(0, 2, 5, 10);
  }

  @Test
  void aHintForEveryDecisionIsCompletedToAFeasiblePoint() {
    List<Point> zigzag =
        List.of(new Point(-2, 0), new Point(0, 4), new Point(2, 1), new Point(5, 7));
    Var height = f.add("height", Fragment.piecewise(x, zigzag, Fit.EXACT));
    f.add("least", Fragment.min(List.of(height, y), Fit.EXACT));
    f.hint(x, 1);
    f.hint(y, 3);
    Program program = draft.finish();
    double[] values = new double[program.columns().size()];
    Arrays.setAll(values, column -> program.hints().getOrDefault(column, Double.NaN));

    assertThat(Checker.check(program, values, Tolerances.DEFAULT, 1000).breaches()).isEmpty();
    assertThat(draft.values(values).of(height)).isEqualTo(2.5);
  }

  @Test
  void aLaterChoiceOfObjectiveReplacesAnEarlierOne() {
    Objective other = Objective.maximize("other", "");
    f.optimize(GOAL, x);
    f.optimize(other, y).keeping(0.9).then(GOAL);

    assertThat(draft.finish().stages())
        .extracting(stage -> stage.objective().name() + " " + stage.keep())
        .containsExactly("other 0.9", "goal 1.0");
  }

  @Test
  void aFamilyThatIsSwitchedOffLeavesNoTrace() {
    f.constraint("first", x.le(4));
    f.constraints("middle", List.of(1, 2), i -> i == 1 ? x.le(y) : x.pow(2).le(3));
    f.constraint("last", y.ge(2));
    f.switchOff("middle");

    assertThat(constraints()).containsExactly("first: x <= 4", "last: y >= 2");
    assertThat(log).contains("constraints middle[key]: switched off");
  }

  @Test
  void usingVariablesThatAreSwitchedOffNamesBoth() {
    f.constraint("order", x.le(y));
    f.switchOff("y");

    assertThatThrownBy(() -> f.switchOff("ordre")).hasMessageEndingWith("Did you mean \"order\"?");
    assertThatThrownBy(draft::finish)
        .hasMessageStartingWith(
            "The constraint order uses the variables y, which are switched off");
  }
}
