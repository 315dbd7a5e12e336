package io.solveq.formats.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.algebraic.ProgramListing;
import io.solveq.formats.internal.files.InputFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DigitNamesTest {
  private static final String PULP = "\\* plan *\\~";

  private static InputFile file(String opening, String objective, String rest) {
    String text = opening + "Maximize~OBJ: " + objective + "~Subject To~" + rest + "~End~";
    return SampleFiles.file("model.lp", text.replace('~', '\n'));
  }

  private static List<String> listing(InputFile file) {
    return ProgramListing.of(ProgramFiles.read(file).program());
  }

  @Test
  void pulpsVariablesStayApart() {
    InputFile file = file(PULP, "1_A + 2_A", "_C1: 1_A <= 4~_C2: 2_A <= 6");
    assertThat(listing(file)).contains("MAXIMIZE 1 1_A, 1 2_A", "1 1_A <= 4", "1 2_A <= 6");
    assertThat(ProgramFiles.read(file).warnings()).singleElement().asString().contains("\"1_A\"");
    assertThat(listing(file.withEncoding(InstanceFiles.FIRST_RELEASE_ENCODING)))
        .contains("MAXIMIZE 3 _A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1_A", "2x", "1e5a", "12", "1e5", "1.5", ".5x", "3d1", "2e", "1,2", "0"})
  void aNameIsReadInEveryPlace(String name) {
    String rows = "a: - N + x >= -9~b: 3 N <= 7~c: N <= 4~";
    for (String[] declared :
        new String[][] {
          {"", "CONTINUOUS 0..inf"},
          {"Bounds~ N <= 5", "CONTINUOUS 0..5"},
          {"Bounds~ N <= -5", "CONTINUOUS 0..-5"},
          {"Bounds~ 2 <= N", "CONTINUOUS 2..inf"},
          {"Bounds~ N = 3", "CONTINUOUS 3..3"},
          {"Bounds~ N free", "CONTINUOUS -inf..inf"},
          {"Bounds~ -inf <= N <= 5", "CONTINUOUS -inf..5"},
          {"Bounds~ 0 <= N <= 8~Generals~N", "INTEGER 0..8"},
          {"Binaries~N", "INTEGER 0..1"},
          {"SOS~S1:: ~ N: 1~ x: 2", "CONTINUOUS 0..inf"}
        }) {
      assertThat(listing(file(PULP, name, (rows + declared[0]).replace("N", name))))
          .contains("MAXIMIZE 1 " + name, "3 " + name + " <= 7", "1 " + name + " <= 4")
          .contains("-1 " + name + ", 1 x >= -9", name + " " + declared[1]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0_cap", "1st", "1e5a", "12", "1.5.2"})
  void aRowsNameMayBeginWithADigitInAnyFile(String name) {
    for (String opening : List.of(PULP, "")) {
      var rows = ProgramFiles.read(file(opening, "x", name + ": x <= 4")).program().rows();
      assertThat(rows.label(0).name()).isEqualTo(name);
      assertThat(rows.body(0).coefficients()).containsExactly(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                   | 3x + 2y | c: 1x + 4y <= 8 | MAXIMIZE 3 x, 2 y
          ''                   | 3_x     | c: _x <= 8      | MAXIMIZE 3 _x
          \\* Problem: p *\\~  | 3x      | c: 2x <= 8      | MAXIMIZE 3 x
          \\* plan *\\~        | 3x + 2y | c: x + y <= 8   | MAXIMIZE 3 x, 2 y
          \\* plan *\\~        | x + 5   | c: x <= 8       | MAXIMIZE 5, 1 x
          \\* plan *\\~        | x       | c: 1 <= x <= 8  | 1 x >= 1
          """)
  void digitsStayANumberWhereThatIsMeant(String opening, String sum, String rest, String line) {
    assertThat(listing(file(opening, sum, rest))).contains(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 2x + x      | c: x <= 1                   | 3 | write "1 2x". Otherwise write "2 x"
          true  | 5 + x       | c: x <= 1                   | 3 | or a constant
          true  | 1a + 2a + 5 | c: 1a <= 1                  | 3 | or a constant
          true  | 1a + 2a     | c: 2 1a + y + 3z <= 1       | 5 | write "1 3z"
          true  | 12 + 3      | c: 12 + 3 <= 1~Bounds~ 3 <= 12 | 7 | may each be the variable
          false | 1_A + 2_A   | c: 1_A <= 4                 | 2 | the start of its name
          false | 3 2x        | c: x <= 4                   | 2 | may not begin with a digit
          false | x           | Bounds~2x <= 4              | 5 | may not begin with a digit
          false | x           | Generals~2x                 | 5 | may not begin with a digit
          """)
  void whatHasTwoReadingsIsRefused(boolean pulp, String sum, String rest, int line, String fix) {
    assertThatThrownBy(() -> listing(file(pulp ? PULP : "", sum, rest)))
        .hasMessageContaining(fix)
        .isInstanceOfSatisfying(
            BadInput.class, e -> assertThat(e.faults().get(0).line()).isEqualTo(line));
  }
}
