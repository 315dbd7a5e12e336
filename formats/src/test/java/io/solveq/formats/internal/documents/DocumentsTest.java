package io.solveq.formats.internal.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.sun.management.ThreadMXBean;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkSaysTheEncoding(String charset) {
    for (String text : List.of("{\"name\": \"café\"}", "name: café")) {
      InputFile file =
          InputFile.of("instance", ("\uFEFF" + text).getBytes(Charset.forName(charset)));
      assertThat(FileTypes.isDocument(FileTypes.identifyUnlessPacked(file, List.of()))).isTrue();
      assertThat(Documents.read(file).path("name").asText()).isEqualTo("café");
    }
  }

  @Test
  void aCodePageIsNotGuessed() {
    InputFile file = InputFile.of("a.json", "{\n\"name\": \"café\"}".getBytes(Encoding.WINDOWS));
    assertThatThrownBy(() -> Documents.read(file))
        .hasMessageContaining("Save the file as UTF-8")
        .isInstanceOfSatisfying(
            BadInput.class, e -> assertThat(e.faults().get(0).line()).isEqualTo(2));
  }

  @Test
  void yamlResolvesAliasesAndKeepsDoubtfulWordsAsText() {
    String base = "{\"size\":2.5,\"code\":\"010\",\"country\":\"NO\"}";
    assertThat(
            Documents.read(SampleFiles.file("plan.yaml", SampleFiles.text("yaml/plan.yaml")))
                .toString())
        .isEqualTo(
            "{\"base\":"
                + base
                + ",\"copy\":"
                + base.replace("2.5", "3")
                + ",\"list\":["
                + base
                + ",null,true,\"7\"]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0000000000000000001", "2.5", "9223372036854775808", "1e19"})
  void whatIsNotALongIsNeverRoundedToOne(String number) {
    record Count(long count) {}
    for (String text : List.of("{\"count\": " + number + "}", "count: " + number)) {
      JsonNode document = Documents.read(SampleFiles.file("instance", text));
      assertThatThrownBy(() -> RecordBinder.bind(document, Count.class, ""))
          .hasMessageContaining("whole number");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": 1, "a": 2}  | "a" appears twice
          a: 1~a: 2         | "a" appears twice
          {"a": 1} {"a": 2} | a second document
          a: 1~---~a: 2     | a second document
          {"a": 1e999}      | out of range
          {"a": 1e-999}     | out of range
          {"a": NaN}        | not valid JSON
          {"a": [1          | not valid JSON
          a: [1             | not valid YAML
          a: &x [*x]        | contains it
          a: !!binary AA==  | is not supported
          ''                | nothing in it
          """)
  void aDoubtfulDocumentIsRefused(String text, String message) {
    assertThatThrownBy(() -> Documents.read(SampleFiles.file("instance", text.replace('~', '\n'))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deep.json", "deep.yaml"})
  void deepNestingIsPastALimit(String name) {
    assertThatThrownBy(
            () -> Documents.read(SampleFiles.file(name, "[".repeat(100_000) + "]".repeat(100_000))))
        .hasMessageContaining("SOLVEQ_MAX_NESTING");
  }

  @ParameterizedTest
  @CsvSource({"9, SOLVEQ_MAX_VALUES", "7, aliases of aliases"})
  void nestedAliasesAreRefusedWithoutBeingExpanded(int levels, String message) {
    StringBuilder text = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i <= levels; i++) {
      text.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)));
    }
    InputFile file = SampleFiles.file("a.yaml", text.toString());
    Limits limits = Limits.from(Map.of("SOLVEQ_MAX_VALUES", "20000000"), 1 << 30);
    Runnable refusal =
        () ->
            assertThatThrownBy(() -> Documents.read(file.withLimits(limits)))
                .hasMessageContaining(message);
    refusal.run(); // Loads the classes, which is not what is counted.
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    refusal.run();
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2 * Limits.MEGABYTE);
  }

  @Test
  void aLargeMatrixMayRepeatItsRowAndEachCopyIsItsOwn() {
    String text = "- &row [" + "1,".repeat(1100) + "]\n" + "- *row\n".repeat(1099);
    JsonNode matrix = Documents.read(SampleFiles.file("a.yaml", text));
    ((ArrayNode) matrix.get(0)).removeAll();
    assertThat(matrix.size()).isEqualTo(1100);
    assertThat(matrix.get(1099).size()).isEqualTo(1100);
  }

  @Test
  void anAliasCountsAsDeepAsWhatItStandsFor() {
    String text =
        "a: &a %s\nb: %s*a%s"
            .formatted("[".repeat(60) + "]".repeat(60), "[".repeat(60), "]".repeat(60));
    assertThatThrownBy(() -> Documents.read(SampleFiles.file("a.yaml", text)))
        .hasMessageContaining("SOLVEQ_MAX_NESTING");
  }

  @Test
  void aliasesCountAsWhatTheyStandFor() {
    StringBuilder text = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 60; i++) {
      text.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    Limits limits = Limits.from(Map.of("SOLVEQ_MAX_VALUES", "10000"), 1 << 30);
    assertThatThrownBy(
            () -> Documents.read(SampleFiles.file("a.yaml", text.toString()).withLimits(limits)))
        .hasMessageContaining("SOLVEQ_MAX_VALUES");
  }
}
