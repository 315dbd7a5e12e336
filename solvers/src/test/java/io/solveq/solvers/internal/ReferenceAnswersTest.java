package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.common.Proof;
import io.solveq.common.internal.pipe.JobSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public LPs and convex QPs, read where they lie: each gets its published answer, certified. */
class ReferenceAnswersTest {
  private static final Path FOLDER = Path.of(System.getProperty("solveq.reference", "absent"));

  @ParameterizedTest
  @ValueSource(strings = {"infeasible", "qp"})
  void everyRowGetsItsPublishedAnswerWithACertificate(String set) throws IOException {
    Path folder = FOLDER.resolve(set);
    assumeTrue(Files.isDirectory(folder), "the reference instances are not in " + folder);
    List<String> lines = Files.readAllLines(folder.resolve("manifest.tsv"));
    assertAll(
        lines.stream().skip(1).map(line -> () -> solvesAsPublished(folder, line.split("\t"))));
  }

  private static void solvesAsPublished(Path folder, String[] cells) {
    String name = cells[0];
    JobSpec.PipedFile file = new JobSpec.PipedFile(name, null, folder.resolve(name).toString());
    Trip trip = Trip.solve(Trip.job("mip", file, "{'time_limit': 60}", "[]"));

    assertThat(trip.termination()).as(name).hasToString(cells[3]);
    assertThat(trip.finished().evidence().proof()).as(name).isEqualTo(Proof.CERTIFIED);
    if (cells[4].isEmpty()) {
      assertThat(trip.finished().explanation().conflict()).as(name).isNotEmpty();
    } else {
      double value = Double.parseDouble(cells[4]);
      assertThat(trip.objective())
          .as(name)
          .isCloseTo(value, within(1e-6 * Math.abs(value) + 1e-12));
    }
  }
}
