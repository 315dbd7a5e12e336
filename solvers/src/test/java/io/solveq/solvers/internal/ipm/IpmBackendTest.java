package io.solveq.solvers.internal.ipm;

import static io.solveq.solvers.internal.ipm.QpSketch.FREE;
import static io.solveq.solvers.internal.ipm.QpSketch.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.solveq.common.Termination;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run.Care;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.backend.Unsupported;
import io.solveq.solvers.internal.ipm.QpCase.Heard;
import io.solveq.solvers.internal.ipm.QpCase.Optimum;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IpmBackendTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 1e-9, -1e9})
  void aDualIsTheChangeOfTheObjectivePerUnitOfTheLimit(double factor) {
    QpSketch qp = new QpSketch().columns(2, 0, FREE).columns(1, 0.1, 5).columns(1, 2, 2);
    qp.square(1, terms(0, 1), 0).square(1, terms(1, 1), 7).square(1, terms(2, 1, 3, 1), 0);
    qp.row(5, terms(0, 1, 3, 1), FREE).row(1, terms(1, 2), 8).row(-FREE, terms(0, 1, 2, 1), 100);
    qp.row(-FREE, terms(0, 1), FREE).row(0, terms(), 0);

    Optimum optimum = qp.optimize(factor).certifiedOptimum();

    assertThat(optimum.values()).containsExactly(3, 4, 0.1, 2);
    assertThat(optimum.duals())
        .containsExactly(
            new double[] {6 * factor, -3 * factor, 0, 0, 0}, within(1e-14 * Math.abs(factor)));
  }

  @Test
  void aValueSitsExactlyOnABoundThatHasNoPrice() {
    QpSketch qp = new QpSketch().columns(2, 0, FREE).row(-FREE, terms(0, 1, 1, 1), 9);
    qp.square(1, terms(0, 1), 0).square(1, terms(1, 1, 0, 1), 3);

    assertThat(qp.minimize().certifiedOptimum().values()).containsExactly(0, 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e15, 1e19})
  void aHugeBoundIsReachedWhenTheOptimumLiesThere(double bound) {
    QpSketch qp = new QpSketch().columns(2, 0, bound).row(1, terms(0, 1, 1, -1), FREE);
    qp.cost(terms(0, -1)).square(1, terms(1, 1), 2);

    assertThat(qp.minimize().certifiedOptimum().values()[0]).isEqualTo(bound);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-12, 1e-18})
  void aFaintCurvatureIsNotTakenForNone(double weight) {
    QpSketch qp = new QpSketch().columns(2, 0, FREE).row(1, terms(0, 1, 1, -1), FREE);
    qp.cost(terms(0, -1, 1, 1)).square(weight, terms(0, 1), 0).square(1, terms(1, 1), 0);

    assertThat(qp.minimize().certifiedOptimum().value())
        .isCloseTo(-0.25 / weight, withinPercentage(1e-7));
  }

  @Test
  void degenerateAndBadlyScaledProgramsReachTheirPlantedOptimum() {
    for (int seed = 0; seed < 2000; seed++) {
      PlantedQp planted = PlantedQp.of(seed);

      assertThat(planted.problem().certifiedOptimum().value())
          .as("seed %d", seed)
          .isCloseTo(planted.optimum(), within(1e-7 * planted.unit()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyCareProvesTheOptimumOfADifficultStructure(QpFamily family) {
    for (Care care : Care.values()) {
      family.of(300, 1).certifiedOptimum(care);
    }
  }

  @Test
  void aRunThatJamsFarFromHugeDualsStartsAgain() {
    QpFamily.CONVEX_FIT.of(10_000, 7919).certifiedOptimum();
  }

  static Stream<QpSketch> programsWithoutOptimum() {
    return Stream.of(
        new QpSketch().columns(1, 2, 1),
        new QpSketch().columns(1, 0, 1).row(1, terms(0, 0), 2),
        new QpSketch().columns(1, 0, FREE).cost(terms(0, -1)),
        new QpSketch().columns(2, 0, 1).row(2.001, terms(0, 1, 1, 1), FREE),
        new QpSketch()
            .columns(2, -FREE, FREE)
            .row(1, terms(0, 1, 1, 1), 1)
            .row(3, terms(0, 2, 1, 2), 3),
        new QpSketch().columns(2, 0, FREE).square(1, terms(0, 1, 1, -1), 0).cost(terms(0, -1)),
        new QpSketch().columns(2, -FREE, FREE).row(1, terms(0, 1, 1, 1), 1).cost(terms(0, 1)));
  }

  @ParameterizedTest
  @MethodSource("programsWithoutOptimum")
  void anInfeasibleOrUnboundedProgramHasNoOptimum(QpSketch qp) {
    Heard heard = new Heard();

    assertThat(qp.minimize().solve(Care.NORMAL, heard).status()).isEqualTo(Status.NO_OPTIMUM);
    assertThat(heard.log.toString().lines()).hasSizeLessThan(20);
    assertThat(heard.bound).isNaN();
  }

  @Test
  void integersAndNonconvexObjectivesAreRefused() {
    QpCase whole = new QpSketch().columns(1, 0, 1).minimize();
    whole.program().columns().setKind(0, ColumnKind.INTEGER);
    QpCase concave = new QpSketch().columns(1, 0, 1).square(-1, terms(0, 1), 0).minimize();

    assertThatThrownBy(whole::certifiedOptimum)
        .isInstanceOf(Unsupported.class)
        .hasMessage("it has integer variables");
    assertThatThrownBy(concave::certifiedOptimum)
        .isInstanceOf(Unsupported.class)
        .hasMessageContaining("convex");
  }

  @Test
  void aStopEndsTheFirstFactorization() {
    StopSignal stop = StopSignal.after(600);
    Heard heard =
        new Heard() {
          @Override
          public void log(String text) {
            super.log(text);
            if (text.contains("entries in the factor")) {
              stop.raise(Termination.TIME_LIMIT);
            }
          }
        };

    Outcome outcome =
        QpFamily.SCATTERED.of(1000, 1).solve(QpCase.run("{}", Care.NORMAL, stop, heard));

    assertThat(outcome.status()).isEqualTo(Status.STOPPED);
    assertThat(heard.log.toString()).hasLineCount(2);
  }

  @Test
  void theIterationLimitStopsTheRunWithItsBestFeasiblePoint() {
    QpSketch qp = new QpSketch().columns(2, 0, 5).row(1, terms(0, 1, 1, 1), FREE);
    QpCase problem = qp.square(1, terms(0, 1, 1, 2), 0).minimize();
    Heard heard = new Heard();
    String options = "{\"solver_parameters\": {\"iteration_limit\": 3}}";

    Outcome outcome = problem.solve(QpCase.run(options, Care.NORMAL, StopSignal.after(600), heard));

    assertThat(outcome.status()).isEqualTo(Status.STOPPED);
    assertThat(heard.log.toString()).hasLineCount(2 + 3);
    assertThat(Checker.check(problem.program(), heard.values, Tolerances.DEFAULT, 1000).feasible())
        .isTrue();
  }

  @Test
  void aFactorThatDoesNotFitIsAFailureWithAReason() {
    QpCase problem = QpFamily.SCATTERED.of(2000, 1);

    Outcome outcome =
        new IpmSearch(problem.program(), problem.objective())
            .run(QpCase.run("{}", Care.NORMAL, StopSignal.after(600), new Heard()), 1 << 20);

    assertThat(outcome.status()).isEqualTo(Status.FAILED);
    assertThat(outcome.detail()).contains("more than the 1 MB of memory");
  }
}
