package io.solveq.formats.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.Fault;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.Archives;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.tables.Plan;
import io.solveq.formats.internal.tables.TableInstance;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static byte[] table(String names, Charset charset) {
    return ("name,price\r\n" + names.replace(";", ",2\r\n") + ",2\r\n").getBytes(charset);
  }

  /** UTF-8 with one character for each byte, so that a test can put other bytes beside it. */
  private static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static TableInstance read(byte[] content) {
    return Plan.read(List.of(InputFile.of("items.csv", content)));
  }

  private static TableInstance read(byte[] content, String encoding) {
    return Plan.read(List.of(InputFile.of("items.csv", content).withEncoding(encoding)));
  }

  private static String names(TableInstance tables) {
    return String.join(";", tables.instance().findValuesAsText("name"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1251  | Windows-1251 | bolt;Молоко;Хлеб
          windows-1251  | Windows-1251 | МОСКВА;ТВЕРЬ
          windows-1251  | Windows-1251 | Київ;Львів
          KOI8-R        | KOI8-R       | Молоко;Хлеб
          IBM866        | CP866        | Молоко;Хлеб
          GBK           | GBK          | 牛奶;面包;鸡蛋
          x-windows-950 | Big5         | 牛奶;麵包;雞蛋
          windows-31j   | Shift_JIS    | 牛乳;パン;ポテト;ソース①
          EUC-JP        | EUC-JP       | 牛乳;パン;たまご
          x-windows-949 | EUC-KR       | 우유;사과;계란
          windows-1252  | Windows-1252 | Café;Größe;Ærø
          windows-1252  | Windows-1252 | «Été»;20 °C;½ m²;€€€
          windows-1252  | Windows-1252 | ÄÖÜ;ØSTERGAARD
          windows-1252  | Windows-1252 | AÇÃO;Þórður
          """)
  void aCodePageIsDetectedFromAFewNamesAndNamed(String charset, String label, String names) {
    byte[] content = table(names, Charset.forName(charset));
    TableInstance guessed = read(content);
    assertThat(names(guessed)).isEqualTo(names);
    assertThat(guessed.warnings()).singleElement().asString().contains(label, "`encoding`");
    TableInstance named = read(content, label);
    assertThat(names(named)).isEqualTo(names);
    assertThat(named.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Café", "Молоко", "牛奶"})
  void strayBytesLeaveTheRestAsUtf8AndNamesApart(String name) {
    String names = utf8(name) + ";" + utf8(name) + "\u0081;" + utf8(name) + "\u008D";
    TableInstance tables = read(table(names, ISO_8859_1));
    assertThat(names(tables)).isEqualTo(name + ";" + name + "\uFFFD81;" + name + "\uFFFD8D");
    assertThat(tables.warnings()).singleElement().asString().contains("line 3", "0x81", "UTF-8");
  }

  @Test
  void charactersAndLinesAreCountedAcrossBuffers() throws IOException {
    String lines = "牛奶é\r\n".repeat(20_000);
    InputFile file = InputFile.of("a.txt", (utf8(lines) + "ab\u00E7").getBytes(ISO_8859_1));
    try (Reader text = file.text(warning -> {})) {
      assertThat(IOUtils.toString(text)).isEqualTo(lines + "ab\uFFFDE7");
    }
    assertThatThrownBy(() -> file.withEncoding("utf8").text(warning -> {}))
        .hasMessageContainingAll("0xE7", "UTF-8", "`encoding`")
        .isInstanceOfSatisfying(
            BadInput.class,
            e ->
                assertThat(e.faults().get(0))
                    .extracting(Fault::line, Fault::column)
                    .containsExactly(20_001, 3));
  }

  @Test
  void aNamedEncodingReachesIntoArchivesAndDocuments() throws IOException {
    byte[] json = "{\"name\": \"Łódź\"}".getBytes(Charset.forName("windows-1250"));
    byte[] zip = Archives.zip(Map.of("a.json.gz", Archives.pack("gz", json)));
    InputFile sent = InputFile.of("a.zip", zip).withEncoding("cp1250");
    try (OpenedFiles opened = new OpenedFiles(List.of(sent), List.of())) {
      InputFile file = InputFile.single(opened.list(), "file");
      assertThat(Documents.read(file).path("name").asText()).isEqualTo("Łódź");
    }
  }

  @Test
  void aByteOrderMarkCountsForMoreThanAName() {
    assertThat(names(read(table("Хлеб", Charset.forName("UTF-16")), "cp1251"))).isEqualTo("Хлеб");
  }

  @ParameterizedTest
  @CsvSource({
    "cp1251, windows-1251",
    "Win-1251, windows-1251",
    "1251, windows-1251",
    "sjis, windows-31j",
    "Shift-JIS, windows-31j",
    "cp932, windows-31j",
    "gb2312, GBK",
    "cp936, GBK",
    "latin-1, windows-1252",
    "latin2, ISO-8859-2",
    "euc_kr, x-windows-949",
    "ks_c_5601-1987, x-windows-949",
    "utf-8-sig, UTF-8",
    "utf16le, UTF-16LE"
  })
  void anEncodingHasTheNamesThatPeopleUse(String name, String canonical) {
    assertThat(EncodingNames.canonical(name)).isEqualTo(canonical);
  }

  @Test
  void aCanonicalNameIsItsOwnSpelling() {
    for (String name : Charset.availableCharsets().keySet()) {
      String canonical = EncodingNames.canonical(name);
      assertThat(EncodingNames.canonical(canonical)).isEqualTo(canonical);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ansi", "utf 9", "../x"})
  void anUnknownNameIsRefusedWithExamples(String name) {
    assertThatThrownBy(() -> EncodingNames.canonical(name))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("\"" + name + "\"", "windows-1251");
  }

  @Test
  void theFirstReleasesJobsKeepTheirGarbledNames() {
    String old = InstanceFiles.FIRST_RELEASE_ENCODING;
    assertThat(names(read(table("Хлеб", Charset.forName("windows-1251")), old))).isEqualTo("Õëåá");
    assertThat(names(read(table(utf8("Café") + ";a\u0081", ISO_8859_1), old)))
        .isEqualTo("CafÃ©;a\uFFFD");
    byte[] lp = ("min\n" + utf8("é") + " + \u00D5\u00EB\u00E5\u00E1\nend\n").getBytes(ISO_8859_1);
    assertThat(columns(InputFile.of("a.lp", lp).withEncoding(old))).containsExactly("é", "Õëåá");
  }

  @Test
  void aSecondByteThatIsABackslashBeginsNoCommentInLp() {
    byte[] lp = "min\n ソース + パン\nend\n".getBytes(Charset.forName("windows-31j"));
    InputFile file = InputFile.of("a.lp", lp);
    assertThat(columns(file)).containsExactly("ソース", "パン");
    assertThat(ProgramFiles.read(file).warnings()).singleElement().asString().contains("Shift_JIS");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Мёд", "windows-1252, Ærø", "GBK, 奶a"})
  void fixedMpsKeepsItsColumnsInACodePage(String charset, String name) {
    String text = SampleFiles.text("mps/fixed.mps").replace("COL 1   ", name + " " + name + "x");
    InputFile file = InputFile.of("a.mps", text.getBytes(Charset.forName(charset)));
    assertThat(columns(file.withEncoding(charset))).contains(name + " " + name + "x", "COL 2");
  }

  private static List<String> columns(InputFile file) {
    var columns = ProgramFiles.read(file).program().columns();
    return IntStream.range(0, columns.size()).mapToObj(i -> columns.label(i).name()).toList();
  }
}
