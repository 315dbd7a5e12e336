package io.solveq.e2e.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompatibilityTest {
  /** Each release adds a copy of its document here. A copy is never edited. */
  private static final Path RELEASED = TestStack.CHECKOUT.resolve("e2e/src/test/resources/openapi");

  @Test
  void nothingThatAReleasePromisedIsRemovedRetypedOrNewlyRequired() throws IOException {
    try (Stream<Path> files = Files.list(RELEASED)) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(
              release ->
                  assertThat(
                          Promises.broken(Contract.read(release), Contract.read(Contract.SOURCE)))
                      .isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /paths                                     | /v1/pools  |                | gone: GET /v1/pools
      /paths/~1v1~1pools/get                     | parameters | []             | gone: GET /v1/pools query limit
      /components/parameters/limit               | required   | true           | now required: GET /v1/pools query limit
      /components/schemas/Job/properties         | bound      |                | $.items[].bound
      /components/schemas/Job/properties/stage   | type       | "string"       | $.stage has type [integer]
      /components/schemas/Job                    | required   | ["id"]         | $.state is always there
      /components/schemas/State                  | enum       | ["queued"]     | $.state may be "failed"
      /components/schemas/Options                | required   | ["seed"]       | now required: POST /v1/jobs body application/json $.options.seed
      """)
  void theGuardSeesEachKindOfBreak(
      String pointer, String key, @Nullable String value, String finding) throws IOException {
    Contract altered = Contract.read(Contract.SOURCE);
    ObjectNode target = (ObjectNode) altered.document().requiredAt(pointer);
    if (value == null) {
      target.remove(key);
    } else {
      target.set(key, Json.read(value, JsonNode.class));
    }

    assertThat(Promises.broken(Contract.read(Contract.SOURCE), altered))
        .anyMatch(broken -> broken.contains(finding));
  }

  @Test
  void aNewOptionalFieldMayHaveRequiredPartsOfItsOwn() throws IOException {
    Contract grown = Contract.read(Contract.SOURCE);
    ((ObjectNode) grown.document().requiredAt("/components/schemas/Options/properties"))
        .set(
            "tuning",
            Json.read(
                "{\"type\": \"object\", \"required\": [\"effort\"], \"properties\": {\"effort\": {}}}",
                JsonNode.class));

    assertThat(Promises.broken(Contract.read(Contract.SOURCE), grown)).isEmpty();
  }
}
