package io.solveq.e2e.teams;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.db.internal.access.Role;
import io.solveq.e2e.support.Http;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextTenantsTest extends TeamStack {
  private static Http.Upload most(int limit) {
    return Http.Upload.of(
        "core.mod", "param n default 1; var x <= " + limit + " * n; maximize most: x;");
  }

  private static Map<String, Object> request(String model) {
    return Map.of("model", model, "instance", Map.of("n", 2));
  }

  @Test
  void anotherTenantCannotSeeUseOrReplaceAPublishedModel() {
    Http author = as("author", Role.ADMIN);
    Http other = as("other", Role.ADMIN);
    String digest =
        author.publish("secret", most(3)).expect(201).json().required("digest").asText();
    assertThat(author.solve(request("secret")).objective()).isEqualTo(6);

    assertThat(other.get("/v1/models").expect(200).text()).doesNotContain("secret");
    for (String route :
        List.of("", "/source", "/schema", "/example", "/specification", "/versions")) {
      other.get("/v1/models/secret" + route).expect(404);
    }
    other.post("/v1/jobs", request("secret")).expect(422);
    other.delete("/v1/models/secret").expect(404);

    other.publish("secret", most(5)).expect(201);
    assertThat(other.solve(request("secret")).objective()).isEqualTo(10);
    assertThat(author.solve(request("secret")).objective()).isEqualTo(6);
    other.get("/v1/models/secret/source?model_digest=" + digest).expect(404);
    other
        .post("/v1/jobs", Map.of("model", "secret", "model_digest", digest, "instance", Map.of()))
        .expect(422);
  }

  @Test
  void publishingNeedsAnAdminAFreeNameAndText(@TempDir Path folder) {
    Http admin = as("careful", Role.ADMIN);
    as("careful", Role.SUBMIT).publish("plan", most(1)).expect(403);
    admin.publish("knapsack", most(1)).expect(409);
    admin.publish("climb", most(1)).expect(409);
    Path jar = PluginJar.shop("plan", "1", 1).writeTo(folder.resolve("plan.mod"));
    assertThat(admin.publish("plan", Http.Upload.of(jar)).expect(422).text())
        .contains("only MathProg");
    admin.get("/v1/models/plan").expect(404);
  }
}
