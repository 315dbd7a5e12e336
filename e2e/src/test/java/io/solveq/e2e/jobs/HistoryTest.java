package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final String BATCH = "/v1/jobs?label=batch:history";

  private static Http http;
  private static List<Job> jobs;

  /** Newest first: one canceled climb, then six knapsacks. */
  @BeforeAll
  static void submit() {
    http = TestStack.shared().http();
    jobs = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      ObjectNode request =
          i < 6
              ? Knapsacks.random(200 + i, 8).request()
              : Climb.endless().put("pool", "nobody-here");
      request
          .put("name", "=Run 100%_" + i)
          .putObject("labels")
          .put("batch", "history")
          .put("parity", Integer.toString(i % 2));
      UUID id = http.submit(request).id();
      if (i == 6) {
        http.post("/v1/jobs/" + id + "/cancel");
      }
      jobs.add(0, http.awaitEnd(id));
    }
  }

  private static List<Job> list(String filter) {
    return http.get(BATCH + filter).expect(200).items(Job.class);
  }

  @Test
  void pagesGiveEachJobOnceNewestFirst() {
    List<Job> seen = new ArrayList<>();
    String cursor = "";
    do {
      Reply page = http.get(BATCH + "&limit=3&cursor=" + cursor).expect(200);
      seen.addAll(page.items(Job.class));
      cursor = page.json().required("next_cursor").asText(null);
    } while (cursor != null);
    assertThat(seen).isEqualTo(jobs);
  }

  @Test
  void eachFilterNarrowsTheList() {
    assertThat(list("&model=climb")).containsExactly(jobs.get(0));
    assertThat(list("&variant=max_value")).isEqualTo(jobs.subList(1, 7));
    assertThat(list("&state=canceled")).containsExactly(jobs.get(0));
    assertThat(list("&termination=optimal")).isEqualTo(jobs.subList(1, 7));
    assertThat(list("&pool=nobody-here")).containsExactly(jobs.get(0));
    assertThat(list("&label=parity:1")).containsExactly(jobs.get(1), jobs.get(3), jobs.get(5));
    assertThat(list("&instance_hash=" + jobs.get(2).instanceHash())).containsExactly(jobs.get(2));
    assertThat(list("&since=" + jobs.get(3).createdAt() + "&until=" + jobs.get(1).createdAt()))
        .isEqualTo(jobs.subList(2, 4));
    assertThat(list("&id_prefix=" + jobs.get(4).id().toString().substring(0, 11)))
        .containsExactly(jobs.get(4));
    assertThat(list("&q=run%20100%25_5")).containsExactly(jobs.get(1));
    assertThat(list("&q=r_n")).as("no character is a wildcard").isEmpty();
    assertThat(list("&q=r%25n")).isEmpty();
    assertThat(list("&q=%5C")).isEmpty();
    assertThat(list("&study_id=" + UUID.randomUUID())).isEmpty();
  }

  @Test
  void theExportHasEveryJobAndNoFormula() {
    List<String> lines = http.get(BATCH + "&format=csv").expect(200).text().lines().toList();
    assertThat(lines).hasSize(8);
    assertThat(lines.get(1)).contains(jobs.get(0).id().toString()).contains("'=Run 100%_6");
  }
}
