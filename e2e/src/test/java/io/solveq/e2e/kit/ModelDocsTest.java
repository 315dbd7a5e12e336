package io.solveq.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.Job;
import io.solveq.e2e.files.Solves;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the modeling guide and the models' pages to the code. */
class ModelDocsTest {
  private static final Path DOCS = TestStack.CHECKOUT.resolve("docs");
  private static final List<String> COMPILED =
      List.of("examples/plugin/src", "models/src/main", "modeling/src/test", "solvers/src/test");

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", "");
  }

  @Test
  void everySnippetOfTheGuideIsFromASourceThatTheTestsCompile() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String folder : COMPILED) {
      try (Stream<Path> files = Files.walk(TestStack.CHECKOUT.resolve(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          sources.append(withoutLayout(Files.readString(file)));
        }
      }
    }

    assertThat(blocks(Files.readString(DOCS.resolve("modeling.md")), "java"))
        .isNotEmpty()
        .filteredOn(snippet -> sources.indexOf(withoutLayout(snippet.split("// \\.\\.\\.")[0])) < 0)
        .isEmpty();
  }

  static Stream<String> models() {
    return Catalog.bundled().models().stream()
        .filter(KitModel.class::isInstance)
        .map(CatalogModel::name);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelsPageHasAnExampleThatGivesTheObjectiveItStates(String model) throws IOException {
    String page = Files.readString(DOCS.resolve("models/" + model + ".md"));
    String stated =
        Pattern.compile("The objective is (\\d+(\\.\\d+)?)")
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);

    Job job = TestStack.shared().http().solve(blocks(page, "json").get(0));

    Solves.assertSame(job.objective(), Double.parseDouble(stated), model);
  }
}
