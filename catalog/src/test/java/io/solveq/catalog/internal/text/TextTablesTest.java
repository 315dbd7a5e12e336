package io.solveq.catalog.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.tables.Tables;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A model's own names and members may look like each other, and tables must still mean what the
 * data section does.
 */
class TextTablesTest {
  private static final String LOOKALIKES =
      """
      set N; set A dimen 2; set T; set S; param t {T}; param n; param M; param m; param d {N, T} default 0;
      var x >= n + 10 * M + 100 * m + 1000 * card(N) + 1e4 * card(A) + 1e5 * card(S) + sum {i in T} t[i] + sum {i in N, j in T} d[i,j];
      minimize z: x;
      """;

  private static InputFile file(String name, String text) {
    return InputFile.of(name, text.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @TempDir Path folder;

  private TextModel publish(String core) {
    Path file = Uncheck.get(() -> Files.writeString(folder.resolve("core.mod"), core));
    return new TextModel(new ModelSource("trial", List.of(ModelFile.of(file)), "default"));
  }

  private static double least(TextModel model, InputFile... files) {
    return model
        .read(List.of(files))
        .build("default", Json.MAPPER.createObjectNode(), line -> {})
        .program()
        .columns()
        .lower(0);
  }

  @Test
  void aWorkbookGivesBackNamesThatDifferInCaseAndMembersThatLookLikeHeadings() {
    TextModel model = publish(LOOKALIKES);
    String json =
        """
        {"N": ["N", "A", "value"], "A": [["N", "A"], ["T", "S"]], "T": ["d", "key"], "S": ["s", "t"], "t": {"d": 0.5, "key": 0.25},
         "n": 1, "M": 2, "m": 3, "d": {"N": {"d": 0.125}}}
        """;
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    Tables.workbook(model.schema(), Json.read(json, JsonNode.class), workbook);

    assertThat(least(model, InputFile.of("plan.xlsx", workbook.toByteArray())))
        .isEqualTo(least(model, file("plan.json", json)))
        .isEqualTo(223_321.875);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "S.csv; S|2.50|5.0|7.5|12.0|01|; 1",
        "s.yaml; S: [01, 02, 11]; 1",
        "s.json; {\"S\": [\"1.0\", 20]}; 1"
      })
  void aMemberThatLooksLikeANumberIsOne(String name, String text, double count) {
    assertThat(
            least(
                publish("set S; var x >= card({s in S: s > 10}); minimize z: x;"),
                file(name, text)))
        .isEqualTo(count);
  }

  @Test
  void aLeadingZeroIsLostWithAWarningUnlessItIsQuoted() {
    TextModel model = publish("set S; var x >= card({s in S: s = '007'}); minimize z: x;");
    assertThat(model.validate(List.of(file("S.csv", "S|007|"))))
        .singleElement()
        .asString()
        .contains("number 7");
    assertThat(least(model, file("S.csv", "S|'007'|"))).isEqualTo(1);
  }

  @Test
  void aTableOfOneRowWithNoHeadingsIsRefusedAndTruthsAreBinary() {
    TextModel model =
        publish(
            "set P := {'a'}; param on {P} binary default 1; var x >= 5 * on['a']; minimize z: x;");

    assertThatThrownBy(() -> least(model, file("on.csv", "a,0|")))
        .hasMessageContaining("Add a row of headings");
    assertThat(least(model, file("on.csv", "P,value|a,FALSE|"))).isZero();
  }

  @Test
  void aSetsTableMayHoldItsParameters() {
    TextModel model =
        publish(
            "set P; param need {P} default 1; param cost {P}; var x >= sum {p in P} need[p] * cost[p]; minimize z: x;");
    assertThat(least(model, file("P.csv", "P,need,cost|a,2,10|b,3,100|"))).isEqualTo(320);
    assertThat(least(model, file("P.csv", "p,Need,Cost (EUR)|a,,10|b,3,100|"))).isEqualTo(310);
  }

  @Test
  void aColumnThatStandsForAParameterDoesNotLeaveItAtItsDefault() {
    TextModel model =
        publish(
            "set P; param need {P} default 1; param cost {P}; var x >= sum {p in P} need[p] * cost[p]; minimize z: x;");
    assertThatThrownBy(() -> least(model, file("P.csv", "P,need_kg,cost|a,2,10|")))
        .hasMessageContaining("seems to stand for need");
    assertThatThrownBy(
            () -> least(model, file("P.csv", "P|a|"), file("cost.csv", "P,cost,need|a,10,2|")))
        .hasMessageContaining("a table named \"need\"");
    assertThat(least(model, file("P.csv", "P,need,cost,notes|a,2,10,7|"))).isEqualTo(20);
  }

  @Test
  void aMatrixIsReadWithItsLastIndexAcrossOrRefused() {
    TextModel model =
        publish("set P; set Y; param c {P, Y} default 0; var x >= c[1,'C']; minimize z: x;");
    InputFile rows = file("P.csv", "P|1|2|");
    InputFile columns = file("Y.csv", "Y|B|C|");
    assertThat(least(model, rows, columns, file("c.csv", "P,B,C|1,5,6|2,7,8|"))).isEqualTo(6);
    assertThatThrownBy(() -> least(model, rows, columns, file("c.csv", "Y,1,2|B,5,7|C,6,8|")))
        .hasMessageContaining("Transpose");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c.csv; FROM_SITE,TO_SITE,value|1,2,5|; 5",
        "c.csv; TO_SITE,FROM_SITE,value|2,1,5|; 5",
        "c.csv; j,i,value|2,1,5|; 5",
        "c.csv; from site,1,2,3|1,.,5,|; 5",
        "c.csv; TO_SITE,1,2,3|2,5,,|; Transpose",
        "c.csv; to,1,2,3|2,5,,|; Transpose",
        "c.csv; TO_SITE\\FROM_SITE,1,2,3|2,5,,|; Transpose",
        "c.csv; j / i,1,2,3|2,5,,|; Transpose",
        "c.csv; site\\i,1,2,3|2,5,,|; Transpose",
        "c.csv; i\\j,1,2,3|1,.,5,|; 5",
        "c.csv; to place,1,2,3|2,5,,|; Transpose",
        "c.csv; place\\from place,1,2,3|2,5,,|; Transpose",
        "c.csv; cost by j,1,2,3|1,.,5,|; 5",
        "ARC.csv; from place,to place|1,2|; 100",
        "ARC.csv; to place,from place|2,1|; in the members' order",
        "ARC.csv; FROM_SITE,TO_SITE|1,2|; 100",
        "ARC.csv; from,to|1,2|; 100",
        "ARC.csv; to,from|2,1|; in the members' order",
        "ARC.csv; second,first|2,1|; in the members' order",
        "ARC.csv; To site,other|2,1|; in the members' order",
        "ARC.csv; from,to,c|1,2,5|; a table of its own"
      })
  void indicesThatAreNumberedAlikeAreNeverSwapped(String name, String text, String outcome) {
    TextModel model =
        publish(
            """
            set FROM_SITE := 1..3; set TO_SITE := 1..3; set ARC within FROM_SITE cross TO_SITE default {(2,2)};
            param c {i in FROM_SITE, j in TO_SITE} default 0;
            var x >= c[1,2] + if (1,2) in ARC then 100; minimize z: x;
            """);
    if (outcome.matches("\\d+")) {
      assertThat(least(model, file(name, text))).isEqualTo(Double.parseDouble(outcome));
    } else {
      assertThatThrownBy(() -> least(model, file(name, text))).hasMessageContaining(outcome);
    }
  }

