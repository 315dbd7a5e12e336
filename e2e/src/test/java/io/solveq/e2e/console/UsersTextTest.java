package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.e2e.support.Reply;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class UsersTextTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String TYPED = MARKUP + "\u001b[31m";
  private static final String SHOWN = MARKUP + "␛[31m";

  @AutoClose private final Visit visit = new Visit();

  private Job echo() {
    return visit.http.solve(
        JobRequest.builder("echo")
            .instance(Map.of("text", TYPED))
            .name(TYPED)
            .label("note", TYPED)
            .build());
  }

  @Test
  void markupAndEscapesShowAsText() {
    Job job = echo();
    visit.page.navigate("/?id_prefix=" + job.id());
    assertThat(visit.at("#jobs .chip")).hasText("note:" + SHOWN);
    visit.link(SHOWN).click();
    assertThat(visit.at("h1")).hasText(SHOWN);
    assertThat(visit.at("#tab dt:text-is('Text') + dd")).hasText(SHOWN);
    for (String tab : List.of("Variables", "Log")) {
      visit.link(tab).click();
      assertThat(visit.at("#tab")).containsText(MARKUP);
      assertThat(visit.at("#tab").textContent()).contains("[31m").doesNotContain("\u001b");
      assertThat(visit.at("main img")).hasCount(0);
    }
  }

  @Test
  void aVariableNamedLikeAPartOfJavaScriptKeepsItsName() {
    String text = "Maximize\n gain: constructor\nSubject To\n room: constructor <= 4\nEnd\n";
    Job job = visit.http.solve(JobRequest.builder("mip").instance(text).build());
    visit.page.navigate("/jobs/" + job.id());
    assertThat(visit.at("#tab td:text-is('constructor') + td")).hasText("4");
  }

  @Test
  void everyKindOfViewIsDrawnAndSavedAsAnSvgThatStandsAlone() throws Exception {
    visit.page.navigate("/jobs/" + echo().id());
    for (String kind : List.of("table", "bars", "heat_map", "gantt", "graph", "curve")) {
      Locator view = visit.at("[data-view=" + kind + "]");
      assertThat(view.locator("svg")).containsText(SHOWN);
      Download saved = visit.page.waitForDownload(() -> view.getByText("Save SVG").click());
      Document svg =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(saved.path().toFile());
      assertThat(svg.getDocumentElement().getTextContent()).contains(SHOWN);
      assertThat(svg.getElementsByTagName("img").getLength()).isZero();
      assertThat(Files.readString(saved.path()))
          .contains("fill=\"rgb(")
          .doesNotContain("NaN", "var(");
    }
  }

  @Test
  void thePolicyStopsInlineScriptAndARefusalQuotesItsAddressAsText() {
    Reply page = visit.http.get("/models/%3Cimg%20src=x%3E").expect(404);
    assertThat(page.text()).contains("&lt;img src=x&gt;").doesNotContain("<img src=x");
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';")
        .doesNotContain("unsafe");
  }
}
