package io.solveq.program.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgramFingerprintTest {
  private static Program program(List<String> order, double cost) {
    Program program = new Program();
    order.forEach(name -> program.columns().add(Names.single(name), 0, ColumnKind.INTEGER, 0, 9));
    Sum total = new Sum();
    for (String name : order) {
      int column = order.indexOf(name);
      total.term(column, name.equals("x") ? cost : 1);
      program.rows().add(Names.single("most_" + name), 0, Linear.column(column), 0, name.charAt(0));
    }
    program.addRule(
        Names.single("apart"),
        0,
        new AllDifferent(IntStream.range(0, 3).mapToObj(Linear::column).toList()));
    program
        .stages()
        .add(new Stage(new NamedObjective("cost", Direction.MINIMIZE, total.linear()), 1));
    return program;
  }

  private static Program program() {
    return program(List.of("x", "y", "z"), 0.3);
  }

  @Test
  void itsRecipeNeverChanges() {
    assertThat(ProgramFingerprint.of(program())).isEqualTo("ee74047d7349335e");
  }

  @Test
  void orderAndRoundingErrorDoNotCount() {
    assertThat(ProgramFingerprint.of(program(List.of("z", "x", "y"), 0.1 + 0.2)))
        .isEqualTo(ProgramFingerprint.of(program()));
  }

  @Test
  void eachChangeGivesAnother() {
    Linear x = Linear.column(0);
    Linear y = Linear.column(1);
    List<Rule> rules =
        List.of(
            new Bounded(new Nonlinear(Nonlinear.Operator.QUOTIENT, List.of(x, y)), 0, 1),
            new Bounded(new Nonlinear(Nonlinear.Operator.QUOTIENT, List.of(y, x)), 0, 1),
            new Bounded(new Quadratic(x, new int[] {0}, new int[] {1}, new double[] {1}), 0, 1),
            new Bounded(new Quadratic(x, new int[] {0}, new int[] {2}, new double[] {1}), 0, 1),
            new Indicator(2, true, x, 0, 1),
            new Indicator(2, false, x, 0, 1),
            new Sos(2, new int[] {0, 1, 2}, new double[] {1, 2, 3}),
            new Sos(2, new int[] {1, 0, 2}, new double[] {1, 2, 3}),
            new Circuit(3, new int[] {0, 1, 2}, new int[] {1, 2, 0}, new int[] {0, 1, 2}),
            new Circuit(3, new int[] {0, 1, 2}, new int[] {2, 0, 1}, new int[] {0, 1, 2}),
            new NoOverlap(List.of(new Span(x, y, 2))),
            new NoOverlap(List.of(new Span(y, x, 2))),
            new Cumulative(List.of(new Span(x, y, 2)), List.of(x), y),
            new Division(x, y, x, true),
            new Division(x, y, x, false));
    List<Consumer<Program>> changes =
        new ArrayList<>(
            List.of(
                program -> {},
                program -> program.columns().setBounds(0, 0, 8),
                program -> program.columns().setKind(0, ColumnKind.CONTINUOUS),
                program -> program.rows().setBounds(0, 1, 'x'),
                program -> program.expressions().put("twice", x),
                program ->
                    program
                        .stages()
                        .set(0, program(List.of("x", "y", "z"), 0.300001).stages().get(0)),
                program -> program.stages().add(program.stages().get(0))));
    rules.forEach(rule -> changes.add(program -> program.addRule(Names.single("more"), 0, rule)));

    assertThat(changes)
        .map(
            change -> {
              Program program = program();
              change.accept(program);
              return ProgramFingerprint.of(program);
            })
        .doesNotHaveDuplicates();
  }
}
