package io.solveq.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.support.TextExamples;
import io.solveq.formats.internal.Reference;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Photographs every page and every bundled model's views, wide in light and narrow in dark, into
 * e2e/target/screenshots. The README's picture is live-job.png. Not part of the build.
 */
class ScreenshotTrial {
  private static final Path FOLDER = TestStack.CHECKOUT.resolve("e2e/target/screenshots");
  private static final String DRAWN =
      "advisors budget diet echo hiking jobshop knapsack manufacturing production routing transport tsp";
  private static final String NEXT_FRAMES =
      "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))";

  @AutoClose private final Visit visit = new Visit();

  private final List<String> tooWide = new ArrayList<>();

  @AfterEach
  void noPageScrollsSideways() {
    assertThat(tooWide).isEmpty();
  }

  @Test
  void views() {
    for (String model : DRAWN.split(" ")) {
      ObjectNode request = visit.example(model);
      request.putObject("options").put("time_limit", 2);
      open("model-" + model, "/jobs/" + visit.http.solve(request).id(), "[data-view] svg");
    }
    open("history", "/", "#jobs td");
  }

  @Test
  void liveJob() {
    ObjectNode request = visit.http.get("/v1/models/jobshop/example?size=13").as(ObjectNode.class);
    request.put("name", "Week 12 production plan").putObject("labels").put("plant", "north");
    request.putObject("options").put("time_limit", 60).put("threads", 2);
    Job job = visit.http.submit(request);
    visit.http.awaitJob(
        job.id(), running -> running.solveTime() > 1.5 || running.state().hasEnded());
    visit.page.navigate("/jobs/" + job.id());
    visit.at("[data-view=gantt] svg").waitFor();
    visit.page.setViewportSize(1280, 1180);
    visit.page.evaluate(NEXT_FRAMES);
    visit.page.screenshot(new Page.ScreenshotOptions().setPath(FOLDER.resolve("live-job.png")));
    open("workers", "/workers", "#workers td");
    visit.http.post("/v1/jobs/" + job.id() + "/cancel?wait=30");
    request.putObject("options").put("time_limit", 1).put("seed", 7);
    Job other = visit.http.solve(request.put("name", "Another seed"));
    open("compare", "/compare?job=" + job.id() + "&job=" + other.id(), "#differences td");
    for (String tab : List.of("variables", "constraints", "log", "details")) {
      open("tab-" + tab, "/jobs/" + job.id() + "?plot=gap&tab=" + tab, "#tab :is(td, pre)");
    }
  }

  @Test
  void text() {
    visit.expectFailedRequest("422");
    visit.http.publish("trails", TextExamples.files("hiking")).expect(200, 201);
    visit.http.publish("pairing", TextExamples.files("advisors")).expect(200, 201);
    open("typeset-trails", "/models/trails", ".katex");
    open("typeset-pairing", "/models/pairing?variant=fair", ".katex");
    open("text-job", "/jobs/" + visit.http.solve(visit.example("pairing")).id(), "[data-view] svg");
    open("editor", "/editor?model=pairing", ".cm-keyword");
    visit.button("Try on the example").click();
    visit.at("#result pre").waitFor();
    visit.at(".CodeMirror").click();
    visit.page.keyboard().press("Control+End");
    visit.page.keyboard().insertText("s.t. one: asign['S1','P1'] = 1;");
    shoot("editor-mistake", ".faulty");
  }

  @Test
  void team() {
    Map<String, Object> request =
        Map.of("name", "Production plan", "options", Map.of("time_limit", 12));
    Job job = visit.http.solve(request, Http.Upload.of(Reference.file("harder/timtab1.mps.gz")));
    open("team", "/jobs/" + job.id() + "?plot=all", "svg.chart .dot");
    open("race-form", "/new?model=knapsack&study=race", "#share");
  }

