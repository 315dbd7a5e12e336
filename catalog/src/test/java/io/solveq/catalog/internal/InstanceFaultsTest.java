package io.solveq.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.internal.binding.RecordJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceFaultsTest {
  private static final Catalog CATALOG = Catalog.bundled();

  private static List<Fault> faults(String model, String file, String text) {
    InputFile input = InputFile.of(file, text.getBytes(StandardCharsets.UTF_8));
    CatalogModel found = CATALOG.find(model).orElseThrow();
    return Assertions.catchThrowableOfType(BadInput.class, () -> found.read(List.of(input)))
        .faults();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          knapsack | {'weights': [1, 2], 'values': [1], 'capacity': 3} | /values | has 1 entries, but weights has 2
          knapsack | {'weights': [1, -2], 'values': [1, 1], 'capacity': 3} | /weights/1 | must be positive, but is -2
          knapsack | {'weights': [1], 'values': [1], 'capacity': 3, 'conflicts': [[0, 1]]} | /conflicts/0/1 | numbered 0 to 0
          hiking | {'origin': '7', 'destination': '9', 'trails': [{'from': '7', 'to': '9', 'distance': 1, 'elevation_change': 0}, {'from': '9', 'to': '7a', 'distance': 1, 'elevation_change': 0}]} | /trails/1/to | Did you mean "7"?
          jobshop | {'jobs': [[]]} | /jobs/0 | at least one entry
          advisors | {'professors': [{'name': 'P', 'capacity': 1, 'scores': {}}], 'students': [{'name': 'S', 'scores': {'P': 1}}]} | /students/0/scores/P | P does not score S
          production | {'components': [{'name': 'A', 'cost': [[5, 0], [5, 1]]}], 'products': [{'name': 'p', 'needs': {}, 'gain': [[0, 0], [1, 1]]}]} | /components/0/cost/1/0 | must be above the quantity before it
          production | {'components': [{'name': 'A', 'cost': [[0, 0], [5]]}], 'products': [{'name': 'p', 'needs': {}, 'gain': [[0, 0], [1, 1]]}]} | /components/0/cost/1 | must have a length of 2
          diet | {'nutrients': [{'name': 'fat'}], 'foods': [{'name': 'f', 'cost': 1, 'nutrients': {'fta': 1}}]} | /foods/0/nutrients/fta | Did you mean "fat"?
          diet | {'nutrients': [{'name': 'fat', 'min': 2, 'max': 1}], 'foods': [{'name': 'f', 'cost': 1, 'nutrients': {}}]} | /nutrients/0/min | must not exceed max
          transport | {'sources': [{'name': 'a', 'supply': 1}], 'sinks': [{'name': 'b', 'demand': 1}], 'lanes': [{'from': 'b', 'to': 'b', 'cost': 1}]} | /lanes/0/from | is not a source
          manufacturing | {'planning_start': '2026-01-02T00:00:00Z', 'planning_end': '2026-01-01T00:00:00Z', 'machines': {'m': {}}, 'products': {'p': {'demand': [1], 'setup_cost': 1, 'holding_cost': 1, 'hours_per_unit': 1}}} | /planning_end | must come after planning_start
          manufacturing | {'planning_start': '2026-01-01T00:00:00Z', 'planning_end': '2026-01-01T23:59:59Z', 'machines': {'mill': {}}, 'products': {'p': {'demand': [1], 'setup_cost': 1, 'holding_cost': 1, 'hours_per_unit': 1, 'machines': ['mil']}}} | /products/p/machines/0 | Did you mean "mill"?
          manufacturing | {'planning_start': '2026-01-01T00:00:00Z', 'planning_end': '2026-01-03T00:00:00Z', 'machines': {'m': {}}, 'products': {'p': {'demand': [1], 'setup_cost': 1, 'holding_cost': 1, 'hours_per_unit': 1}}} | /products/p/demand | there are 2 days
          budget | {'budget': 1, 'channels': [{'name': 'a', 'scale': 1, 'saturation': 0}]} | /channels/0/saturation | must be positive
          tsp | {'nodes': ['a', 'b']} | /costs | Give nodes and costs
          tsp | {'nodes': ['a', 'b'], 'costs': {'a': {'c': 1}}} | /costs/a/c | is not a node
          tsp | {'nodes': ['a', 'b'], 'costs': {}, 'fixed_roads': [['a', 'a']]} | /fixed_roads/0/1 | Name two different nodes
          """)
  void aFaultInAnInstanceNamesItsPlace(String model, String json, String pointer, String detail) {
    assertThat(faults(model, InputFile.INLINE, json.replace('\'', '"')))
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.pointer()).isEqualTo("/instance" + pointer);
              assertThat(fault.detail()).contains(detail);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 2/0 5 1 6/ | 2 | 1 | announces 2 jobs, but 1 follow
          2 2/0 5 1 6/1 3/ | 3 | 1 | has 2 numbers
          1 2/0 5 1 6.5/ | 2 | 7 | "6.5" is not a whole number
          1 2/5 0 6 1/ | 2 | 1 | Machine 5 is not one of the 2
          """)
  void aFaultInAJobShopFileNamesItsLineAndColumn(String text, int line, int column, String detail) {
    assertThat(faults("jobshop", "shop.txt", text.replace('/', '\n')))
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(List.of(fault.line(), fault.column())).containsExactly(line, column);
              assertThat(fault.detail()).contains(detail);
            });
  }

  @Test
  void aVariantsParametersAreValidatedAndDefaulted() {
    CatalogModel knapsack = CATALOG.find("knapsack").orElseThrow();

    assertThat(knapsack.parameters("lightest", RecordJson.object())).hasToString("{\"keep\":0.95}");
    assertThatThrownBy(() -> knapsack.parameters("lightest", RecordJson.object().put("keep", 2)))
        .hasMessage("must be at most 1, but is 2");
    assertThatThrownBy(() -> knapsack.parameters("max_value", RecordJson.object().put("keep", 1)))
        .hasMessageContaining("is not a known field");
  }
}
