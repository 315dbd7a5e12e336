package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.solveq.e2e.support.Http;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
  @AutoClose private final Visit visit = new Visit();

  @Test
  void aModelIsWrittenTriedPublishedAndSolvedFromItsWorkbook(@TempDir Path folder) {
    visit.expectFailedRequest("422");
    visit.page.navigate("/models");
    visit.link("Write a model").click();
    assertThat(visit.at(".cm-keyword").first()).hasText("set");
    visit.at(".CodeMirror").click();
    visit.page.keyboard().press("Control+End");
    visit.page.keyboard().insertText("\ns.t. everywhere {d in DEPOT}: opne[d] = 1;");
    assertThat(visit.at(".faulty")).containsText("opne");
    assertThat(visit.at("#verdict")).containsText("open");

    visit.page.keyboard().press("Shift+Home");
    visit.page.keyboard().insertText("s.t. everywhere {d in DEPOT}: open[d] = 1;");
    assertThat(visit.at("#verdict")).hasText("No mistake found.");
    visit.button("Try on the example").click();
    assertThat(visit.at("#result")).containsText("total = ");
    String tried = visit.at("#result p").textContent().replaceAll(".*= (\\d+).*", "$1");

    visit.field("Name").fill("depots");
    visit.button("Publish").click();
    Path workbook = folder.resolve("depots.xlsx");
    visit.page.waitForDownload(() -> visit.link("Its workbook").click()).saveAs(workbook);
    visit.link("Solve an instance").click();
    assertThat(visit.field("Model")).hasValue("depots");
    visit.at("input[type=file]").setInputFiles(workbook);
    visit.button("Solve").click();
    assertThat(visit.figure("Objective")).hasText(tried);
    assertThat(visit.at("#tab")).containsText("D3");
  }

  @Test
  void namesAndCommentsStayTextInThePageAndInLatex() {
    String marked = "<img src=x> \\input{a} $x$ 5% & #1";
    String model =
        "param a_b symbolic default '%1$s'; # %1$s\nvar x <= if a_b = '%1$s' then 1; maximize most: x;"
            .formatted(marked);
    visit.http.publish("marked", Http.Upload.of("core.mod", model)).expect(201);

    visit.page.navigate("/models/marked");
    assertThat(visit.at(".meaning small").first()).hasText(marked);
    assertThat(visit.at(".formula .katex")).hasCount(3);
    assertThat(visit.at("main img, .katex-error")).hasCount(0);
    Assertions.assertThat(
            visit.http.get("/v1/models/marked/specification?format=latex").expect(200).text())
        .contains("\\textbackslash{}input\\{a\\} \\$x\\$ 5\\% \\& \\#1")
        .doesNotContain("\\input");
  }
}