  @Test
  void versions(@TempDir Path folder) throws SQLException {
    VersionPagesTest.publish(folder, "bakery", "1", 3);
    Job old = visit.http.solve(visit.example("bakery").put("name", "Monday"));
    visit.http.solve(visit.example("bakery").put("name", "Tuesday").put("variant", "doubled"));
    VersionPagesTest.publish(folder, "bakery", "2", 2.5);
    open("rerun-version", "/new?parent=" + old.id(), "#version");
    open("versions", "/models/bakery", "#versions td");
    visit.button("Benchmark").click();
    shoot("benchmark", "#outcome .good");
    try (Connection database = TestStack.shared().connect()) {
      database
          .createStatement()
          .execute("update jobs set fingerprint = '' where id = '" + old.id() + "'");
    }
    visit.expectFailedRequest("409");
    open("lost-variables", "/jobs/" + old.id() + "?tab=variables", "#tab td");
    open("lost-solution", "/jobs/" + old.id(), "#tab .notice");
  }

  @Test
  void otherPages() {
    open("empty", "/?q=nothing", ".empty");
    open("models", "/models", ".tiles");
    open("specification", "/models/hiking", "h2:text-is('Constraints')");
    open("sign-in", "/sign-in", "form");
    visit.expectFailedRequest("404");
    open("missing", "/jobs/none", "h1");
    ObjectNode overfull = visit.example("knapsack");
    overfull.putArray("changes").addObject().put("constrain", "sum(pack) >= 20");
    open("infeasible", "/jobs/" + visit.http.solve(overfull).id(), "#explanation li");

    ObjectNode staged =
        visit.example("knapsack").put("variant", "lightest").put("name", "Light load");
    UUID light = visit.http.solve(staged).id();
    open("stages", "/jobs/" + light, "[data-view] svg");
    open("rerun", "/new?parent=" + light, "form:not([inert])");

    visit.expectFailedRequest("422");
    visit.page.navigate("/new?model=knapsack&variant=lightest");
    visit.page.waitForCondition(() -> !visit.at("#text").inputValue().isEmpty());
    visit
        .at("#text")
        .fill(visit.at("#text").inputValue().replace("\"weights\": [", "\"weights\": [-"));
    visit.field("Threads").fill("many");
    visit.button("Check only").click();
    shoot("new", ".placed");
  }

  @Test
  void studies() {
    ObjectNode job = visit.example("knapsack");
    List<String> objectives = List.of("value", "weight");
    study(
        "pareto", Map.of("kind", "pareto", "job", job, "objectives", objectives, "max_points", 12));
    Map<String, List<Integer>> grid = Map.of("instance.capacity", List.of(50, 100, 200));
    study("sweep", Map.of("kind", "sweep", "job", job, "grid", grid));
    open("new-study", "/new?study=pareto", "form:not([inert])");
    study(
        "race",
        Map.of(
            "kind",
            "race",
            "job",
            job,
            "entrants",
            List.of(Map.of("solver", "highs"), Map.of("solver", "scip"))));
    open("studies", "/studies", "#studies td");
  }

  private void study(String name, Map<String, Object> request) {
    JsonNode study = visit.http.post("/v1/studies?wait=60", request).expect(200).json();
    open("study-" + name, "/studies/" + study.path("id").asText(), "#results td");
  }

  private void open(String name, String path, String ready) {
    visit.page.navigate(path);
    shoot(name, ready);
  }

  private void shoot(String name, String ready) {
    visit.at(ready).first().waitFor();
    capture(name + "-wide", 1280, ColorScheme.LIGHT);
    capture(name + "-narrow", 390, ColorScheme.DARK);
    visit.page.setViewportSize(1280, 800);
    visit.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
  }

  private void capture(String name, int width, ColorScheme scheme) {
    visit.page.setViewportSize(width, 500);
    visit.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    visit.page.evaluate(NEXT_FRAMES);
    if (visit.page.evaluate("document.documentElement.scrollWidth > innerWidth").equals(true)) {
      tooWide.add(name);
    }
    visit.page.screenshot(
        new Page.ScreenshotOptions().setFullPage(true).setPath(FOLDER.resolve(name + ".png")));
  }
}
