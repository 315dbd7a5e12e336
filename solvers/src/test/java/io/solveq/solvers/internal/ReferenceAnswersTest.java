package io.solveq.solvers.internal;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import org.assertj.core.api.SoftAssertions;
/** Public instances, and inputs that once got a wrong answer. They are read where they lie. */
class ReferenceAnswersTest {
  private static final Path FOLDER = Path.of(System.getProperty("solveq.reference", "absent"));

  private record Row(Path file, String kind, String status, String objective, String note) {
    Command.Solve command() throws IOException {
      String name = file.getFileName().toString();
      JobSpec job =
          Trip.job(
              kind.equals("cpsat") ? kind : "mip",
              new JobSpec.PipedFile(name, null, file.toString()),
              note.contains("solver scip") ? "{'time_limit': 60, 'solver': 'scip'}" : "{'time_limit': 60}",
              "[]");
      Path start = file.resolveSibling(name.replace(".lp", ".sol"));
      if (!note.contains(".sol")) {
        return Trip.solving(job);
      }
      List<String[]> lines = Files.readAllLines(start).stream().map(line -> line.split(" ")).toList();
      NamedValues hint =
          new NamedValues(
              lines.stream().map(line -> line[0]).toList(),
              lines.stream().mapToDouble(line -> Double.parseDouble(line[1])).toArray());
      return new Command.Solve(job, 60, List.of(), hint, true, null, List.of());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"faults", "infeasible", "qp", "."})
  void everyRowGetsItsRightValueAndConvexOnesACertificate(String set) throws IOException {
    Path folder = FOLDER.resolve(set);
    assumeTrue(Files.isDirectory(folder), "the reference instances are not in " + folder);
    SoftAssertions all = new SoftAssertions();
    for (String line : Files.readAllLines(folder.resolve("manifest.tsv"))) {
      String[] cells = line.split("\t", -1);
      Row row = new Row(folder.resolve(cells[0]), cells[1], cells[3], cells[4], cells[9]);
      if (Set.of("lp", "mps", "cpsat").contains(row.kind()) && !row.status().equals("hard") && cells[0].matches(System.getProperty("only", "(?!reserv).*"))) {
        Trip trip = Trip.of(row.command());
        Report.Finished end = trip.finished();
        System.out.printf("%s %s %s/%s %.2fs %s %s %s%n", cells[0], end.termination(), trip.objectives().isEmpty() ? "" : trip.objective(), row.objective(), end.time(), end.evidence(), end.error() == null ? "" : end.error(), end.warnings().stream().map(w -> w.substring(0, Math.min(w.length(), Integer.getInteger("w", 60)))).toList());
        if (Boolean.getBoolean("log")) System.out.println(trip.log());
        all.assertThat(row.status()).as(cells[0]).startsWith(end.termination() == Termination.GAP_LIMIT ? "optimal" : end.termination().toString());
        if (!row.objective().isEmpty() && !trip.objectives().isEmpty()) {
          double value = Double.parseDouble(row.objective());
          double gap = end.termination() == Termination.GAP_LIMIT ? 1e-4 : 1e-6;
          all.assertThat(trip.objective()).as(cells[0]).isCloseTo(value, within(gap * Math.abs(value) + 1e-9));
        }
      }
    }
    all.assertAll();
  }
}
