package io.solveq.e2e.teams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import io.solveq.common.Delivery;
import io.solveq.common.Fault;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.Problem;
import io.solveq.common.StudyRequest;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.access.Role;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.testmodels.climb.Climb;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WebhookTest extends TeamStack {
  private final Http http = as("hooked", Role.ADMIN);

  private List<Delivery> deliveries(String subject) {
    return http.get(subject + "/deliveries").expect(200).items(Delivery.class);
  }

  private JsonNode verified(Peer.Received request) throws Exception {
    new Webhook(http.get("/v1/webhooks/secret").expect(200).json().required("secret").asText())
        .verify(
            request.body(), java.net.http.HttpHeaders.of(request.headers(), (name, value) -> true));
    return Json.read(request.body(), JsonNode.class);
  }

  @Test
  void aReceiverThatFailsTwiceGetsItsWebhookAcrossARestart() throws Exception {
    AtomicBoolean restarted = new AtomicBoolean();
    peer.statuses.put("/flaky", () -> peer.at("/flaky").size() < 2 || !restarted.get() ? 500 : 204);
    Job job = http.solve(Climb.request(2, 0.01).put("webhook", peer.url() + "/flaky"));
    String path = "/v1/jobs/" + job.id();
    patiently().until(() -> deliveries(path).size() == 2);
    stack.api().kill();
    restarted.set(true);
    stack.api().start();

    assertThat(patiently().until(() -> deliveries(path), all -> all.size() == 3))
        .extracting(Delivery::status)
        .containsExactly(500, 500, 204);
    assertThat(deliveries(path).get(2)).matches(last -> last.delivered() && last.nextAt() == null);
    assertThat(
            peer.at("/flaky").stream()
                .map(request -> request.headers().get("webhook-id"))
                .distinct())
        .hasSize(1);
    JsonNode message = verified(peer.at("/flaky").get(2));
    assertThat(message.path("type").asText()).isEqualTo("job.succeeded");
    assertThat(Json.MAPPER.convertValue(message.path("data"), Job.class)).isEqualTo(job);
  }

  @Test
  void aStudySendsOneWebhookForAllItsJobs() throws Exception {
    String id =
        http.post(
                "/v1/studies?wait=60",
                StudyRequest.compare(
                        JobRequest.builder("knapsack").instance(Knapsacks.random(1, 10)).build())
                    .withWebhook(URI.create(peer.url() + "/study")))
            .expect(200)
            .json()
            .required("id")
            .asText();
    patiently().until(() -> deliveries("/v1/studies/" + id).size() == 1);
    assertThat(peer.at("/study")).hasSize(1);
    assertThat(verified(peer.at("/study").get(0)).at("/data/id").asText()).isEqualTo(id);
  }

  @Test
  void aRedirectIsNotFollowed() {
    peer.statuses.put("/moved", () -> 307);
    Job job = http.solve(Climb.request(2, 0.01).put("webhook", peer.url() + "/moved"));
    assertThat(
            patiently()
                .until(() -> deliveries("/v1/jobs/" + job.id()), all -> !all.isEmpty())
                .get(0)
                .delivered())
        .isFalse();
    assertThat(peer.at("/redirected")).isEmpty();
  }

  @Test
  void aHostThatIsNotAllowedIsRefusedAtSubmission() {
    Problem problem =
        http.post("/v1/jobs?dry_run=true", Climb.endless().put("webhook", "https://other.example/"))
            .expect(422)
            .as(Problem.class);
    assertThat(problem.errors()).extracting(Fault::pointer).containsExactly("/webhook");
  }
}
