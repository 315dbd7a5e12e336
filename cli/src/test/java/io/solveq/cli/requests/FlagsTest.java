package io.solveq.cli.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FlagsTest {
  @ParameterizedTest
  @CsvSource({
    "90, 90",
    "90s, 90",
    "1.5m, 90",
    "1h30m, 5400",
    "250ms, 0.25",
    "2d, 172800",
    ".5, 0.5"
  })
  void aTimeLimitTakesUnits(String given, double seconds) {
    assertThat(request("-t", given).at("/options/time_limit").doubleValue()).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "soon", "-5", "1h30", "5 m", "NaN", "1,5s"})
  void aTimeLimitThatCouldBeMisreadIsRefused(String given) {
    assertThatThrownBy(() -> request("--time-limit=" + given)).hasMessageContaining("like 90s");
  }

  @ParameterizedTest
  @CsvSource({"1%, 0.01", "0.07%, 0.0007", "0.2, 0.2", "1e-4, 0.0001", "0, 0", "150%, 1.5"})
  void aGapIsAShareOrAPercentage(String given, double share) {
    assertThat(request("--gap", given).at("/options/relative_gap").doubleValue()).isEqualTo(share);
  }

  @Test
  void aPercentageWithoutItsSignIsRefused() {
    assertThatThrownBy(() -> request("--gap", "5")).hasMessageContaining("'5' would mean 500%");
  }

  @Test
  void aParameterIsJsonWhereItCanBeAndOtherwiseText() {
    ObjectNode request =
        request(
            "-p",
            "keep=0.90",
            "-p",
            "to=a=b",
            "-p",
            "id=\"7\"",
            "-p",
            "zip=01234",
            "-p",
            "cap.north=[1,2]",
            "-p",
            "two=1 2");

    assertThat(request.get("parameters").toString())
        .isEqualTo(
            "{\"keep\":0.90,\"to\":\"a=b\",\"id\":\"7\",\"zip\":\"01234\",\"cap\":{\"north\":[1,2]},\"two\":\"1 2\"}");
  }

  @Test
  void aSolversParameterKeepsItsDots() {
    assertThat(request("--solver-parameter", "a.b/c=3").at("/options/solver_parameters").toString())
        .isEqualTo("{\"a.b/c\":3}");
  }

  @Test
  void changesAreSpelledAsTheApiHasThem() {
    ObjectNode request =
        request(
            "--omit",
            "cap[P3]",
            "--relax",
            "demand",
            "--penalty",
            "max",
            "--pin",
            "x[a=b]=1",
            "--constrain",
            "x + y <= 1",
            "--objective",
            "value=0.95",
            "--objective",
            "weight");

    assertThat(Json.read(request.get("changes").toString(), JsonNode.class))
        .isEqualTo(
            Json.read(
                """
                [{"omit": "cap[P3]"}, {"relax": "demand", "penalty": "max"},
                 {"pin": "x[a=b]", "value": 1}, {"constrain": "x + y <= 1"},
                 {"objectives": [{"name": "value", "keep": 0.95}, {"name": "weight"}]}]
                """,
                JsonNode.class));
  }

  @Test
  void anOptionThatWouldHaveNoEffectIsRefused() {
    assertThatThrownBy(() -> request("--penalty", "max")).hasMessageContaining("goes with --relax");
    assertThatThrownBy(() -> request("-p", "keep")).hasMessageContaining("-p takes key=value");
  }

  @Test
  void theFirstArgumentIsAModelUnlessItIsAFile(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("items"), "{}").toString();

    assertThat(Inputs.of(List.of("knapsack", file)).request().toString())
        .isEqualTo("{\"model\":\"knapsack\"}");
    assertThat(Inputs.of(List.of(file, file)).files()).hasSize(2);
    assertThatThrownBy(() -> Inputs.of(List.of("knapsack")))
        .hasMessageContaining("name its instance");
    assertThatThrownBy(() -> Inputs.of(List.of(folder.toString())))
        .hasMessageContaining("is a folder");
  }

  private static ObjectNode request(String... arguments) {
    ObjectNode request = Json.MAPPER.createObjectNode();
    CommandLine.populateCommand(new SolveFlags(), arguments).applyTo(request);
    return request;
  }
}
