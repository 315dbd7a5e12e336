package io.solveq.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  private static final String HOSTILE = "a\033[2J\u009b31m\007\r\u202e\\$1b";

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @Test
  void whatWouldActOnATerminalIsSpelledOut() {
    pipe().line(HOSTILE, "\n");

    assertThat(printed()).isEqualTo("a\\u001b[2J\\u009b31m\\u0007\\u000d\\u202e\\$1b\\u000a\n");
  }

  @Test
  void aBlockKeepsItsLinesAndTabs() {
    pipe().block("a\tb\r\nc\033]0;title\007");

    assertThat(printed()).isEqualTo("a\tb\nc\\u001b]0;title\\u0007\n");
  }

  @Test
  void jsonIsHarmlessAndMeansTheSame() {
    JsonNode json = Json.MAPPER.createObjectNode().put(HOSTILE, HOSTILE);

    pipe().json(json);

    assertThat(printed()).doesNotContain("\033", "\u009b", "\u202e");
    assertThat(Json.read(printed(), JsonNode.class)).isEqualTo(json);
  }

  @Test
  void aFileIsExactInAPipeAndTextOnATerminal() {
    pipe().file(new byte[] {27, '\r', '\n'});
    terminal(80, Map.of()).file(new byte[] {27, '\r', '\n'});

    assertThat(printed()).isEqualTo("\033\r\n\\u001b\n");
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    StyledText good = Style.GOOD.of("ok");

    terminal(80, Map.of()).line(good);
    terminal(80, Map.of("NO_COLOR", "1")).line(good);
    terminal(80, Map.of("TERM", "dumb")).line(good);
    pipe().line(good);

    assertThat(printed()).isEqualTo("\033[32mok\033[0m\nok\nok\nok\n");
  }

  @Test
  void aLiveLineNeverWrapsAndMakesWayForTheNextOutput() {
    Screen screen = terminal(10, Map.of("NO_COLOR", "1"));

    screen.live(List.of(Style.PLAIN.of("objective "), Style.PLAIN.of("12345")));
    screen.line("done");

    assertThat(printed()).isEqualTo("\robjectiv…\033[K\r\033[Kdone\n");
  }

  @Test
  void aNarrowTableDropsExtrasAndCutsTextButNeverANumber() {
    table().print(terminal(32, Map.of("NO_COLOR", "1")));

    assertThat(printed())
        .isEqualTo(
            """
            NAME                   OBJECTIVE
            a rather long na…  1234567890123
            東京                           7
            """);
  }

  @Test
  void aTableInAPipeIsWhole() {
    table().print(pipe());

    assertThat(printed()).contains("a rather long name for a job  1234567890123  3 days ago");
  }

  @ParameterizedTest
  @CsvSource({
    "55, 55",
    "-0.0, 0",
    "1200, 1200",
    "-464.75314285714, -464.7531429",
    "0.30000000000000004, 0.3",
    "123456789012345, 123456789012345",
    "1e20, 1e+20",
    "2.5e-9, 2.5e-9"
  })
  void aNumberKeepsItsMeaning(double value, String shown) {
    assertThat(Figures.number(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0, 0%", "0.00002, <0.01%", "0.1234, 12.34%", "1e9, >999%"})
  void anOpenGapNeverLooksClosed(double gap, String shown) {
    assertThat(Figures.gap(gap)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.004, 4ms", "0.9999, 1.0s", "59.99, 1m00s", "3725, 1h02m"})
  void aTimeIsShownInTheUnitThatSuitsIt(double seconds, String shown) {
    assertThat(Figures.seconds(seconds)).isEqualTo(shown);
  }

  private static TerminalTable<Object[]> table() {
    Object[] first = {"a rather long name for a job", 1234567890123L, "3 days ago"};
    return new TerminalTable<>(List.of(first, new Object[] {"東京", 7, null}))
        .text("NAME", row -> row[0])
        .number("OBJECTIVE", row -> row[1])
        .extras(true)
        .word("CREATED", row -> row[2]);
  }

  private Screen pipe() {
    return new Screen(bytes, false, 0, Map.of());
  }

  private Screen terminal(int columns, Map<String, String> environment) {
    return new Screen(bytes, true, columns, environment);
  }

  private String printed() {
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
