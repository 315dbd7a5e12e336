package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.JobSolvers;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.proof.Ray;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The checks of certificates, given right and wrong suggestions. */
class CertificateTest {
  private static final StopSignal NO_STOP = StopSignal.after(600);

  private static NamedObjective goal(Program program) {
    return program.stages().get(0).objective();
  }

  private static Probes trials(Program program) {
    return new Probes(new JobSolvers(Trip.BACKENDS, List.of()), Trip.job(program, "{}").options());
  }

  @Test
  void noMultipliersProveMoreThanTheOptimumAndTheRightOnesProveIt() {
    Program program = Samples.workshop(Direction.MAXIMIZE);
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double[] point = random.doubles(3, -10, 10).toArray();
      double[] duals = random.doubles(3, -1, 3).toArray();
      assertThat(DualBound.of(program, goal(program), point, duals).bound())
          .isGreaterThanOrEqualTo(36);
    }
    assertThat(
            DualBound.of(program, goal(program), new double[3], new double[] {0, 1.5, 1}).bound())
        .isEqualTo(36);
  }

  @Test
  void aTinyCostIsNotTakenForZero() {
    Sketch s = new Sketch();
    s.real("x", 0, FREE);
    s.real("z", 0, 1);
    Program program =
        s.row("all", -FREE, sum(1, 1), 1e11).optimize("gain", Direction.MAXIMIZE, sum(5e-10, 1));

    assertThat(DualBound.of(program, goal(program), new double[] {0, 1}, new double[1]).bound())
        .isCloseTo(51, within(1e-6));
  }

  @Test
  void aConvexObjectiveIsBoundedByItsTangentAtAnyPoint() {
    Sketch s = new Sketch();
    s.real("x", -5, 5);
    s.real("y", -5, 5);
    // (x + 2 y)^2 - 2 x, whose least value is -10, at x = 5 and y = -2.5
    Program program =
        s.optimize(
            "f",
            Direction.MINIMIZE,
            new Quadratic(
                sum(-2), new int[] {0, 0, 1}, new int[] {0, 1, 1}, new double[] {1, 4, 4}));
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double[] point = random.doubles(2, -9, 9).toArray();
      assertThat(DualBound.of(program, goal(program), point, new double[0]).bound())
          .isLessThanOrEqualTo(-10);
    }
    assertThat(DualBound.of(program, goal(program), new double[] {5, -2.5}, new double[0]).bound())
        .isEqualTo(-10);
  }

  @Test
  void hugeMultipliersThatCancelCannotHideACost() {
    Sketch s = new Sketch();
    s.real("x", 0, FREE);
    s.real("y", 0, FREE);
    s.row("same", 0, sum(1, -1), 0).row("again", 0, sum(1, -1), 0);
    Program unbounded = s.optimize("x", Direction.MAXIMIZE, sum(1));

    assertThat(
            DualBound.of(unbounded, goal(unbounded), new double[2], new double[] {1e13, -1e13})
                .bound())
        .isInfinite();
  }

  @Test
  void roundingInTheDataIsNoProofOfInfeasibility() {
    Sketch s = new Sketch();
    s.real("x", 0.1, 0.1);
    s.real("y", 0.2, 0.2);
    Program program = s.row("sum", -FREE, sum(1, 1), 0.3).program;
    double[] point = {0.1, 0.2};

    assertThat(DualBound.provesInfeasible(program, point, new double[] {-1})).isFalse();
    program.rows().setBounds(0, -FREE, 0.2999999);
    assertThat(DualBound.provesInfeasible(program, point, new double[] {-1})).isTrue();
    assertThat(DualBound.provesInfeasible(program, point, new double[] {1})).isFalse();
  }

  @Test
  void rowsThatAreOnlyNearlyParallelHaveNeitherAFarkasRayNorARunaway() {
    Sketch s = new Sketch();
    s.real("x", 0, FREE);
    s.real("y", 0, FREE);
    s.row("under", -FREE, sum(1, -1), 1).row("over", -FREE, sum(-0.999999999, 1), 0);
    Program closing = s.optimize("far", Direction.MAXIMIZE, sum(1));
    Sketch t = new Sketch();
    t.real("x", 0, FREE);
    t.real("y", 0, FREE);
    t.row("under", 1, sum(1, -1), FREE).row("over", 0, sum(-0.999999999, 1), FREE);

    assertThat(Ray.find(closing, goal(closing), new double[2], trials(closing), NO_STOP)).isEmpty();
    assertThat(DualBound.provesInfeasible(t.program, new double[2], new double[] {1, 1})).isFalse();
  }

  @Test
  void aRayKeepsTheIndicatorsThatAreOnAtItsSolution() {
    Sketch s = new Sketch();
    s.real("x", 0, FREE);
    s.whole("capped", 0, 1);
    Program program =
        s.rule("cap", new Indicator(1, true, sum(1), -FREE, 5))
            .optimize("x", Direction.MAXIMIZE, sum(1));

    assertThat(Ray.find(program, goal(program), new double[] {0, 1}, trials(program), NO_STOP))
        .isEmpty();
    assertThat(
            Ray.find(program, goal(program), new double[] {0, 0}, trials(program), NO_STOP)
                .orElseThrow())
        .containsExactly(1, 0);
  }
}
