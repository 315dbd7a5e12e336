package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import io.solveq.common.Job;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.testmodels.climb.Climb;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class JobPagesTest {
  private static final String CONFLICT =
      """
      Minimize
       cost: x + y
      Subject To
       demand: x + y >= 10
       supply: x + y <= 4
       balance: x - y <= 50
      End
      """;

  @AutoClose private final Visit visit = new Visit();

  @Test
  void aJobThatAsksToBeConfirmedShowsItsProofInPlainWords() {
    visit.page.navigate("/new?model=knapsack");
    assertThat(visit.at("#text")).hasValue(Pattern.compile("capacity"));
    visit.at("summary:text-is('More options')").click();
    visit.field("Confirm optimum").selectOption("always");
    visit.field("Encoding of files").fill("gbk");
    visit.button("Solve").click();

    assertThat(visit.at("#proof .badge")).hasText("Confirmed");
    Job job = visit.shownJob();
    assertThat(visit.at("#proof"))
        .containsText("A second solver reached the same. " + job.proofDetail());
    assertThat(job.encoding()).isEqualTo("GBK");
  }

  @Test
  void aJobIsSubmittedWatchedStoppedRerunAndCompared() {
    visit.page.navigate("/new?model=climb");
    assertThat(visit.at("#text")).hasValue(Pattern.compile("target"));
    visit.at("#text").fill("{\"target\": 900, \"seconds\": 300}");
    visit.field("Name").fill("Long climb");
    visit.field("Labels").fill("hill:steep");
    visit.field("Time limit, seconds").fill("120");
    visit.button("Solve").click();

    awaitMorePoints();
    assertThat(visit.figure("Time left")).containsText("1 min");
    visit.button("Stop and keep the best").click();
    assertThat(visit.at("#outcome")).hasText("Stopped");
    Job stopped = visit.shownJob();
    String best = Long.toString(Math.round(requireNonNull(stopped.objective())));
    assertThat(visit.figure("Objective")).hasText(best);
    assertThat(visit.at("#tab dt:text-is('Height') + dd")).hasText(best);

    visit.link("Rerun").click();
    assertThat(visit.field("Name")).hasValue("Long climb");
    assertThat(visit.at("#solver option:checked")).hasText("auto");
    visit.field("Labels").fill("try:second");
    visit.field("Time limit, seconds").fill("1");
    visit.button("Solve").click();
    assertThat(visit.at("#outcome")).hasText("Time limit");
    Job rerun = visit.shownJob();
    assertThat(rerun.parentId()).isEqualTo(stopped.id());
    assertThat(rerun.labels()).isEqualTo(Map.of("try", "second"));

    visit.page.navigate("/");
    visit.field("Search names and labels").fill("long CLIMB");
    assertThat(visit.page).hasURL(Pattern.compile("q=long"));
    assertThat(visit.at("#jobs tbody tr")).hasCount(2);
    visit.at("input[value='" + stopped.id() + "']").check();
    visit.at("input[value='" + rerun.id() + "']").check();
    visit.link("Compare").click();
    assertThat(visit.at("#plot .series-0 .dot")).hasCount(stopped.solutionCount());
    assertThat(visit.at("#plot .series-1 .dot").first()).isVisible();
    assertThat(visit.at("#differences tr:has-text('time_limit') td"))
        .hasText(new String[] {"options/time_limit", "120", "1"});
  }

  @Test
  void anUploadedFileIsExplainedAndItsConflictRelaxed() {
    visit.page.navigate("/new");
    assertThat(visit.at("#text")).hasValue(Pattern.compile("capacity"));
    visit
        .at("#files")
        .setInputFiles(
            new FilePayload("plan.lp", "text/plain", CONFLICT.getBytes(StandardCharsets.UTF_8)));
    assertThat(visit.field("Model")).hasValue("");
    visit.button("Solve").click();

    assertThat(visit.at("#outcome")).hasText("Infeasible");
    assertThat(visit.at("#explanation li strong")).hasText(new String[] {"demand", "supply"});
    visit.button("Relax supply").click();
    assertThat(visit.at("#outcome")).hasText("Optimal");
    assertThat(visit.at("#tab section:has-text('breaks 1 original') td").last()).hasText("6");

    visit.link("Constraints").click();
    visit.field("Search constraints").fill("bal");
    assertThat(visit.at("#tab td:first-child")).hasText(new String[] {"balance"});
    visit.page.reload();
    assertThat(visit.at("#tab td:first-child")).hasText(new String[] {"balance"});
  }

  @Test
  void eachFaultShowsAtItsPlace() {
    visit.expectFailedRequest("422");
    visit.page.navigate("/new?model=knapsack");
    assertThat(visit.at("#text")).hasValue(Pattern.compile("capacity"));
    visit.at("#text").fill("{\"values\": [4, 5],\n \"capacity\": 3,\n \"weights\": [1, -2]}");
    visit.field("Time limit, seconds").fill("soon");
    visit.button("Check only").click();

    assertThat(visit.field("Time limit, seconds"))
        .hasAccessibleDescription(Pattern.compile("soon"));
    assertThat(visit.at("#instance-faults")).containsText("weights/1");
    assertThat(visit.at("#instance-faults mark")).hasText("-2");
    visit.button("Line 3").click();
    visit.page.keyboard().type("2");
    visit.field("Time limit, seconds").fill("5");
    visit.button("Check only").click();
    assertThat(visit.at("#verdict")).containsText("The request is valid.");
    assertThat(visit.at("[aria-invalid]")).hasCount(0);
  }

  @Test
  void aStreamThatFailsIsOpenedAgainAndNoPointIsLost() {
    visit.expectFailedRequest("503");
    visit.page.route(
        Pattern.compile("/events\\?after=\\d+$"),
        route -> route.fulfill(new Route.FulfillOptions().setStatus(503)),
        new com.microsoft.playwright.Page.RouteOptions().setTimes(1));
    Job job = visit.http.submit(Climb.request(900, 300));
    visit.page.waitForResponse(
        response -> response.status() == 503, () -> visit.page.navigate("/jobs/" + job.id()));
    awaitMorePoints();
    visit.button("Stop and keep the best").click();
    assertThat(visit.at("#outcome")).hasText("Stopped");
    assertThat(visit.at("#plot .dot")).hasCount(visit.shownJob().solutionCount());
  }

  @Test
  void theHistoryIsLiveAndPagedAndAJobCanBeDeleted() {
    visit.expectFailedRequest("404");
    String batch = UUID.randomUUID().toString();
    visit.page.navigate("/?label=batch:" + batch);
    assertThat(visit.at("#jobs")).containsText("No job matches");
    List<Job> jobs = new ArrayList<>();
    for (int i = 0; i < 26; i++) {
      ObjectNode request = Climb.request(1, 0.001).put("name", "Step " + i);
      request.putObject("labels").put("batch", batch);
      jobs.add(visit.http.submit(request));
    }
    assertThat(visit.link("Step 25")).isVisible();
    assertThat(visit.at("#jobs tbody tr")).hasCount(25);
    visit.link("Older →").click();
    assertThat(visit.at("#jobs .subject")).hasText(new String[] {"Step 0"});

    visit.link("Step 0").click();
    visit.page.onceDialog(Dialog::accept);
    visit.button("Delete").click();
    assertThat(visit.at("h1")).hasText("Jobs");
    assertThat(visit.page.navigate("/jobs/" + jobs.get(0).id()).status()).isEqualTo(404);
    assertThat(visit.at("main")).containsText("There is no job");
  }

  @Test
  void aLargeSolutionIsCutShortAndItsVariablesArePaged() {
    Job job = visit.http.solve(null, WideProgram.of(3_000));
    visit.page.navigate("/jobs/" + job.id());
    assertThat(visit.at("#tab")).containsText("The first 200 of 3,000.");
    visit.link("Variables").click();
    visit.link("Next →").click();
    assertThat(visit.at("#tab td").first()).hasText("x50");
    visit.field("Search variables").fill("x2999");
    assertThat(visit.at("#tab td:first-child")).hasText(new String[] {"x2999"});
  }

  private void awaitMorePoints() {
    assertThat(visit.at("#plot .dot").first()).isVisible();
    assertThat(visit.at("#plot .dot").nth(visit.at("#plot .dot").count() + 1)).isVisible();
  }

  @Test
  void aTeamsJobSaysWhoFoundEachSolutionAndBound() {
    Job running = visit.http.submit(PlantedSplit.endless());
    visit.http.awaitJob(
        running.id(),
        job -> job.foundBy() != null && job.foundBy().matches("cbc|.*:.*") && job.bound() != null);
    Job job = visit.http.post("/v1/jobs/" + running.id() + "/cancel?wait=30").as(Job.class);

    visit.page.navigate("/jobs/" + job.id());

    assertThat(visit.at("#figures")).containsText("by " + job.foundBy());
    assertThat(visit.at("#figures")).containsText("by " + job.boundBy());
    assertThat(visit.at("svg.chart").first()).containsText("by " + job.foundBy());
  }
}
