package io.solveq.e2e.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.util.Domain;
import io.solveq.common.Job;
import io.solveq.common.ObjectiveSense;
import io.solveq.e2e.support.Http;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CpSatFilesTest {
  @BeforeAll
  static void loadTheSolver() {
    Loader.loadNativeLibraries();
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.pb", "model.pb.txt"})
  void whatOrToolsExportsIsSolvedAndChecked(String name, @TempDir Path folder) {
    CpModel model = new CpModel();
    IntVar x = model.newIntVarFromDomain(Domain.fromValues(new long[] {1, 3, 8}), "x");
    IntVar y = model.newIntVar(0, 8, "y");
    model.addAllDifferent(List.of(x, y));
    model.addLessOrEqual(LinearExpr.sum(new IntVar[] {x, y}), 10);
    model.maximize(LinearExpr.newBuilder().addTerm(x, 2).addTerm(y, 3).add(100));
    assertThat(model.exportToFile(folder.resolve(name).toString())).isTrue();

    Job job = Solves.http().solve(null, Http.Upload.of(folder.resolve(name)));
    Solves.assertOptimum(job, 127);
    assertThat(job.sense()).isEqualTo(ObjectiveSense.MAXIMIZE);
    assertThat(
            Solves.http()
                .get("/v1/jobs/" + job.id() + "/solution")
                .json()
                .at("/solution/values")
                .toString())
        .isEqualTo("{\"x\":3,\"y\":7}");
  }
}