  @Test
  void aSetsNameCountsBeforeADummyInAnotherCase() {
    TextModel model =
        publish(
            "set I := 1..2; set J := 1..2; param c {i in J, j in I} default 0; var x >= c[1,2]; minimize z: x;");
    assertThat(least(model, file("c.csv", "J,I,value|1,2,5|"))).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"target,source,value|1,2,5|", "Source,Target,value|2,1,5|", "target,1,2|1,,5|"})
  void aSetsNameCountsBeforeWhatThatWordUsuallyHeads(String table) {
    TextModel model =
        publish(
            "set TARGET := 1..2; set SOURCE := 1..2; param c {t in TARGET, s in SOURCE} default 0; var x >= c[1,2]; minimize z: x;");
    assertThat(least(model, file("c.csv", table))).isEqualTo(5);
  }

  @Test
  void anEmptyStringAndSpacesAtTheEdgesSurviveAWorkbook() {
    TextModel model =
        publish(
            """
            set P; param s {P} symbolic default 'long'; var x >= sum {p in P} (10 * length(p) + length(s[p]));
            minimize z: x; data; set P := '' ' b'; param s := '' '' ' b' 'c ';
            """);
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    Tables.workbook(model.schema(), Documents.read(model.example()), workbook);
    assertThat(least(model, InputFile.of("plan.xlsx", workbook.toByteArray()))).isEqualTo(22);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "param w default 0 := a 1; | w[b] is 0, but is declared > 0",
        "param w := a 1 b 1; end; param k := 2; | stands after end"
      })
  void dataThatWouldBePassedOverAreRefused(String data, String refusal) {
    TextModel model =
        publish(
            "set P := {'a', 'b'}; param k default 1; param w {P} > 0; var x >= k * sum {p in P} w[p]; minimize z: x;");
    assertThatThrownBy(() -> least(model, file("plan.dat", data))).hasMessageContaining(refusal);
  }

  @Test
  void aQuoteThatNeverClosesDoesNotMakeOneMemberOfTheRowsBelowIt() {
    TextModel model =
        publish("set P; table t IN 'CSV' 'p.csv': P <- [name]; var x >= card(P); minimize z: x;");
    assertThat(least(model, file("p.csv", "name|a|\"b|c\"|"))).isEqualTo(2);
    assertThatThrownBy(() -> least(model, file("p.csv", "name|a|\"b|c|")))
        .hasMessageContaining("never closes");
  }

  @Test
  void aStatementAfterTheEndOfAModelIsRefusedAndARemarkIsNot() {
    assertThatThrownBy(() -> publish("var x; minimize z: x; end; s.t. floor: x >= 1;"))
        .hasMessageContaining("stands after end");
    assertThat(publish("var x; minimize z: x; end; That's all.").variants()).hasSize(1);
  }
}
