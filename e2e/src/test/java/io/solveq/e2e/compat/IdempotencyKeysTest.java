package io.solveq.e2e.compat;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The hashes here are those that release 0.1.0 stored for the same requests. Never change one. */
class IdempotencyKeysTest {
  private final String key = UUID.randomUUID().toString();
  private final Http http = TestStack.shared().http().with("Idempotency-Key", key);

  /** {@code fields} is JSON, with single quotes for double ones. */
  private static ObjectNode job(String fields) {
    String common =
        "'model': 'knapsack', 'instance': {'weights': [1, 2], 'values': [3, 4], 'capacity': 2}";
    return json("{" + common + "}").setAll(json("{" + fields + "}"));
  }

  private static ObjectNode sweep(String fields) {
    return json("{'kind': 'sweep', 'grid': {'options.seed': [1, 2]}}").set("job", job(fields));
  }

  private static ObjectNode json(String text) {
    return Json.read(text.replace('\'', '"'), ObjectNode.class);
  }

  @Test
  void aJobWithDefaultsKeepsItsHashAndANewOptionCountsOnlyWhereItDiffers() throws SQLException {
    UUID id = http.submit(job("")).id();

    assertThat(storedHash("jobs"))
        .isEqualTo("25007f4a563d268074c10474a46f2604bf0fa8b7cc36604b4de8a625c2db60dc");
    assertThat(http.submit(job("'options': {'confirm': 'auto'}, 'encoding': null")).id())
        .isEqualTo(id);
    http.post("/v1/jobs", job("'options': {'confirm': 'never'}")).expect(409);
    http.post("/v1/jobs", job("'encoding': 'gbk'")).expect(409);
  }

  @Test
  void aJobWithManyFieldsKeepsItsHash() throws SQLException {
    http.submit(
        job(
            """
            'name': 'van', 'labels': {'b': '2', 'a': '1'}, 'priority': 3, 'hint': {'pack[0]': 1},
            'changes': [{'pin': 'pack[1]', 'value': 0}],
            'options': {'time_limit': 30, 'solver': 'highs', 'threads': 1, 'seed': 7}
            """));

    assertThat(storedHash("jobs"))
        .isEqualTo("5d6bee094e08669b1f89b34624a3a3f977a2d99e1b253945886f8c3e31d1d724");
  }

  @Test
  void aStudyKeepsItsHash() throws SQLException {
    http.post("/v1/studies", sweep("")).expect(202);

    assertThat(storedHash("studies"))
        .isEqualTo("ef98bce00424d70cdff08a19750b5fad59ce572d94e57bd2e722764136ecfa6b");
    http.post("/v1/studies", sweep("'options': {'confirm': 'always'}")).expect(409);
    http.post("/v1/studies", sweep("'encoding': 'gbk'")).expect(409);
  }

  private String storedHash(String table) throws SQLException {
    try (Connection database = TestStack.shared().connect();
        PreparedStatement query =
            database.prepareStatement(
                "select request_hash from " + table + " where idempotency_key = ?")) {
      query.setString(1, key);
      ResultSet row = query.executeQuery();
      assertThat(row.next()).isTrue();
      return row.getString(1);
    }
  }
}
