package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import io.solveq.common.Job;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.testmodels.climb.Climb;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ServicePagesTest {
  @AutoClose private final Visit visit = new Visit();

  @Test
  void eachPointOfAParetoFrontLeadsToItsJob() {
    visit.page.navigate("/new?model=knapsack&study=pareto");
    assertThat(visit.at("#text")).hasValue(Pattern.compile("capacity"));
    visit.at("#text").fill("{\"weights\": [1, 2], \"values\": [4, 5], \"capacity\": 3}");
    visit.field("Name").fill("Two items");
    visit.button("Solve").click();
    assertThat(visit.at("#notices")).containsText("The front is complete, with 4 points.");

    visit.link("Studies").click();
    visit.link("Two items").click();
    assertThat(visit.at("#results tbody tr")).hasCount(4);
    visit.link("value 5, weight 2").click();
    assertThat(visit.at("#tab dt:text-is('value') + dd")).hasText("5");
    assertThat(visit.at("#tab dt:text-is('weight') + dd")).hasText("2");
  }

  @Test
  void aModelShowsItsSpecification() {
    visit.page.navigate("/models");
    visit.link("knapsack").click();
    assertThat(visit.at("section:has(h2:text-is('Constraints'))")).containsText("capacity");
    visit.link("lightest").click();
    assertThat(visit.at("section:has(h2:text-is('Parameters'))")).containsText("keep");
  }

  @Test
  void aPoolWithNoWorkerShowsItsQueue() {
    Job job = visit.http.submit(Climb.endless().put("pool", "deserted"));
    visit.page.navigate("/workers");
    assertThat(visit.at("#workers tbody tr").first()).containsText("of 2");
    assertThat(visit.at("#pools li:has-text('deserted')")).containsText("No worker");
    assertThat(visit.at("#pools li:has-text('deserted') dd").first()).hasText("1");
    visit.http.post("/v1/jobs/" + job.id() + "/cancel").expect(200);
  }

  /** The shared stack needs no key, so the session's answers are given here. */
  @Test
  void signingInGoesOnOnlyToAPageOfThisSite() {
    visit.expectFailedRequest("401");
    visit.page.route(
        "**/v1/session",
        route -> {
          if (route.request().method().equals("POST")) {
            boolean right = route.request().postData().equals("{\"key\":\"right\"}");
            route.fulfill(new Route.FulfillOptions().setStatus(right ? 204 : 401));
          } else {
            route.resume();
          }
        });
    visit.page.navigate("/sign-in?next=/models");
    signIn("wrong");
    assertThat(visit.at("#refusal")).isVisible();
    signIn("right");
    assertThat(visit.at("h1")).hasText("Models");

    // The same server under another name is another site to a browser.
    String elsewhere = "localhost:" + visit.http.uri().getPort() + "/models";
    for (String start : List.of("//", "/%5C", "http://")) {
      visit.page.navigate("/sign-in?next=" + start + elsewhere);
      signIn("right");
      assertThat(visit.at("h1")).hasText("Jobs");
    }
  }

  @Test
  void anUnchangedAssetIsNotSentAgain() {
    String tag = requireNonNull(visit.http.get("/assets/d3.js").expect(200).header("ETag"));
    visit.http.with("If-None-Match", tag).get("/assets/d3.js").expect(304);
    assertThat(visit.http.get("/assets/application.properties").status()).isEqualTo(404);
  }

  private void signIn(String key) {
    visit.field("API key").fill(key);
    visit.page.keyboard().press("Enter");
  }

  @Test
  void theFormHasEveryOption() {
    visit.page.navigate("/new");
    Json.MAPPER
        .valueToTree(visit.http.solve(Climb.request(1, 0.01)).options())
        .fieldNames()
        .forEachRemaining(
            option -> assertThat(visit.at("[data-pointer='/options/" + option + "']")).hasCount(1));
  }

  @Test
  void anUploadGoesByItsFilesNameAndItsRoutesVisitsHaveATable() {
    String instance = visit.example("routing").get("instance").toString();
    Job job =
        visit.http.solve(
            Map.of("model", "routing", "parameters", Map.of("method", "search")),
            Http.Upload.of("monday.json", instance));

    visit.page.navigate("/jobs/" + job.id());

    assertThat(visit.at("#name")).hasText("monday.json");
    assertThat(visit.at(".card:has(h2:text-is('Visits')) tbody tr")).hasCount(8);
  }
}
