package io.solveq.formats.internal.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.algebraic.ProgramListing;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.program.internal.Program;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReaderTest {
  /** Lines are separated by slashes. The model minimizes x subject to c: x + y >= 0. */
  private static final String BASE = "NAME/ROWS/ N obj/ G c/COLUMNS/ x obj 1 c 1/ y c 1/";

  private static Format.Parsed read(String text) {
    InputFile file = SampleFiles.file("instance", text.replace('/', '\n'));
    Format.Parsed parsed = ProgramFiles.read(file);
    assertThat(ProgramFiles.validate(file, Limits.CONFIGURED)).isEqualTo(parsed.warnings());
    return parsed;
  }

  @Test
  void everySectionIsRead() {
    assertThat(ProgramListing.of(read(SampleFiles.text("mps/sections.mps")).program()))
        .containsExactlyInAnyOrder(
            "MAXIMIZE 7, 1.5 BOUNDS, 3 ENDATA_1, -2 S1*S1, 1 S1*lot, 2 lot, -1 on",
            "ENDATA_1 INTEGER 0..4",
            "on INTEGER 0..1",
            "BOUNDS CONTINUOUS -inf..inf",
            "S1 CONTINUOUS 0..inf",
            "lot SEMI_CONTINUOUS 2..5",
            "2 ENDATA_1, 1 S1, 1 lot <= 10",
            "1 BOUNDS >= -2",
            "1 BOUNDS, -1 S1 >= -3",
            "1 BOUNDS, -1 S1 <= 1",
            "1 BOUNDS*BOUNDS, 1 BOUNDS*S1 <= 25",
            "on=0 -> 1 BOUNDS <= 3",
            "S2 [BOUNDS, S1, lot]");
  }

  @Test
  void theFixedFormatMayHaveSpacesInNamesAndBlankFields() {
    assertThat(ProgramListing.of(read(SampleFiles.text("mps/fixed.mps")).program()))
        .contains("2 COL 1, 1 COL 2 >= 4", "1 COL 1 <= 1", "COL 2 CONTINUOUS 0..9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OBJSENSE MAXIMIZE                   | MAXIMIZE 1 x            |
          OBJSENSE/MAX                        | MAXIMIZE 1 x            |
          RHS/ c 2.5d-1                       | 1 x, 1 y >= 0.25        |
          RHS/ R c 1/RANGES/ R c -2           | 1 x, 1 y <= 3           |
          RANGES/ R c 2/RHS/ R c 1            | 1 x, 1 y <= 3           |
          RHS/ R obj 5                        | MINIMIZE -5, 1 x        | GLPK adds it
          RHS/ R c 1/ R c 2                   | 1 x, 1 y >= 1           | the first counts
          BOUNDS/ UP B x -1                   | x CONTINUOUS 0..-1      | negative upper bound
          BOUNDS/ MI B x/ UP B x -1           | x CONTINUOUS -inf..-1   |
          BOUNDS/ UP x 4/ FR y                | x CONTINUOUS 0..4       |
          BOUNDS/ LO B x -1e+20/ UP B x +INF  | x CONTINUOUS -inf..inf  |
          BOUNDS/ BV B x 1                    | x INTEGER 0..1          |
          BOUNDS/ LI B x 2                    | x INTEGER 2..inf        |
          BOUNDS/ SI B x 9/ LO B x 2          | x SEMI_INTEGER 2..9     |
          BOUNDS/ SC B x                      | x SEMI_CONTINUOUS 0..inf |
          BOUNDS/ UP B x 1/ UP B x 2          | x CONTINUOUS 0..1       | given twice
          BOUNDS/ UP B z 1                    | z CONTINUOUS 0..1       | not under COLUMNS
          QMATRIX/ x x 2/ x y 3/ y x 3        | MINIMIZE 1 x, 1 x*x, 3 x*y |
          QUADOBJ/ x x 2/ y x 3               | MINIMIZE 1 x, 1 x*x, 3 x*y |
          QSECTION obj/ x x 2/ x y 3          | MINIMIZE 1 x, 1 x*x, 3 x*y |
          QUADOBJ/ x x 2/ x y 3/ y x 3        | MINIMIZE 1 x, 1 x*x, 3 x*y | both triangles
          QMATRIX/ x y 3                      | MINIMIZE 1 x, 1.5 x*y   | not symmetric
          QSECTION c/ x x 2                   | 1 x, 1 x*x, 1 y >= 0    |
          SOS/ S1 SOS s 1/ s y 1/ s x 2       | S1 [y, x]               |
          SOS/ S2 s/ y:2/ x:1                 | S2 [x, y]               |
          """)
  void eachSpellingHasItsMeaningAndADisputedOneAWarning(String part, String line, String warning) {
    Format.Parsed parsed = read(BASE + part + "/ENDATA");
    assertThat(ProgramListing.of(parsed.program())).contains(line);
    if (warning == null) {
      assertThat(parsed.warnings()).isEmpty();
    } else {
      assertThat(parsed.warnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void aMarkedIntegerIsBinaryUntilItHasABound() {
    Format.Parsed parsed =
        read(
            "ROWS/ N o/COLUMNS/ M 'MARKER' 'INTORG'/ a o 1/ b o 1/ M 'MARKER' 'INTEND'/BOUNDS/ LO B b 0/ENDATA");
    assertThat(ProgramListing.of(parsed.program())).contains("a INTEGER 0..1", "b INTEGER 0..inf");
    assertThat(parsed.warnings())
        .singleElement()
        .asString()
        .contains("\"a\" is an integer without bounds");
  }

  @Test
  void theFirstObjectiveRowCountsUnlessAnotherIsNamed() {
    String rows = "ROWS/ N a/ N b/COLUMNS/ x a 1 b 2/ENDATA";
    assertThat(ProgramListing.of(read(rows).program())).contains("MINIMIZE 1 x");
    assertThat(read(rows).program().objectives()).containsOnlyKeys("a", "b");
    assertThat(read(rows).warnings()).singleElement().asString().contains("several N rows");
    assertThat(ProgramListing.of(read("OBJNAME/ b/" + rows).program())).contains("MINIMIZE 2 x");
  }

  @Test
  void rankedObjectiveRowsBecomeStages() {
    Program program = read("ROWS/ N a 1 1 0 0/ N b 2 1 0 0.5/COLUMNS/ x a 1 b 2/ENDATA").program();
    assertThat(program.stages())
        .map(s -> s.objective().name() + " " + s.keep())
        .containsExactly("b 0.5", "a 1.0");
  }

  @Test
  void filesOfPulpAndGlpkMeanWhatThoseToolsReadBack() {
    assertThat(ProgramListing.of(read("*SENSE:Maximize/" + BASE + "ENDATA").program()))
        .contains("MAXIMIZE 1 x");
    assertThat(
            ProgramListing.of(read("* Class:      LP/" + BASE + "RHS/ R obj 5/ENDATA").program()))
        .contains("MINIMIZE 5, 1 x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' z d 1'                  | 8  | "d" is not a row
          ' z c 1,5'                | 8  | "1,5" stands where a number belongs
          ' z c NaN'                | 8  | "NaN" stands where a number belongs
          ' z c inf'                | 8  | is infinite
          ' z c'                    | 8  | has no number after it
          ' x c 2'                  | 8  | appears again
          BOUND/ UP B x 1           | 8  | "BOUND" is not a section
          BOUNDS/ XX B x 1          | 9  | not a type of bound
          BOUNDS/ UP B x            | 9  | has no number after it
          GENCONS                   | 8  | not supported
          OBJSENSE/ MOST            | 9  | not a sense
          ENDATA/QUADOBJ/ x x 1     | 9  | comes after ENDATA
          """)
  void aFaultNamesItsLine(String part, int line, String message) {
    assertThatThrownBy(() -> read(BASE + part + "/ENDATA"))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            BadInput.class, e -> assertThat(e.faults().get(0).line()).isEqualTo(line));
  }

  @Test
  void anIndicatorMustBeBinary() {
    assertThatThrownBy(() -> read(BASE + "INDICATORS/ IF c x 1/ENDATA"))
        .hasMessageContaining("declared binary");
  }

  @ParameterizedTest
  @CsvSource({
    "mps/sections.mps, ENDATA",
    "mps/fixed.mps, ENDATA",
    "lp/sections.lp, End",
    "lp/objectives.lp, End"
  })
  void aFileThatIsCutAnywhereBeforeItsEndMarkerIsRefused(String sample, String marker) {
    String text = SampleFiles.text(sample);
    for (int length = 0; length < text.lastIndexOf(marker) + marker.length(); length++) {
      InputFile cut = SampleFiles.file(sample, text.substring(0, length));
      assertThatThrownBy(() -> ProgramFiles.read(cut), "cut at %d", length)
          .isInstanceOf(BadInput.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mps/sections.mps", "lp/sections.lp"})
  void encodingsAndLineEndsMakeNoDifference(String sample) {
    String text = SampleFiles.text(sample).replace("lot", "größe");
    List<String> expected =
        ProgramListing.of(ProgramFiles.read(SampleFiles.file("a", text)).program());
    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      for (String end : List.of("\r\n", "\r", " \t\n\n")) {
        String saved = (charset.equals("UTF-8") ? "\uFEFF" : "") + text.replace("\n", end);
        InputFile file = InputFile.of("instance", saved.getBytes(Charset.forName(charset)));
        assertThat(ProgramListing.of(ProgramFiles.read(file).program()))
            .as(charset)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"VARIABLES", "CONSTRAINTS", "NONZEROS"})
  void aLimitNamesItsSetting(String setting) {
    Limits limits = Limits.from(Map.of("SOLVEQ_MAX_" + setting, "2"), 1 << 30);
    for (String sample : List.of("mps/sections.mps", "lp/sections.lp")) {
      assertThatThrownBy(
              () ->
                  ProgramFiles.validate(SampleFiles.file(sample, SampleFiles.text(sample)), limits))
          .hasMessageContaining("SOLVEQ_MAX_" + setting)
          .isInstanceOfSatisfying(
              BadInput.class, e -> assertThat(e.kind()).isEqualTo(BadInput.Kind.TOO_LARGE));
    }
  }
}
