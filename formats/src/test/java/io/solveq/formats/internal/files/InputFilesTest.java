package io.solveq.formats.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.mps.MpsFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
  private static final byte[] MODEL =
      SampleFiles.text("mps/sections.mps").getBytes(StandardCharsets.UTF_8);

  private static List<InputFile> unpack(byte[] content, String setting, String value) {
    InputFile file =
        InputFile.of("upload", content).withLimits(Limits.from(Map.of(setting, value), 1 << 30));
    return new OpenedFiles(List.of(file), List.of(new MpsFormat().type())).list();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "zip"})
  void anArchiveIsToldFromItsContent(String kind) throws IOException {
    InputFile member = InputFile.single(unpack(Archives.pack(kind, MODEL), "", ""), "file");
    assertThat(member.source().open()).hasBinaryContent(MODEL);
    assertThat(member.type().name()).isEqualTo("mps");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "zip"})
  void aMemberTooLargeForMemoryIsKeptWhole(String kind) throws IOException {
    byte[] content = new byte[9 << 20];
    Random random = new Random(1);
    IntStream.range(0, 200_000).forEach(i -> content[random.nextInt(content.length)] = (byte) i);
    InputFile member = unpack(Archives.pack(kind, content), "", "").get(0);
    assertThat(member.size()).isEqualTo(content.length);
    assertThat(Arrays.equals(member.head(content.length + 1), content)).isTrue();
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

  @Test
  void membersOnEitherSideOfTheMemorysEdgeKeepTheirOwnContent() throws IOException {
    Map<String, byte[]> members = new HashMap<>();
    for (int megabytes : new int[] {0, 1, 5, 6}) {
      byte[] content = new byte[megabytes << 20];
      Arrays.fill(content, (byte) ('a' + megabytes));
      members.put(megabytes + ".csv", content);
    }

    assertThat(unpack(Archives.zip(members), "", ""))
        .hasSize(4)
        .allMatch(file -> Arrays.equals(file.head(7 << 20), members.get(file.name())));
  }

  @Test
  void aMalformedSettingIsNamed() {
    assertThatThrownBy(() -> Limits.from(Map.of("SOLVEQ_MAX_UPLOAD_MB", "1GB"), 1 << 30))
        .hasMessageContaining("SOLVEQ_MAX_UPLOAD_MB is \"1GB\"");
  }
}
