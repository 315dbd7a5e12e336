package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Report;
import io.solveq.solvers.hunt.HuntVerdict.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static final Map<String, String> MODELS =
      Map.of(
          "plain", "Minimize x; Subject To; x >= 100",
          "tiny cost", "Maximize 1e-10 x; Subject To; x <= 5",
          "tiny row", "Maximize x; Subject To; 1e-8 x <= 1e-7",
          "big M", "Minimize x; Subject To; x - 1e9 y >= -999999993; y >= 1; Binaries; y",
          "bounded", "Maximize x; Subject To; Bounds; x <= 0.1",
          "whole", "Maximize x; Subject To; Bounds; x <= 2.9999999; Generals; x",
          "thirds", "Minimize x; Subject To; 0.333333333 x = 1; Generals; x",
          "endless", "Maximize x; Subject To; x >= 1",
          "near miss", "Maximize x; Subject To; y >= 1.0000001; y <= 1",
          "far miss", "Maximize x; Subject To; y >= 1.1; y <= 1");

  /** The solution has {@code y} at 1. */
  @ParameterizedTest
  @CsvSource({
    "plain, OPTIMAL, 100, 100, 100, RIGHT",
    "plain, OPTIMAL, 99.99991, 99.99991, , RIGHT",
    "plain, OPTIMAL, 99.9998, 99.9998, , WRONG_VERIFIED",
    "plain, OPTIMAL, 101, 100, , WRONG_VERIFIED",
    "plain, OPTIMAL, 100.001, 100.001, , WRONG_OPTIMAL",
    "plain, OPTIMAL, , , , WRONG_OPTIMAL",
    "plain, GAP_LIMIT, 100.001, 100.001, 100, RIGHT",
    "plain, GAP_LIMIT, 100.1, 100.1, , WRONG_GAP_LIMIT",
    "plain, TIME_LIMIT, 102, 102, 99, TIME_LIMIT",
    "plain, TIME_LIMIT, 102, 102, 101, WRONG_BOUND",
    "plain, INFEASIBLE, , , , WRONG_INFEASIBLE",
    "plain, UNBOUNDED, , , , WRONG_UNBOUNDED",
    "tiny cost, OPTIMAL, 4.99, 4.99e-10, , WRONG_OPTIMAL",
    "tiny row, OPTIMAL, 10.001, 10.001, , WRONG_VERIFIED",
    "big M, OPTIMAL, 6.999999, 6.999999, , RIGHT",
    "big M, OPTIMAL, 6.9999, 6.9999, , WRONG_VERIFIED",
    "bounded, OPTIMAL, 0.1, 0.1, , RIGHT",
    "bounded, OPTIMAL, 0.100000001, 0.100000001, , WRONG_VERIFIED",
    "whole, OPTIMAL, 2, 2, , RIGHT",
    "whole, OPTIMAL, 3, 3, , RIGHT",
    "whole, OPTIMAL, 2.000000001, 2.000000001, , WRONG_VERIFIED",
    "thirds, OPTIMAL, 3, 3, , RIGHT",
    "thirds, INFEASIBLE, , , , RIGHT",
    "endless, UNBOUNDED, , , , RIGHT",
    "endless, OPTIMAL, 1e20, 1e20, , WRONG_OPTIMAL",
    "near miss, UNBOUNDED, , , , RIGHT",
    "far miss, UNBOUNDED, , , , WRONG_UNBOUNDED"
  })
  void anAnswerIsRightOnlyBetweenTheExactOptimumAndTheTolerance(
      String model, Termination termination, Double x, Double objective, Double bound, Kind kind) {
    List<Response.Solution> solutions =
        x == null ? List.of() : List.of(new Response.Solution(objective, Map.of("x", x, "y", 1.0)));
    Response response = new Response(termination, null, solutions, bound, null, "");
    assertThat(Judge.of(OracleTest.model(MODELS.get(model))).verdict(response).kind())
        .isEqualTo(kind);
  }

  @Test
  void aWithdrawnBoundDoesNotCount() {
    Judge judge = Judge.of(OracleTest.model(MODELS.get("plain")));
    Transcript transcript = new Transcript();
    transcript.add(new Report.Bound(0, 101, "highs"));
    assertThat(judge.verdict(transcript.endedBy(Kind.HANG, "")).kind()).isEqualTo(Kind.WRONG_BOUND);
    transcript.add(new Report.BoundWithdrawn(0, ""));
    assertThat(judge.verdict(transcript.endedBy(Kind.HANG, "")).kind()).isEqualTo(Kind.HANG);
  }
}
