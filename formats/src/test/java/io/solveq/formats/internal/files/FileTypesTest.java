package io.solveq.formats.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.modeling.FileType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTypesTest {
  private static final List<FileType> MIP = Formats.MIP.stream().map(Format::type).toList();

  private static String typeOf(String name, String text, List<FileType> candidates) {
    return FileTypes.identify(SampleFiles.file(name, text), candidates).type().name();
  }

  @ParameterizedTest
  @CsvSource({
    "mps/fixed.mps, mps",
    "lp/sections.lp, lp",
    "json/plan.json, json",
    "yaml/plan.yaml, yaml",
    "tables/plan.txt, unknown"
  })
  void theContentDecidesWhenTheNameDoesNotSay(String sample, String type) {
    assertThat(typeOf("instance", SampleFiles.text(sample), MIP)).isEqualTo(type);
  }

  @Test
  void theExtensionDecidesBetweenTypesThatRecognizeAFile() {
    FileType algebra = new FileType("algebra", "Algebra", List.of("mod"), start -> true);
    List<FileType> all = Stream.concat(MIP.stream(), Stream.of(algebra)).toList();

    assertThat(typeOf("plan.mod", "minimize cost: x", all)).isEqualTo("algebra");
    assertThat(typeOf("plan.csv", "minimize cost", all)).isEqualTo("csv");
  }

  @Test
  void aFileUnderAnotherFormatsExtensionIsStillRead() {
    assertThat(typeOf("plan.lp", SampleFiles.text("mps/fixed.mps"), MIP)).isEqualTo("mps");
    assertThat(typeOf("plan.lp", "nonsense", MIP)).isEqualTo("lp");
  }

  @Test
  void aModelingLanguageIsNotTakenForLp() {
    assertThat(typeOf("plan.txt", "minimize cost: 2 * x;\nsubject to least: x >= 1;\n", MIP))
        .isEqualTo("unknown");
    assertThat(typeOf("plan.txt", "minimize cost: 2 x;\nsubject to\nx; >= 1\nend\n", MIP))
        .isEqualTo("lp");
  }

  @Test
  void aSemicolonInACommentDoesNotHideLp() {
    String text = "Minimize\n cost: 2 x \\ per unit;\n" + " + x\n".repeat(30) + "End\n";
    assertThat(typeOf("instance", text, MIP)).isEqualTo("lp");
  }

  @Test
  void aTableWithAStarredHeadingIsNotTakenForYaml() {
    assertThat(typeOf("machines.txt", "*name,hours\nLine: A,24\n", List.of())).isEqualTo("unknown");
    assertThat(typeOf("plan.txt", "# name,hours\nLine: A,24\n", List.of())).isEqualTo("yaml");
  }
}
