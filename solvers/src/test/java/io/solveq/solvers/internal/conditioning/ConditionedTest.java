package io.solveq.solvers.internal.conditioning;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Sum;
import org.junit.jupiter.api.Test;

class ConditionedTest {
  /** Minimize x + y with x - z >= limit and z = 300 b, all at most 1000. */
  private static Formula conditionedCosts(double limit, double[] known) {
    Program program = new Program();
    for (int c = 0; c < 3; c++) {
      program.columns().add(Names.single("x" + c), 0, ColumnKind.CONTINUOUS, 0, 1000);
    }
    program.columns().add(Names.single("b"), 0, ColumnKind.INTEGER, 0, 1);
    program
        .rows()
        .add(
            Names.single("cover"),
            0,
            new Sum().term(0, 1).term(2, -1).linear(),
            limit,
            Programs.INFINITY);
    program.rows().add(Names.single("lot"), 0, new Sum().term(2, 1).term(3, -300).linear(), 0, 0);
    NamedObjective cost =
        new NamedObjective("cost", Direction.MINIMIZE, new Sum().term(0, 1).term(1, 1).linear());
    return new Conditioned(
            program, cost, new Conditioned.Recipe(known, false, Conditioned.Dropping.ALL, false))
        .rescaling
        .objective()
        .formula();
  }

  @Test
  void aLimitThatIsRoundingErrorDoesNotSetTheUnits() {
    assertThat(((Linear) conditionedCosts(-1.1e-13, null)).coefficients()).containsExactly(1, 1);
  }

  @Test
  void norDoesAKnownSolutionThatLeansOnTheTolerance() {
    double[] known = {300 - 1e-7, 0, 300, 1};

    assertThat(((Linear) conditionedCosts(0, known)).coefficients()).containsExactly(1, 1);
  }
}
