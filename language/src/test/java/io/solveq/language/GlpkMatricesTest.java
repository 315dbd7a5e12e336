package io.solveq.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.language.internal.DeepStack;
import io.solveq.program.internal.Program;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Debian's GLPK examples give the rows, columns and coefficients that glpsol generates. */
class GlpkMatricesTest {
  private static final Pattern NEEDS_A_DATABASE =
      Pattern.compile("\"(xBASE|MySQL|iODBC|ODBC)\"|'(xBASE|MySQL|iODBC|ODBC)'");
  private static final Set<String> DRAW_NUMBERS = Set.of("sorting.mod", "threads/clustering.mod");

  @TempDir Path folder;

  static Stream<String> examples() throws IOException {
    Glpsol.require();
    try (Stream<Path> files = Files.walk(Glpsol.EXAMPLES)) {
      return files
          .map(file -> Glpsol.EXAMPLES.relativize(file).toString())
          .filter(name -> name.matches(".*\\.(mod|dat)") && !name.equals("pbn/pbn.mod"))
          .filter(name -> Boolean.getBoolean("glpk.huge") || !name.equals("huge.mod"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasGlpsolsMatrix(String example) throws Exception {
    boolean isData = example.endsWith(".dat");
    Path file =
        Glpsol.EXAMPLES.resolve(
            isData
                ? example.replaceAll("^pbn/.*", "pbn/pbn.").replaceAll("\\d*\\.(dat)?$", ".mod")
                : example);
    // glpsol ignores a model's own data when it is given others, which here is a mistake.
    String whole = Files.readString(file, StandardCharsets.ISO_8859_1);
    String model = isData ? whole.replaceFirst("(?s)\ndata;.*", "\nend;\n") : whole;
    List<String> data =
        isData
            ? List.of(
                Files.readString(Glpsol.EXAMPLES.resolve(example), StandardCharsets.ISO_8859_1))
            : List.of();
    assumeFalse(NEEDS_A_DATABASE.matcher(model).find(), example + " needs a database");
    List<InputFile> tables = tablesBeside(file);
    Program program =
        DeepStack.call(() -> Texts.translation(model, data, tables).generate(line -> {}));
    assumeFalse(DRAW_NUMBERS.contains(example), example + " needs glpsol's random numbers");

    Glpsol theirs = Glpsol.generate(folder, model, data);
    assertThat(theirs.matrix()).as(theirs.log()).isNotNull();
    assertThat(Matrix.of(program).differencesFrom(theirs.matrix())).as(example).isEmpty();
  }

  private List<InputFile> tablesBeside(Path model) throws IOException {
    List<InputFile> tables = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(model.getParent(), "*.csv")) {
      for (Path table : found) {
        String name = table.getFileName().toString();
        tables.add(InputFile.of(name, Files.readAllBytes(Files.copy(table, folder.resolve(name)))));
      }
    }
    return tables;
  }
}
