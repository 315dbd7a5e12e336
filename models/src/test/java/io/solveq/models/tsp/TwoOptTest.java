package io.solveq.models.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.modeling.testing.ModelTester;
import io.solveq.models.tsp.Territory.Place;
import io.solveq.models.tsp.Territory.Road;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TwoOptTest {
  @Test
  void pointsMayNameTheNodesOfCosts() {
    Territory territory =
        new Territory(
            null,
            Map.of("a", Map.of("c", 1.0), "c", Map.of("b", 2.0), "b", Map.of("a", 3.0)),
            List.of(new Place("a", 0, 0), new Place("b", 10, 0), new Place("c", 0, 10)),
            null);
    assertThat(ModelTester.faults(territory)).isEmpty();

    TwoOpt tours = new TwoOpt(territory);
    tours.begin(null);

    assertThat(tours.roads(territory.names()).orElseThrow())
        .containsExactly(new Road("a", "c", 1), new Road("c", "b", 2), new Road("b", "a", 3));
  }
}
