package io.solveq.intake.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.Fault;
import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestReaderTest {
  private static final RequestReader READER = new RequestReader(Catalog.bundled());

  /** A valid request, with these fields set. */
  private static ObjectNode request(String fields) {
    String json =
        "{'model': 'knapsack', 'instance': {'weights': [1], 'values': [4], 'capacity': 3}}";
    return object(json).setAll(object("{" + fields + "}"));
  }

  private static ObjectNode object(String json) {
    return Json.read(json.replace('\'', '"'), ObjectNode.class);
  }

  private static List<Fault> faults(JsonNode request) {
    return assertThrows(BadInput.class, () -> READER.read(request, List.of())).faults();
  }

  @Test
  void whatIsLeftOutGetsItsDefault() {
    ValidRequest valid = READER.read(request(""), List.of());

    assertThat(valid.variant()).isEqualTo("max_value");
    assertThat(valid.options().timeLimit()).isEqualTo(900);
    assertThat(valid.options().threads()).as("the worker decides").isNull();
    assertThat(valid.metadata())
        .isEqualTo(new ValidRequest.Metadata(null, Map.of(), 0, "default", null));
    assertThat(valid.needsFormulation()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'changes': [{'omit': 'capacity'}]", "'options': {'solver': 'glop'}"})
  void aChangeOrANamedSolverCanOnlyBeCheckedAgainstTheFormulation(String fields) {
    assertThat(READER.read(request(fields), List.of()).needsFormulation()).isTrue();
  }

  @Test
  void theEndsOfARangeAreAllowed() {
    ObjectNode request =
        request("'options': {'time_limit': 0.001, 'threads': 4096, 'memory_limit_mb': 256}");

    ValidRequest valid = READER.read(request.put("name", "n".repeat(200)), List.of());

    assertThat(valid.options())
        .extracting(Options::timeLimit, Options::threads, Options::memoryLimitMb)
        .containsExactly(0.001, 4096, 256);
    assertThat(valid.metadata().name()).hasSize(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'optoins': {}                              | /optoins                   | Did you mean "options"?
          'model': 'knapsak'                         | /model                     | Did you mean "knapsack"?
          'variant': 'lightst'                       | /variant                   | Did you mean "lightest"?
          'options': {'time_limit': 0}               | /options/time_limit        | from 0.001 to a year, but is 0
          'options': {'relative_gap': -0.1}          | /options/relative_gap      | 0 or more
          'options': {'threads': 4097}               | /options/threads           | from 1 to 4096
          'options': {'feasibility_tolerance': 1e-12} | /options/feasibility_tolerance | from 1e-9 to 0.01
          'options': {'memory_limit_mb': 255}        | /options/memory_limit_mb   | at least 256
          'options': {'confirm': 'yes'}              | /options/confirm           | "always" or "never"
          'options': {'solver': 'higs'}              | /options/solver            | Did you mean "highs"?
          'options': {'solver_parameters': {'a': 1}} | /options/solver_parameters | Name it in options.solver
          'pool': 'Big Memory'                       | /pool                      | lower-case letters
          'priority': 'high'                         | /priority                  | high
          'labels': {'a/b:c': 'x'}                   | /labels/a~1b:c             | no colon
          'labels': {'': 'x'}                        | /labels/                   | 1 to 63 characters
          """)
  void aFaultNamesItsPlaceAndTheFix(String fields, String pointer, String words) {
    List<Fault> faults = faults(request(fields));

    assertThat(faults).extracting(Fault::pointer).containsExactly(pointer);
    assertThat(faults.get(0).detail()).contains(words);
  }

  @Test
  void textThatCannotBeStoredIsRefused() {
    for (String name : List.of("n".repeat(201), "a\0b", "half \uD83D")) {
      assertThat(faults(request("").put("name", name)))
          .extracting(Fault::pointer)
          .containsExactly("/name");
    }
  }

  @Test
  void aJobHasThirtyTwoLabelsAtMost() {
    ObjectNode request = request("");
    ObjectNode labels = request.putObject("labels");
    IntStream.range(0, 32).forEach(i -> labels.put("key" + i, "value"));
    assertThat(READER.read(request, List.of()).metadata().labels()).hasSize(32);

    labels.put("more", "value");

    assertThat(faults(request)).extracting(Fault::pointer).containsExactly("/labels");
  }

  @Test
  void theFaultsOfEveryPartComeTogether() {
    ObjectNode request = request("'colour': 1, 'options': {'seed': -1}, 'pool': ''");
    request.withObjectProperty("instance").put("capacity", -3);

    assertThat(faults(request))
        .extracting(Fault::pointer)
        .containsExactlyInAnyOrder("/colour", "/instance/capacity", "/options/seed", "/pool");
  }
}
