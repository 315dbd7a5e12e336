package io.solveq.models.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.input.BadInput;
import io.solveq.modeling.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
  private static TsplibProblem read(String text) {
    return Tsplib.read(new Sent(text.replace('/', '\n')));
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/samples", name));
  }

  private record Sent(String text) implements TextFile {
    @Override
    public String name() {
      return "instance";
    }

    @Override
    public RuntimeException fault(int line, int column, String detail) {
      return BadInput.invalid("", detail);
    }

    @Override
    public <T extends Record> T validated(T instance) {
      return instance;
    }

    @Override
    public void warn(String detail) {}
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String weights) {
    TsplibProblem problem =
        read(
            "DIMENSION: 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: "
                + layout
                + "/EDGE_WEIGHT_SECTION/"
                + weights
                + "/EOF");
    for (int a = 1; a <= 4; a++) {
      for (int b = a + 1; b <= 4; b++) {
        assertThat(List.of(problem.cost(a - 1, b - 1), problem.cost(b - 1, a - 1)))
            .containsOnly(10.0 * a + b);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1 1, 1",
    "CEIL_2D, 0 0, 1 1, 2",
    "MAN_2D, 0 0, 1.3 1.3, 3",
    "MAX_2D, 0 0, 1.3 2.5, 3",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_3D, 0 0 0, 2 3 6, 11",
    "MAX_3D, 0 0 0, 2 3 6, 6",
    "ATT, 0 0, 10 0, 4",
    "GEO, 0 0, 0 1.30, 167",
    "XRAY1, 1 0 0, 359 1 1, 200",
    "XRAY2, 0 0 0, 5 3 1, 400"
  })
  void everyWeightTypeRoundsAsPublished(String type, String first, String second, double cost) {
    String text =
        "DIMENSION: 2/EDGE_WEIGHT_TYPE: "
            + type
            + "/NODE_COORD_SECTION/1 "
            + first
            + "/2 "
            + second
            + "/EOF";
    assertThat(read(text).cost(0, 1)).isEqualTo(cost);
  }

  @Test
  void anAsymmetricMatrixIsReadByRows() throws IOException {
    TsplibProblem problem = read(sample("tsplib/matrix.atsp"));
    assertThat(List.of(problem.cost(0, 1), problem.cost(1, 0))).containsExactly(1.0, 3.0);
  }

  @Test
  void listedAndFixedEdgesAreKept() throws IOException {
    TsplibProblem problem = read(sample("tsplib/points.tsp"));
    assertThat(List.of(problem.hasRoad(2, 0), problem.hasRoad(1, 2))).containsExactly(true, false);
    assertThat(problem.fixedEdges).containsExactly(List.of(0, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "matrix.atsp, ATSP, TSP, write TYPE: ATSP",
    "matrix.atsp, ATSP, CVRP, is not supported",
    "matrix.atsp, DIMENSION: 3, DIMENSION: 2, check DIMENSION",
    "matrix.atsp, DIMENSION: 3, DIMENSION: 4, stands where a weight belongs",
    "matrix.atsp, DIMENSION: 3, DIMENSION: 900, too short",
    "points.tsp, 2 3 4, 1 3 4, appears twice",
    "points.tsp, 2 3 4, 2 3 4 5, follows the 2 coordinates"
  })
  void aFileThatContradictsItselfIsRefused(String sample, String from, String to, String message) {
    assertThatThrownBy(() -> read(sample("tsplib/" + sample).replace(from, to)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
