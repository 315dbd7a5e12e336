package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.solvers.hunt.Truth.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OracleTest {
  /** An LP file on one line, with semicolons for line breaks. */
  static HuntModel model(String text) {
    return LpParser.parse(text.replaceAll(" *; *", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      optimal 36 | Maximize 3 x + 5 y; Subject To; x <= 4; 2 y <= 12; 3 x + 2 y <= 18
      optimal -3 | Minimize x; Subject To; x >= -3; x >= -7; Bounds; -5 <= x <= -1
      optimal 2 | Minimize x + y; Subject To; 0.1 x + 0.2 y = 0.3; Binaries; x y
      infeasible | Minimize x; Subject To; x >= 1.00000000000000000001; x <= 1
      infeasible | Minimize x; Subject To; Bounds; 0.2 <= x <= 0.8; Generals; x
      infeasible | Maximize z; Subject To; 2 x = 1; Generals; x
      unbounded | Maximize x; Subject To; 2 x - 3 y = 1; Generals; x y
      unknown | Minimize x; Subject To; 2 x - 2 y = 1; Generals; x y
      optimal 7 | Maximize x; Subject To; b = 1 -> x <= 7; b = 0 -> x <= 2; Binaries; b
      optimal 3 | Minimize x; Subject To; x >= 1; Bounds; 3 <= x <= 9; Semi-continuous; x
      optimal 0 | Minimize x; Subject To; Bounds; 3 <= x <= 9; Semi-continuous; x
      optimal -1 | Minimize - 2 x + [ 2 x ^ 2 + 4 x * y + 2 y ^ 2 ] / 2; Subject To
      unbounded | Minimize - x + [ x ^ 2 - 2 x * y + y ^ 2 ] / 2; Subject To
      optimal 0.5 | Maximize - x + [ - x ^ 2 ] / 2; Subject To; Bounds; x free
      """)
  void modelsThatCanBeWorkedOnPaperGetTheirEnding(String truth, String text) {
    assertThat(Oracle.solve(model(text))).hasToString(truth);
  }

  @Test
  void theReferenceFaultsGetTheirKnownValues() throws Exception {
    Path faults = Path.of(System.getProperty("solveq.reference", ""), "faults");
    assumeTrue(Files.isDirectory(faults), "needs the reference instances");
    // These are about spelling, or feasible only within the tolerance.
    String others = "(pulp-|product-|thirds).*";
    List<String[]> rows =
        Files.readAllLines(faults.resolve("manifest.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> row[0].endsWith(".lp") && !row[0].matches(others))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Truth truth = Oracle.solve(LpParser.parse(Files.readString(faults.resolve(row[0]))));
      assertThat(truth.objective().doubleValue())
          .as(row[0])
          .isCloseTo(Double.parseDouble(row[4]), withinPercentage(1e-4));
    }
  }

  @Test
  void theTwoExactMethodsAgreeOnLinearRelaxations() {
    for (int number = 0; number < 200; number++) {
      HuntModel model = Generator.judged(2, number).model();
      ExactProgram program =
          ExactProgram.of(
              new HuntModel(model.maximize(), model.variables(), List.of(), model.rows()));
      Simplex simplex = new Simplex(program);
      boolean solved = simplex.findFeasible(program.bounds()) && simplex.minimize();
      assertThat(new CrissCross(program, program.bounds()).minimize().map(program::objective))
          .as(LpPrinter.print(model))
          .isEqualTo(solved ? Optional.of(program.objective(simplex.point())) : Optional.empty());
    }
  }

  @Test
  void everyOptimumIsFeasibleAndHasItsObjective() {
    IntStream.range(0, 300)
        .mapToObj(number -> Generator.judged(3, number))
        .filter(judge -> judge.truth().status() == Status.OPTIMAL)
        .forEach(
            judge -> {
              Tolerance at = new Tolerance(judge.model(), judge.truth().point());
              assertThat(at.breach()).isEmpty();
              assertThat(
                      judge.model().objective(at.point()).subtract(judge.truth().objective()).abs())
                  .isLessThanOrEqualTo(at.objectiveNoise());
            });
  }
}
