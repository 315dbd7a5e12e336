package io.solveq.solvers.internal.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import io.solveq.catalog.internal.files.CpSat;
import io.solveq.common.internal.Json;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.UploadedCpModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CpSatEnumerationTest {
  @BeforeAll
  static void loadTheSolver() {
    Loader.loadNativeLibraries();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"DUMMY_CONSTRAINT", "CONSTRAINT_NOT_SET"})
  void ourCheckAcceptsExactlyThePointsThatCpSatEnumerates(ConstraintProto.ConstraintCase kind) {
    Random random = new Random(kind.getNumber());
    int accepted = 0;
    int refused = 0;
    for (int round = 0; round < 8; round++) {
      CpModelProto proto = RandomCpModels.of(kind, random);
      Program program =
          new CpSat()
              .read(List.of(InputFile.of("model.pb", proto.toByteArray())))
              .build("default", Json.MAPPER.createObjectNode(), line -> {})
              .program();
      var rule = (UploadedCpModel) program.rules().get(0).rule();
      List<List<Long>> points = points(proto);
      Set<List<Long>> ours =
          points.stream()
              .filter(
                  point ->
                      rule.broken().apply(point.stream().mapToDouble(v -> v).toArray()).isEmpty())
              .collect(Collectors.toSet());
      assertThat(ours).as(proto::toString).isEqualTo(enumerate(proto));
      accepted += ours.size();
      refused += points.size() - ours.size();
    }
    assertThat(List.of(accepted, refused)).as("points accepted and refused").doesNotContain(0);
  }

  private static List<List<Long>> points(CpModelProto proto) {
    List<List<Long>> points = List.of(List.of());
    for (var variable : proto.getVariablesList()) {
      List<List<Long>> longer = new ArrayList<>();
      for (long value = variable.getDomain(0); value <= variable.getDomain(1); value++) {
        for (List<Long> point : points) {
          longer.add(Stream.concat(point.stream(), Stream.of(value)).toList());
        }
      }
      points = longer;
    }
    return points;
  }

  private static Set<List<Long>> enumerate(CpModelProto proto) {
    CpModel model = new CpModel();
    model.getBuilder().mergeFrom(proto);
    CpSolver solver = new CpSolver();

    solver
        .getParameters()
        .setEnumerateAllSolutions(true)
        .setNumWorkers(1)
        .setCpModelPresolve(false);
    Set<List<Long>> found = new HashSet<>();
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                found.add(
                    IntStream.range(0, proto.getVariablesCount())
                        .mapToObj(this::solutionIntegerValue)
                        .toList());
              }
            });
    assertThat(status)
        .as(solver::getSolutionInfo)
        .isIn(CpSolverStatus.OPTIMAL, CpSolverStatus.INFEASIBLE);
    return found;
  }
}
