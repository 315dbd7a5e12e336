package io.solveq.solvers.internal.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run.Care;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IpmReferenceTest {
  private static final Path FOLDER = Path.of(System.getProperty("solveq.reference", "reference"));

  @BeforeEach
  void requireTheInstances() {
    assumeTrue(
        Files.isDirectory(FOLDER),
        "no reference instances in " + FOLDER + "; name their folder with -Dsolveq.reference");
  }

  @ParameterizedTest
  @CsvSource({
    "qp, .*",
    "faults, qp-.*",
    "infeasible, .*",
    "., mps/(afiro|adlittle|e226|forplan|boeing1|blend|25fv47|gas11|galenet|woodinfe)\\..*"
  })
  void publicInstancesEndAsPublished(String folder, String names) throws IOException {
    List<String[]> rows =
        Files.readAllLines(FOLDER.resolve(folder).resolve("manifest.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].matches(names))
            .toList();

    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      QpCase problem = QpCase.read(FOLDER.resolve(folder).resolve(row[0]));
      if (row[3].equals("optimal")) {
        // The published values have eight digits, and no more than eight decimals are right.
        double published = Double.parseDouble(row[4]);
        assertThat(problem.certifiedOptimum().value())
            .as(row[0])
            .isCloseTo(published, within(1e-8 + 1e-7 * Math.abs(published)));
      } else {
        assertThat(problem.solve(Care.NORMAL, new QpCase.Heard()).status())
            .as(row[0])
            .isEqualTo(Status.NO_OPTIMUM);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"adlittle", "e226", "forplan", "boeing1", "blend"})
  void aLinearProgramWithSquaresAddedIsSolvedAndProven(String name) throws IOException {
    QpCase linear = QpCase.read(FOLDER.resolve("mps/" + name + ".mps.gz"));

    for (int seed = 0; seed < 3; seed++) {
      QpFamily.withSquares(linear, seed).certifiedOptimum();
    }
  }
}
