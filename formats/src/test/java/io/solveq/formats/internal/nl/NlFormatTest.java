package io.solveq.formats.internal.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.text.ProgramText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The Python package's tests hold the operators and both encodings against the AMPL solver library.
 */
class NlFormatTest {
  private static final String PLAN =
      "g3 1 1 0| 2 1 1 0 0| 0 1| 0 0| 0 1 0| 0 0 0 1| 0 1 0 0 0| 2 1| 0 0| 0 0 0 0 0|"
          + "C0|n1|O0 1|o44|v0|r|1 5|b|0 0 2|2 -1|k1|1|J0 2|0 1|1 3|G0 1|1 12|";

  private static InputFile file(String name, String lines) {
    return InputFile.of(name, lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private static Format.Parsed read(InputFile... files) {
    new NlFormat().validate(List.of(files));
    return new NlFormat().read(List.of(files));
  }

  @ParameterizedTest
  @ValueSource(strings = {"|", "\r|", "\t# a note|"})
  void aFileIsReadWithAnyLineEnd(String end) {
    Program program = read(file("plan.nl", "\uFEFF" + PLAN.replace("|", end))).program();
    assertThat(new ProgramText(program).constraint(0)).isEqualTo("x[1] + 3 x[2] <= 4");
    assertThat(program.columns().kind(1)).isEqualTo(ColumnKind.INTEGER);
    assertThat(program.stages().get(0).objective().formula().evaluate(new double[] {0, 1}))
        .isEqualTo(13);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() {
    for (int length = 0; length < PLAN.length(); length++) {
      InputFile cut = file("plan.nl", PLAN.substring(0, length));
      assertThatThrownBy(() -> read(cut), "cut at %s", length).isInstanceOf(BadInput.class);
    }
  }

  @Test
  void namesComeFromTheFilesBesideItAndStayApart() {
    Program program =
        read(
                file("plan.col", "make['a b']\r|make['a b']\r|"),
                file("plan.nl", PLAN),
                file("plan.row", "room|gain"))
            .program();
    assertThat(new ProgramText(program).constraint(0))
        .isEqualTo("make['a b']#0 + 3 make['a b']#1 <= 4");
    assertThat(program.constraintLabel(0).name()).isEqualTo("room");
    assertThat(program.objectives()).containsOnlyKeys("gain");
    assertThatThrownBy(() -> read(file("plan.nl", PLAN), file("old.col", "a|b|c|")))
        .hasMessageContaining("needs 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      o44;    o14;                     the model uses the operator ceil
      C0;     F0 0 1 gsl_cdf|C0;       imported function "gsl_cdf"
      C0;     S2 1 objpriority|0 2|C0; suffix "objpriority"
      r|1 5;  r|5 1 1;                 complementarity
      1 12;   1 1,2;                   "1,2" stands where a number belongs
      1 3|G;  0 3|G;                   given before
      v0;     v2;                      must be at least 0 and below 2
      2 -1;   2 1e30;                  variable 2 must be infinite
      o44|v0; o43|n-1;                 "objective[1]" has a term that is undefined
      C0;     S0 2 sosno|0 -1|1 -1|C0; the same ref
      """)
  void whatCannotBeReadOrSolvedIsRefusedByName(String part, String changed, String message) {
    assertThatThrownBy(() -> read(file("plan.nl", PLAN.replace(part, changed))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLongSumMayBeNestedButOtherOperatorsOnlySoFar() {
    Program program =
        read(file("plan.nl", PLAN.replace("o44|v0|", "o1|v0|".repeat(50_000) + "v0|"))).program();
    assertThat(program.stages().get(0).objective().formula().evaluate(new double[] {7, 0}))
        .isEqualTo(7);
    assertThatThrownBy(() -> read(file("plan.nl", PLAN.replace("o44|", "o44|".repeat(50_000)))))
        .hasMessageContaining("nested more than");
  }
}
