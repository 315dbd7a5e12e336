package io.solveq.models.hiking;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.modeling.testing.ModelTester;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouteTest {
  private final ModelTester<TrailMap, Route, Hiking.Hike> hiking =
      ModelTester.of(
          new Hiking(),
          new TrailMap(
              "a",
              "c",
              Stream.of("ab", "bc", "ac", "bd", "db")
                  .map(ends -> new TrailMap.Trail(ends.substring(0, 1), ends.substring(1), 2, 100))
                  .toList()));

  @Test
  void theTrailsAloneMakeAWholePlan() {
    var trial = hiking.givenNamed(Map.of("walk[b,c]", 1, "walk[a,b]", 1)).assertFeasible();

    assertThat(trial.solution().path()).containsExactly("a", "b", "c");
    assertThat(trial.valueOf(Route.STEEPNESS)).isEqualTo(50);
  }

  @Test
  void aDetachedLoopKeepsTheBalanceButIsRejected() {
    hiking
        .givenNamed(Map.of("walk[a,c]", 1, "walk[b,d]", 1, "walk[d,b]", 1))
        .assertAccepts("one_path")
        .assertRejects("no_loop");
  }
}
