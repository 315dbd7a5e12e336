package io.solveq.e2e.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @AutoClose
  private final TestStack stack =
      TestStack.named("rehearsal").setting("SOLVEQ_REHEARSALS", "2").start();

  @Test
  void itLeavesNoTraceAndGivesWayToARealJob() throws SQLException {
    // Postgres counts what was rolled back too: two rounds of the API, and of each slot.
    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> inserted("jobs") == 6 && inserted("solutions") >= 4);

    for (String table : List.of("jobs", "instances", "events", "solutions", "logs")) {
      assertThat(stack.number("select count(*) from " + table)).as(table).isZero();
    }
    assertThat(stack.worker().http().get("/q/metrics").text())
        .contains("solveq_jobs_ended_total")
        .doesNotContain("rehearsal")
        .doesNotContainPattern("solveq_(jobs_ended|attempts)_total.* [1-9]");
    assertThat(stack.api().log() + stack.worker().log())
        .doesNotContain("WARN", "ERROR", "ended as");

    UUID id = stack.http().submit(Climb.request(2, 0.01).put("pool", "busy")).id();
    StackNode worker =
        stack
            .addWorker(
                Map.of("SOLVEQ_POOL", "busy", "SOLVEQ_SLOTS", "1", "SOLVEQ_REHEARSALS", "10000"))
            .start();

    assertThat(stack.http().awaitEnd(id).objective()).isEqualTo(2);
    assertThat(worker.log()).doesNotContain("ERROR");
  }

  private long inserted(String table) throws SQLException {
    return stack.number(
        "select n_tup_ins from pg_stat_user_tables where relname = '" + table + "'");
  }
}
