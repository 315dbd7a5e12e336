package io.solveq.e2e.teams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.db.internal.access.Quotas;
import io.solveq.db.internal.access.Quotas.Quota;
import io.solveq.db.internal.access.Role;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.testmodels.climb.Climb;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class QuotaTest extends TeamStack {
  private final Quotas quotas = new Quotas(database);

  @Test
  void jobsPastTheRunningQuotaWaitAndPastTheOthersAreRefused() {
    quotas.set(new Quota("small", 1, 1, 1000.0, null));
    Http http = as("small", Role.SUBMIT);
    ObjectNode tooLong = Climb.request(2, 0.01);
    tooLong.putObject("options").put("time_limit", 1001);
    Reply refused =
        patiently()
            .until(() -> http.post("/v1/jobs?wait=30", tooLong), reply -> reply.status() == 429);
    assertThat(refused.header("Retry-After")).isNotNull();

    UUID running =
        http.awaitJob(http.submit(Climb.endless()).id(), job -> job.state() == JobState.RUNNING)
            .id();
    Http keyed = http.with("Idempotency-Key", "second");
    Job waiting = keyed.submit(Climb.request(2, 0.01));
    assertThat(waiting.waitingReason()).contains("quota");
    assertThat(http.post("/v1/jobs", Climb.endless()).expect(429).header("Retry-After"))
        .isNotNull();
    assertThat(keyed.submit(Climb.request(2, 0.01)).id()).isEqualTo(waiting.id());

    assertThat(as("large", Role.SUBMIT).solve(Climb.request(2, 0.01)).objective()).isEqualTo(2);
    assertThat(http.job(waiting.id()).state()).isEqualTo(JobState.QUEUED);
    http.post("/v1/jobs/" + running + "/cancel");
    assertThat(http.awaitEnd(waiting.id()).objective()).isEqualTo(2);
  }

  @Test
  void requestsPastTheRateAreToldWhenToReturn() {
    quotas.set(new Quota("chatty", null, null, null, 1));
    Http http = as("chatty", Role.READ);
    assertThat(
            patiently()
                .until(() -> http.get("/v1/pools"), reply -> reply.status() == 429)
                .header("Retry-After"))
        .isEqualTo("1");
    as("quiet", Role.READ).get("/v1/pools").expect(200);
    patiently().until(() -> http.get("/v1/pools").status() == 200);
  }
}
