package io.solveq.modeling.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.internal.formats.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
  private static final byte[] MODEL =
      Samples.text("mps/sections.mps").getBytes(StandardCharsets.UTF_8);

  private static List<InputFile> unpack(byte[] content, String setting, String value) {
    return InputFiles.unpack(
        List.of(InputFile.of("upload", content)), Limits.from(Map.of(setting, value), 1 << 30));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "zip"})
  void anArchiveIsToldFromItsContent(String kind) throws IOException {
    InputFile packed = InputFile.of("upload", Archives.pack(kind, MODEL));
    assertThat(InputFiles.single(List.of(packed), "file").source().open()).hasBinaryContent(MODEL);
    assertThat(FileKinds.modelOf(packed)).contains("mip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "zip"})
  void aMemberTooLargeToKeepIsReadAgain(String kind) throws IOException {
    byte[] content = new byte[9 << 20];
    Random random = new Random(1);
    IntStream.range(0, 200_000).forEach(i -> content[random.nextInt(content.length)] = (byte) i);
    InputFile member = unpack(Archives.pack(kind, content), "", "").get(0);
    assertThat(member.size()).isEqualTo(content.length);
    assertThat(Arrays.equals(InputFiles.head(member, content.length + 1), content)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "zip"})
  void anArchiveThatIsCutShortIsRefused(String kind) throws IOException {
    byte[] packed = Archives.pack(kind, MODEL);
    for (int length = 8; length < packed.length - 2; length += 7) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThatThrownBy(() -> unpack(cut, "", ""), "cut at %d", length)
          .hasMessageContaining("cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "zip"})
  void whatUnpacksToTooMuchIsRefused(String kind) throws IOException {
    byte[] packed = Archives.pack(kind, new byte[66 << 20]);
    assertThatThrownBy(() -> unpack(packed, "SOLVEQ_MAX_UNPACKED_MB", "1"))
        .hasMessageContaining("SOLVEQ_MAX_UNPACKED_MB");
    assertThatThrownBy(() -> unpack(packed, "", ""))
        .hasMessageContaining("SOLVEQ_MAX_COMPRESSION_RATIO");
  }

  @Test
  void aWorkbookCountsByItsUnpackedSize() throws IOException {
    byte[] packed =
        Archives.zip(Map.of("[Content_Types].xml", MODEL, "xl/styles.xml", new byte[2 << 20]));
    assertThatThrownBy(() -> unpack(packed, "SOLVEQ_MAX_DOCUMENT_MB", "1"))
        .hasMessageContaining("SOLVEQ_MAX_DOCUMENT_MB");
  }

  @Test
  void tooManyFilesAreRefused() throws IOException {
    byte[] packed = Archives.zip(Map.of("a.csv", MODEL, "b.csv", MODEL));
    assertThatThrownBy(() -> unpack(packed, "SOLVEQ_MAX_FILES", "1"))
        .hasMessageContaining("SOLVEQ_MAX_FILES");
  }

  @Test
  void anOldWorkbookIsNamedWithItsFix() {
    assertThatThrownBy(() -> unpack(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "", ""))
        .hasMessageContaining(".xlsx");
  }

  @ParameterizedTest
  @CsvSource({
    "mps/fixed.mps, mip",
    "lp/sections.lp, mip",
    "tsplib/points.tsp, tsp",
    "tsplib/matrix.atsp, tsp",
    "json/plan.json,",
    "yaml/plan.yaml,",
    "tables/plan.txt,"
  })
  void theModelIsToldFromContentWhenTheNameDoesNotSay(String sample, String model) {
    assertThat(FileKinds.modelOf(Samples.file("instance", Samples.text(sample))))
        .isEqualTo(Optional.ofNullable(model));
  }

  @Test
  void aMalformedSettingIsNamed() {
    assertThatThrownBy(() -> Limits.from(Map.of("SOLVEQ_MAX_UPLOAD_MB", "1GB"), 1 << 30))
        .hasMessageContaining("SOLVEQ_MAX_UPLOAD_MB is \"1GB\"");
  }
}
