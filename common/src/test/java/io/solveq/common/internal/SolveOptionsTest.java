package io.solveq.common.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveOptionsTest {
  private static Options options(String json) {
    return Json.read(json.replace('\'', '"'), Options.class);
  }

  @Test
  void everyOptionOfARequestHasARule() {
    assertThat(Json.MAPPER.valueToTree(options("{}")).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(SolveOptions.rules().keySet());
  }

  @Test
  void theDefaultsAreThoseThatWereReleased() {
    assertThat(SolveOptions.withDefaults(options("{}")))
        .isEqualTo(
            options(
                """
                {'time_limit': 900, 'relative_gap': 1e-4, 'absolute_gap': 0, 'solver': 'auto', 'seed': 0,
                 'presolve': true, 'heuristics_only': false, 'feasibility_tolerance': 1e-6,
                 'integrality_tolerance': 1e-5, 'solver_parameters': {}, 'confirm': 'auto'}"""));
  }

  @Test
  void whatIsGivenComesBeforeTheDefaultsAndTheWorkersShare() {
    assertThat(
            SolveOptions.of(
                options("{'threads': 3, 'relative_gap': 0, 'presolve': false}"), 8, 2048))
        .extracting(
            SolveOptions::threads,
            SolveOptions::relativeGap,
            SolveOptions::presolve,
            SolveOptions::memoryLimitMb)
        .containsExactly(3, 0.0, false, 2048);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                    | false
          {'time_limit': 5, 'threads': 2}       | false
          {'solver': 'auto', 'presolve': true}  | false
          {'solver': 'glop'}                    | true
          {'heuristics_only': true}             | true
          """)
  void onlySomeOptionsNeedAFormulationToBeChecked(String given, boolean needed) {
    assertThat(SolveOptions.dependOnFormulation(options(given))).isEqualTo(needed);
  }

  @Test
  void aSideQuestionKeepsTheLimitsAndDropsWhatWouldEndItEarly() {
    Options asked =
        options(
            "{'time_limit': 5, 'seed': 7, 'objective_limit': 3, 'heuristics_only': true, 'solver': 'scip'}");

    assertThat(SolveOptions.of(asked, 2, 512).forSideQuestions())
        .isEqualTo(
            SolveOptions.of(options("{'time_limit': 5, 'seed': 7, 'confirm': 'never'}"), 2, 512));
  }
}
