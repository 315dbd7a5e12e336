package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.solveq.common.Job;
import io.solveq.e2e.support.TestStack;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Measures the page of a job with 10,000 events and 1,000,000 variables. Not part of the build. */
class LargeJobTrial {
  private static final int EVENTS = 10_000;
  private static final String WATCH_FOR_FREEZES =
      """
      window.freezes = [];
      new PerformanceObserver((list) => freezes.push(...list.getEntries().map((e) => e.duration)))
        .observe({ type: "longtask", buffered: true });
      """;

  @AutoClose private final Visit visit = new Visit();

  @Test
  void measure() throws SQLException {
    Job job = visit.http.solve(null, WideProgram.of(1_000_000));
    fillWithEvents(job.id());
    visit.page.addInitScript(WATCH_FOR_FREEZES);
    step(
        "open the page and draw the plot",
        () -> {
          visit.page.navigate("/jobs/" + job.id());
          visit.at("#plot .dot").waitFor();
        });
    step("show the solution", () -> visit.at("#tab :text('of 1,000,000.')").waitFor());
    step("redraw the plot", () -> visit.field("Gap").check());
    step(
        "list the variables",
        () -> {
          visit.link("Variables").click();
          visit.at("#tab code:text-is('x49')").waitFor();
        });
    step(
        "find the last variable",
        () -> {
          visit.field("Search variables").fill("x999999");
          visit.at("#tab code:text-is('x999999')").waitFor();
        });
    assertThat(visit.at("#tab tbody tr")).hasCount(1);
  }

  private void step(String name, Runnable action) {
    long start = System.nanoTime();
    action.run();
    long millis = (System.nanoTime() - start) / 1_000_000;
    Object freeze = visit.page.evaluate("Math.round(Math.max(0, ...freezes.splice(0)))");
    System.out.printf("%-32s %6d ms, longest freeze %s ms%n", name, millis, freeze);
  }

  /** Workers merge bursts, so a real solve would take long to write this many. */
  private static void fillWithEvents(UUID job) throws SQLException {
    try (Connection connection = TestStack.shared().connect();
        PreparedStatement statement =
            connection.prepareStatement(
                """
                delete from events where job_id = ?;
                with j as (update jobs set last_event = ? where id = ? returning *)
                insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound)
                select id, n, case when n = last_event then 'finished' else 'solution' end, 1,
                  solve_time * n / last_event, 1, objective - 1e5 / sqrt(n), objective + 1e5 / sqrt(n)
                from j, generate_series(1, last_event) n
                """)) {
      statement.setObject(1, job);
      statement.setInt(2, EVENTS);
      statement.setObject(3, job);
      statement.execute();
    }
  }
}
