package io.solveq.e2e.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest {
  private static final String FULL = "examples/full.yaml";

  /** The library's linter takes no values, so they are merged into a copy of the chart. */
  @ParameterizedTest
  @ValueSource(strings = {"values.yaml", "examples/minimal.yaml", FULL})
  void itLints(String values) throws IOException {
    Path copy = Chart.copy();
    File defaults = copy.resolve("values.yaml").toFile();
    JsonNode merged =
        Chart.YAML
            .readerForUpdating(Chart.YAML.readTree(defaults))
            .readValue(Chart.FOLDER.resolve(values).toFile());
    Chart.YAML.writeValue(defaults, merged);

    LintResult result = new Helm(copy).lint().strict().call();

    assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"values.yaml", "examples/minimal.yaml", FULL})
  void everyPodIsConfinedAndMountsOnlyWhatItHas(String values) throws IOException {
    Chart chart = Chart.render(values);

    assertThat(
            chart.names().stream()
                .filter(name -> name.matches("(Deployment|Job)/.*"))
                .map(chart::pod))
        .hasSizeGreaterThan(2)
        .allSatisfy(
            pod -> {
              assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
              assertThat(pod.path("enableServiceLinks").asBoolean(true)).isFalse();
              assertThat(pod.findValues("readOnlyRootFilesystem"))
                  .hasSameSizeAs(pod.findValues("image"))
                  .allMatch(JsonNode::booleanValue);
              assertThat(pod.findValues("volumeMounts"))
                  .allSatisfy(
                      mounts ->
                          assertThat(pod.path("volumes").valueStream().map(v -> v.get("name")))
                              .containsAll(mounts.findValues("name")));
            });
  }

  @Test
  void byDefaultItNeedsNoAddOnAndMigratesFirst() throws IOException {
    Chart chart = Chart.render("values.yaml");

    assertThat(chart.names())
        .containsExactlyInAnyOrder(
            "Deployment/solveq-api",
            "Service/solveq-api",
            "PodDisruptionBudget/solveq-api",
            "Deployment/solveq-worker-default",
            "Job/solveq-migrate");
    assertThat(chart.get("Job/solveq-migrate").at("/metadata/annotations/hook").asText())
        .isEqualTo("pre-install,pre-upgrade");
    assertThat(chart.container("Deployment/solveq-api").settings())
        .containsEntry("SOLVEQ_AUTH", "keys")
        .containsEntry("SOLVEQ_DB_PASSWORD", null);
  }

  @Test
  void eachPoolHasItsOwnSizeScalerAndTimeToDrain() throws IOException {
    Chart chart = Chart.render(FULL);
    String large = "Deployment/solveq-worker-large";
    JsonNode scaler = chart.get("ScaledObject/solveq-worker-large").path("spec");

    assertThat(chart.container(large).settings())
        .containsEntry("SOLVEQ_POOL", "large")
        .containsEntry("SOLVEQ_SLOTS", "1")
        .containsEntry("SOLVEQ_DRAIN_SECONDS", "300");
    assertThat(chart.pod(large).path("terminationGracePeriodSeconds").asInt()).isEqualTo(330);
    assertThat(chart.pod(large).at("/containers/0/resources/limits/cpu").asText()).isEqualTo("16");
    assertThat(chart.get(large).path("spec").has("replicas")).isFalse();
    assertThat(scaler.path("minReplicaCount").asInt(-1)).isZero();
    assertThat(scaler.at("/triggers/0/metadata/targetQueryValue").textValue()).isEqualTo("1");
    assertThat(chart.get("ScaledObject/solveq-worker-default").at("/spec/minReplicaCount").asInt())
        .isOne();
    assertThat(chart.container("Deployment/solveq-worker-default").settings())
        .containsEntry("SOLVEQ_SLOTS", "2");
  }

  @Test
  void onlyTheSidecarHasAToken() throws IOException {
    JsonNode pod = Chart.render(FULL).pod("Deployment/solveq-worker-default");

    assertThat(pod.path("automountServiceAccountToken").asBoolean(true)).isFalse();
    assertThat(pod.at("/containers/0/volumeMounts").findValuesAsText("name"))
        .doesNotContain("account");
    assertThat(pod.at("/containers/1/volumeMounts").findValuesAsText("name")).contains("account");
  }

  @Test
  void metricsDoNotPassTheIngress() throws IOException {
    Chart chart = Chart.render(FULL);
    JsonNode paths = chart.get("Ingress/solveq-api").at("/spec/rules/0/http/paths");

    assertThat(
            paths
                .valueStream()
                .map(p -> p.path("path").asText() + " " + p.at("/backend/service/name").asText()))
        .containsExactly("/q/openapi solveq-api", "/q solveq-closed", "/ solveq-api");
    assertThat(chart.get("Service/solveq-closed").path("spec").has("selector")).isFalse();
  }

  @Test
  void pluginsComeFromAnImageOrAVolume() throws IOException {
    JsonNode fromImage = Chart.render(FULL).pod("Deployment/solveq-api");
    JsonNode fromVolume =
        Chart.render("values.yaml", "plugins.volume.persistentVolumeClaim.claimName", "models")
            .pod("Deployment/solveq-worker-default");

    assertThat(fromImage.at("/initContainers/0/image").asText()).endsWith("our-models:3");
    assertThat(fromVolume.findValuesAsText("claimName")).containsExactly("models");
    assertThatThrownBy(() -> Chart.render(FULL, "plugins.volume.nfs.path", "/m"))
        .hasMessageContaining("not both");
  }

  @ParameterizedTest
  @CsvSource({
    "pools.default.slots, 0, slots",
    "pools.default.slot, 2, slot",
    "pools.it's.slots, 1, it",
    "database.password, x, password",
    "ingress.enabled, true, ingress.host"
  })
  void aWrongValueIsRefusedByName(String key, String value, String named) {
    assertThatThrownBy(() -> Chart.render("values.yaml", key, value))
        .hasMessageContaining(named)
        .hasMessageMatching("(?s).*(schema|must be set).*");
  }
}
