package io.solveq.api.internal.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MemberPlansTest {
  private static List<PlannedMember> sweep(String grid) throws JsonProcessingException {
    Map<String, List<JsonNode>> axes = new LinkedHashMap<>();
    Json.MAPPER
        .readTree(grid)
        .forEachEntry((path, values) -> axes.put(path, values.valueStream().toList()));
    return MemberPlans.sweep(
        Json.MAPPER.createObjectNode().put("variant", "lightest"),
        axes,
        Catalog.bundled().find("knapsack").orElseThrow());
  }

  @Test
  void aSweptParameterHoldsThoughTheWholeSetIsSweptAfterIt() throws JsonProcessingException {
    assertThat(sweep("{\"parameters.keep\": [0.5, 0.8], \"parameters\": [{}]}"))
        .extracting(member -> member.request().path("parameters").toString())
        .containsExactly("{\"keep\":0.5}", "{\"keep\":0.8}");
  }

  @Test
  void theDeepestOfSeveralPathsToOnePlaceHolds() throws JsonProcessingException {
    String grid =
        """
        {"instance.a.b.c": [1], "instance.a.b": [{"c": 2, "d": 2}], "instance.a": [{"b": 3, "e": 3}]}
        """;
    assertThat(sweep(grid).get(0).request().at("/instance/a"))
        .hasToString("{\"b\":{\"c\":1,\"d\":2},\"e\":3}");
  }
}
