package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.formats.internal.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes and queries are generic, so they must work on each bundled model's example. */
class EveryModelTest {
  static Stream<String> models() {
    return Trip.CATALOG.models().stream()
        .map(CatalogModel::name)
        .filter(name -> !name.equals(ScriptedModel.NAME));
  }

  private static JobSpec example(String model, String changes) throws IOException {
    InputFile file = Trip.CATALOG.find(model).orElseThrow().example();
    try (InputStream content = file.source().open()) {
      JobSpec.PipedFile piped = new JobSpec.PipedFile(file.name(), content.readAllBytes(), null);
      return Trip.job(model, piped, "{'time_limit': 30}", changes);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void itsSolutionPassesAsAPlanAndAnyFamilyCanBeOmittedOrRelaxed(String model) throws IOException {
    JobSpec plain = example(model, "[]");
    NamedValues best = Trip.solve(plain).answer().values();
    assertThat(Trip.of(new Command.CheckPlan(plain, best)).reply().get("violations")).isEmpty();

    Command.Selection all = new Command.Selection("listed", null, null, null, false, 0, 10_000);
    JsonNode constraints = Trip.of(new Command.ListConstraints(plain, best, null, all)).reply();
    for (String family : new TreeSet<>(constraints.findValuesAsText("family"))) {
      for (String kind : List.of("omit", "relax")) {
        JobSpec changed = example(model, "[{'" + kind + "': '" + family + "'}]");
        Report.Finished end = Trip.solve(changed).finished();
        // Without a fragment's own rows, its helper no longer tells the solver the true objective.
        boolean unprovable = family.contains(".") && end.termination() == Termination.SEARCH_ENDED;
        boolean refused =
            end.error() != null && end.error().contains("cannot be missed by an amount");
        if (!unprovable && !refused) {
          assertThat(end.termination())
              .as("%s %s: %s", kind, family, end)
              .isIn(Termination.OPTIMAL, Termination.GAP_LIMIT, Termination.UNBOUNDED);
        }
      }
    }
  }
}
