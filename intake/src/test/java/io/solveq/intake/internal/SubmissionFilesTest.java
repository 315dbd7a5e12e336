package io.solveq.intake.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.internal.Json;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.TextFile;
import io.solveq.modeling.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionFilesTest {
  private static final Catalog CATALOG = Catalog.bundled();

  @TempDir Path folder;

  private ValidRequest read(String request, InputFile... files) {
    return new RequestReader(CATALOG, folder)
        .read(Json.read(request, JsonNode.class), List.of(files));
  }

  private static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"model\": \"mip\"}"})
  void aLargeArchiveIsUnpackedOnce(String request) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer text =
        new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8)) {
      text.write("NAME large\nROWS\n N cost\nCOLUMNS\n");
      for (int column = 0; column < 100_000; column++) {
        text.write(" x" + column + " ".repeat(90) + "cost " + column + "\n");
      }
      text.write("ENDATA\n");
    }
    byte[] bytes = packed.toByteArray();
    AtomicLong taken = new AtomicLong();
    InputFile.Source counted =
        () ->
            new ProxyInputStream(new ByteArrayInputStream(bytes)) {
              @Override
              protected void afterRead(int count) {
                taken.addAndGet(Math.max(0, count));
              }
            };

    ValidRequest valid = read(request, new InputFile("large.mps.gz", bytes.length, counted));

    assertThat(valid.model().name()).isEqualTo("mip");
    assertThat(taken.get()).isBetween((long) bytes.length, bytes.length + 1000L);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileIsIdentifiedOnce(boolean packed) throws IOException {
    AtomicInteger asked = new AtomicInteger();
    FileType counted =
        new FileType("counted", "Counted", List.of("count"), start -> asked.incrementAndGet() > 0);
    Catalog catalog = Catalog.of(new KitModel<>(new Counting(counted), null));
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (OutputStream out = packed ? new GZIPOutputStream(content) : content) {
      out.write('7');
    }

    ValidRequest valid =
        new RequestReader(catalog)
            .read(
                Json.MAPPER.createObjectNode(),
                List.of(InputFile.of("a.count", content.toByteArray())));

    assertThat(valid.model().name()).isEqualTo("counting");
    assertThat(asked).hasValue(1);
  }

  @ParameterizedTest
  @CsvSource({
    "mip, 'Minimize/ x/End'",
    "tsp, 'NAME: two/DIMENSION: 2/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 3 4/EOF'",
    "cpsat, 'variables { domain: [0, 1] }'"
  })
  void aFileNamesItsModelByItsContent(String model, String text) {
    assertThat(read("{}", file("upload", text.replace('/', '\n'))).model().name()).isEqualTo(model);
  }

  @Test
  void aRequestInAFileIsOverriddenAndKeepsTheOtherFiles() {
    ValidRequest valid =
        read(
            "{\"priority\": 2}",
            file("job.yaml", "model: mip\npriority: 1\nname: plan"),
            file("plan.lp", "Minimize\n x\nEnd"),
            file("start.sol", "x 3"));

    assertThat(valid.metadata().priority()).isEqualTo(2);
    assertThat(valid.metadata().name()).isEqualTo("plan");
    assertThat(valid.instance().files()).extracting(InputFile::name).containsExactly("plan.lp");
    assertThat(valid.hint().values()).containsExactly(3);
  }

  @Test
  void aRequestIsValidatedApartFromItsInstance() {
    ValidInstance shared = new ValidInstance(List.of(), null, null, List.of("read before"));
    RequestReader reader = new RequestReader(CATALOG);
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", "knapsack");

    assertThat(reader.read(request, model -> shared).instance()).isSameAs(shared);
    assertThatThrownBy(() -> reader.read(request.put("variant", "none"), model -> shared))
        .hasMessageContaining("there is no variant");
  }

  record Count(int count) {}

  private record Counting(FileType type) implements Model<Count, Count, Count> {
    @Override
    public String name() {
      return "counting";
    }

    @Override
    public List<FileType> fileTypes() {
      return List.of(type);
    }

    @Override
    public Optional<Count> parse(TextFile file) {
      return file.is(type)
          ? Optional.of(new Count(Integer.parseInt(file.text())))
          : Optional.empty();
    }

    @Override
    public Count formulate(Formulation f, Count instance) {
      return instance;
    }

    @Override
    public Count solution(Count instance, Count core, Values values) {
      return core;
    }

    @Override
    public Count example() {
      return new Count(1);
    }
  }
}
