package io.solveq.modeling.internal.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import io.solveq.modeling.Table;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'crew': 'red'}               | name crew     | monday red
          {'name': 'monday'}            | name          | monday
          {'name': 'red'}               | key name      | monday red
          {'name': 'red', 'key': 'A'}   | _key name key | monday red A
          """)
  void aMapKeepsItsKeysWhateverItsRecordsFieldsAreCalled(String record, String header, String row) {
    JsonNode map = Json.read(("{'monday': " + record + "}").replace('\'', '"'), JsonNode.class);

    Table table = JsonTables.table("shifts", map);

    assertThat(table.header()).containsExactly(header.split(" "));
    assertThat(table.rows()).containsExactly(List.of((Object[]) row.split(" ")));
  }
}
