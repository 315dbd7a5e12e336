package io.solveq.api.internal.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Benchmark;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Study;
import io.solveq.common.StudyResult;
import io.solveq.common.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ScoringTest {
  private final List<StudyResult> results = new ArrayList<>();

  /** Each cell is an objective, or how a job with no solution stands. The later is the slower. */
  private void row(String goal, Object... cells) {
    String past = UUID.randomUUID().toString();
    for (int place = 0; place < cells.length; place++) {
      ObjectNode json =
          Json.MAPPER.createObjectNode().put("job_id", past).put("solve_time", place + 1);
      json.putObject("settings").put("contender", "c" + place).put("job", past).put("job_name", "");
      json.put("objective_name", goal.split("/")[place % goal.split("/").length]);
      json.put("sense", goal.equals("value") ? "maximize" : "minimize").put("state", "succeeded");
      ObjectNode named = json.putObject("objectives");
      if (cells[place] instanceof Number value) {
        json.put("objective", value.doubleValue()).put("termination", "optimal");
        named.put("value", value.doubleValue());
      } else if (cells[place].equals("running")) {
        json.put("state", "running");
      } else {
        json.put("termination", (String) cells[place]);
        json.put(
            "state",
            Map.of("error", "failed", "canceled", "canceled")
                .getOrDefault(cells[place], "succeeded"));
      }
      results.add(Json.MAPPER.convertValue(json, StudyResult.class));
    }
  }

  private static List<String> verdicts(Benchmark benchmark) {
    return benchmark.rows().stream()
        .map(
            row ->
                row.outcomes().stream()
                    .map(one -> String.valueOf(one.verdict()))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void theBestObjectiveWinsInItsOwnSenseAndNoSolutionLoses() {
    row("cost", 100, 80);
    row("value", 100, 80);
    row("cost", -5, -5.000000001);
    row("cost", "error", 3);
    row("cost", "infeasible", "infeasible");
    Benchmark benchmark = Scoring.of(results, List.of());

    assertThat(verdicts(benchmark))
        .containsExactly("loss win", "win loss", "tie tie", "loss win", "tie tie");
    Benchmark.Contender first = benchmark.contenders().get(0);
    assertThat(first)
        .isEqualTo(new Benchmark.Contender("c0", 1, 2, 2, 3, 3, 1, first.meanDistance(), 5, 3));
    assertThat(first.meanDistance()).isCloseTo(0.2 / 3, within(1e-9));
  }

  @Test
  void whatCannotBeComparedIsUndecidedAndSaysWhy() {
    row("cost/time", 1, 2);
    row("cost", "infeasible", 2);
    row("cost", "canceled", 2);
    row("cost", "time_limit", "error");
    row("cost", "running", 2);
    Benchmark benchmark = Scoring.of(results, List.of());

    assertThat(verdicts(benchmark)).containsOnly("null null");
    assertThat(benchmark.rows().subList(0, 4))
        .map(Benchmark.Row::note)
        .doesNotContainNull()
        .doesNotHaveDuplicates();
    assertThat(benchmark.contenders())
        .allMatch(each -> each.wins() + each.ties() + each.losses() == 0);
  }

  @Test
  void aNamedObjectiveIsComparedWhateverEachOptimized() {
    row("cost/time", 1, 2);

    assertThat(
            verdicts(
                Scoring.of(
                    results, List.of(new Study.Objective("value", ObjectiveSense.MAXIMIZE)))))
        .containsExactly("loss win");
  }
}
