package io.solveq.formats.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.Fault;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.algebraic.ProgramListing;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpReaderTest {
  private static Format.Parsed read(String text) {
    return ProgramFiles.read(SampleFiles.file("model.lp", text.replace("~", "\n")));
  }

  @Test
  void everySectionIsRead() {
    Format.Parsed parsed = read(SampleFiles.text("lp/sections.lp"));
    assertThat(parsed.warnings()).isEmpty();
    assertThat(ProgramListing.of(parsed.program()))
        .containsExactlyInAnyOrder(
            "MAXIMIZE 7, -1 bin, 3 end_time, 2 lot, 1 lot*x[a-b], 1.5 st, -2 x[a-b]*x[a-b]",
            "end_time INTEGER 0..4",
            "bin INTEGER 0..1",
            "st CONTINUOUS -inf..inf",
            "x[a-b] CONTINUOUS 0..inf",
            "lot SEMI_CONTINUOUS 2..5",
            "2 end_time, 1 lot, 1 x[a-b] <= 10",
            "1 st >= -2",
            "1 st, -1 x[a-b] >= -3",
            "1 st, -1 x[a-b] <= 1",
            "1 st*st, 1 st*x[a-b] <= 25",
            "bin=0 -> 1 st <= 3",
            "S2 [st, x[a-b], lot]");
  }

  @Test
  void objectivesOfOnePriorityAreBlendedAndHigherOnesComeFirst() {
    Program program = read(SampleFiles.text("lp/objectives.lp")).program();
    assertThat(program.stages())
        .map(s -> s.objective().name() + " " + s.keep())
        .containsExactly("priority 2 0.75", "late 1.0");
    assertThat(ProgramListing.of(program)).contains("MINIMIZE 4 x, 1 y", "MINIMIZE 1 y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + 2 x - y + 3 >= 5                  | 3 x, -1 y >= 2          |
          c:~+1 x~-2 y~>= 1                     | 1 x, -2 y >= 1          |
          c: 2e1x + 3d1 + 2e => .5              | 3 d1, 2 e, 20 x >= 0.5  |
          c: 1.5D+02 x <= 1                     | 150 x <= 1              | D as its exponent
          c: - - x + -2 * y == 1                | 1 x, -2 y <= 1          |
          c: 2 .ETH >= 1                        | 2 .ETH >= 1             |
          c: 5 >= x >= 1                        | 1 x >= 1                |
          c: x >= 1 d: x <= 2                   | 1 x <= 2                |
          c: 0 >= -1~d: >= -2                   | ' >= -2'                |
          c: x - [ x^2 ] <= 1                   | 1 x, -1 x*x <= 1        |
          c: t + [ - a b ] <= 0                 | -1 a*b, 1 t <= 0        |
          c: [ 2 a a + 3 a b ] <= 1             | 2 a*a, 3 a*b <= 1       |
          c: x >= 1~c: x <= 2                   | 1 x <= 2                | names two rows
          c: x/2 >= 1                           | 1 x/2 >= 1              | has no division
          Bounds~x <= -1                        | x CONTINUOUS 0..-1      | negative upper bound
          Bounds~3 >= x                         | x CONTINUOUS 0..3       |
          Bounds~x = 3                          | x CONTINUOUS 3..3       |
          Bounds~x >= -1E+30                    | x CONTINUOUS -inf..inf  |
          Bounds~x FREE                         | x CONTINUOUS -inf..inf  |
          Bounds~x = 1~Binary~x                 | x INTEGER 1..1          |
          Bounds~x <= 7~Binary~x                | x INTEGER 0..7          | wider bounds
          Bounds~2 <= x <= 7~semis~x~gen~x      | x SEMI_INTEGER 2..7     |
          bin~gen~semi                          | x CONTINUOUS 0..inf     |
          Generals~x~Binarys                    | x INTEGER 0..inf        | "Binarys" is declared
          c: free + inf >= 1~Bounds~free free~inf <= 2 | inf CONTINUOUS 0..2 |
          s: S1:: x:2 y:1~c: 2 x + y >= 1       | S1 [y, x]               | "y" is declared
          s: S1:: x:2~c: 2 x >= 1               | 2 x >= 1                |
          Lazy Constraints 2~x >= 3               | 1 x >= 3                |
          """)
  void eachSpellingHasItsMeaningAndADisputedOneAWarning(String part, String line, String warning) {
    Format.Parsed parsed = read("min~x~s.t.~" + part + "~end");
    assertThat(ProgramListing.of(parsed.program())).contains(line);
    if (warning == null) {
      assertThat(parsed.warnings()).isEmpty();
    } else {
      assertThat(parsed.warnings()).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c: x >= 2 y~+ z <= 3       | follows the right-hand side
          c: x >= y                  | Variables go left
          c: x >= 1,5~- y <= 3       | follows the right-hand side
          c: 1,5 x >= 1              | decimal commas
          c: 3 (x + y) >= 1          | no parentheses
          c: x y >= 1                | "y" stands where
          c: x * y >= 1              | square brackets
          c: [ x y z ] >= 1          | "z" stands where
          c: [ x + y ] >= 1          | * or ^
          c: [ x ^ 3 ] >= 1          | the only power
          c: x\u2212y >= 1           | U+2212
          c: 3\u00a0x >= 1           | U+00A0
          c: 1 <= x >= 0             | does not close a range
          c: x = 2 -> y >= 1         | must follow a condition
          c: x = 1 -> y >= 1         | declared binary
          c: gen >= 1~Binary~x~gen~x | may be a variable or a section
          General Constraints~g: x   | not supported
          End~c: x >= 1              | comes after End
          """)
  void whatCouldBeMisreadIsRefused(String part, String message) {
    assertThatThrownBy(() -> read("min~x~st~" + part + "~End~"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFormatOfLpSolveIsNamed() {
    assertThatThrownBy(() -> read("max: 3x + 2y;~c1: x + y <= 4;"))
        .hasMessageContaining("lp_solve");
  }

  @Test
  void aFaultNamesItsLineAndColumn() {
    assertThatThrownBy(() -> read("min\r~x\r~st\r~  c: x y >= 1\r~end"))
        .isInstanceOfSatisfying(
            BadInput.class,
            e ->
                assertThat(e.faults().get(0))
                    .extracting(Fault::line, Fault::column)
                    .containsExactly(4, 8));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 200})
  void repeatedTermsAddUpInASumOfAnyLength(int length) {
    String sum = IntStream.range(0, length).mapToObj(i -> " + x" + i).collect(Collectors.joining());
    Linear row = read("min x0 st c: " + sum + sum + " <= 1 end~").program().rows().body(0);
    assertThat(row.coefficients()).hasSize(length).containsOnly(2);
  }

  @Test
  void aLineMayBeLongerThanTheBuffer() {
    String sum =
        IntStream.range(0, 50_000)
            .mapToObj(i -> (i + 1) + " x" + i)
            .collect(Collectors.joining(" + "));
    Program program = read("max " + sum + " st c: " + sum + " <= 1 end~").program();
    assertThat(program.rows().body(0).coefficients())
        .isEqualTo(IntStream.rangeClosed(1, 50_000).asDoubleStream().toArray());
    assertThat(program.columns().size()).isEqualTo(50_000);
  }
}
