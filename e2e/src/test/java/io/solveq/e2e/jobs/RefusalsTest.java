package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Fault;
import io.solveq.common.Problem;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  private static final String ITEMS =
      "'instance': {'weights': [1, 2], 'values': [3, 4], 'capacity': 2}";

  private final Http http = TestStack.shared().http();
  private long rowsBefore;

  @BeforeEach
  void countRows() throws SQLException {
    rowsBefore = rows();
  }

  @AfterEach
  void nothingWasStored() throws SQLException {
    assertThat(rows()).isEqualTo(rowsBefore);
  }

  private static long rows() throws SQLException {
    return TestStack.shared()
        .number("select (select count(*) from jobs) + (select count(*) from instances)");
  }

  private Problem refusal(Reply reply, int status) {
    assertThat(reply.expect(status).header("Content-Type")).startsWith("application/problem+json");
    return reply.as(Problem.class);
  }

  private Reply post(String json) {
    return http.post("/v1/jobs", json.replace("ITEMS", ITEMS).replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'model': 'knapsack', 'instance': {'weights': [1, 2], 'values': [3], 'capacity': 2}}     | /instance/values    | one weight and one value
      {'model': 'knapsack', 'instance': {'weights': [1, -2], 'values': [3, 4], 'capacity': 2}} | /instance/weights/1 | -2
      {'model': 'knapsak', ITEMS}                                       | /model              | Did you mean "knapsack"
      {'model': 'knapsack', 'variant': 'max_valeu', ITEMS}              | /variant            | Did you mean "max_value"
      {'model': 0, ITEMS}                                               | /model              | no model "0"
      {'model': 'knapsack', 'variant': 5, ITEMS}                        | /variant            | no variant "5"
      {'model': 'knapsack', 'options': {'confirm': 1}, ITEMS}           | /options/confirm    | always
      {'model': 'knapsack', 'pool': -1, ITEMS}                          | /pool               | lower-case
      {'model': 'knapsack', 'options': {'timelimit': 5}, ITEMS}         | /options/timelimit  | time_limit
      {'model': 'knapsack', 'options': {'time_limit': -1}, ITEMS}       | /options/time_limit | but is -1
      {'model': 'knapsack', 'options': {'threads': 1.5}, ITEMS}         | /options/threads    | 1.5
      {'model': 'knapsack', 'options': {'solver': 'gurobi'}, ITEMS}     | /options/solver     | highs
      {'model': 'knapsack', 'options': {'solver': 'glop'}, ITEMS}       | /options/solver     | cp-sat
      {'model': 'knapsack', 'options': [], ITEMS}                       | /options            | object
      {'model': 'knapsack', 'lables': {}, ITEMS}                        | /lables             | Did you mean "labels"
      {'model': 'knapsack', 'labels': {'a:b': 'c'}, ITEMS}              | /labels/a:b         | no colon
      {'model': 'knapsack', 'name': 'a\\u0000b', ITEMS}                 | /name               | NUL
      {'model': 'knapsack', 'pool': 'Big Pool', ITEMS}                  | /pool               | lower-case
      {'model': 'knapsack'}                                             | /instance           | is required
      {ITEMS}                                                           | /model              | knapsack
      """)
  void anInvalidRequestNamesThePlaceAndTheFix(String request, String pointer, String words) {
    assertThat(refusal(post(request), 422).errors())
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.pointer()).isEqualTo(pointer);
              assertThat(fault.detail()).contains(words);
            });
  }

  @Test
  void allFaultsAreListedAtOnce() {
    Reply reply =
        post(
            "{'model': 'knapsack', 'colour': 1, 'priority': 'high', 'options': {'seed': -1, 'gap': 0}, 'instance': {'weights': [-1, -2], 'values': [3, 4], 'capacity': 2}}");
    assertThat(refusal(reply, 422).errors())
        .extracting(Fault::pointer)
        .containsExactlyInAnyOrder(
            "/colour",
            "/priority",
            "/options/seed",
            "/options/gap",
            "/instance/weights/0",
            "/instance/weights/1");
  }

  @Test
  void brokenJsonNamesItsLineAndColumn() {
    Fault fault = refusal(post("{'model': 'knapsack',\n 'instance': [1, 2}"), 400).errors().get(0);
    assertThat(fault.line()).isEqualTo(2);
    assertThat(fault.column()).isPositive();
  }

  @Test
  void aBrokenFormIsRefused() {
    byte[] form = "--b\r\nNo header\r\n\r\n--b--\r\n".getBytes(StandardCharsets.UTF_8);
    assertThat(
            refusal(http.send("POST", "/v1/jobs", "multipart/form-data; boundary=b", form), 400)
                .detail())
        .contains("cannot be read");
  }

  @Test
  void aRouteSaysWhichMethodsItHas() {
    assertThat(http.delete("/v1/formats").expect(405).header("Allow")).isEqualTo("GET, OPTIONS");
    assertThat(http.send("OPTIONS", "/v1/jobs/12", null, new byte[0]).expect(200).header("Allow"))
        .isEqualTo("GET, DELETE, OPTIONS");
  }

  @Test
  void aCutOffMpsFileIsRefused() {
    Http.Upload cut =
        Http.Upload.of("cut.mps", "NAME cut\nROWS\n N cost\n G need\nCOLUMNS\n x cost 2 need 1\n");
    Fault fault =
        refusal(http.upload("/v1/jobs", Map.of("model", "mip"), cut), 400).errors().get(0);
    assertThat(fault.file()).isEqualTo("cut.mps");
    assertThat(fault.line()).isPositive();
    assertThat(fault.detail()).contains("ENDATA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /v1/jobs?stat=failed     | 400 | Did you mean "state"
      /v1/jobs?state=done      | 400 | succeeded
      /v1/jobs?limit=0         | 400 | from 1 to
      /v1/jobs?limit=9999999999999999999 | 400 | from 1 to
      /v1/jobs/12?wait=1e-5    | 404 | no job "12"
      /v1/jobs?cursor=abc      | 400 | next_cursor
      /v1/jobs?since=yesterday | 400 | a time such as
      /v1/jobs?label=north     | 400 | key:value
      /v1/models/climb/example?size=5 | 400 | only its one example
      /v1/jobs?q=%00           | 400 | NUL
      /v1/jobs/12/solution     | 404 | no job "12"
      /v1/jobs/12/events       | 404 | no job "12"
      /v1/models/hikng         | 404 | Did you mean "hiking"
      /v1/nothing              | 404 | /q/openapi
      """)
  void aWrongQueryOrPathSaysWhatIsValid(String path, int status, String words) {
    assertThat(refusal(http.get(path), status).detail()).contains(words);
  }
}
