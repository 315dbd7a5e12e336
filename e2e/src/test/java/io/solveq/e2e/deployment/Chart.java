package io.solveq.e2e.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the Helm chart renders to. */
record Chart(List<JsonNode> resources) {
  static final Path FOLDER = TestStack.CHECKOUT.resolve("helm");
  static final YAMLMapper YAML =
      YAMLMapper.builder()
          .enable(com.fasterxml.jackson.core.StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  /** {@code values} is a file of the chart, and each override is a key followed by its value. */
  static Chart render(String values, Object... overrides) throws IOException {
    // The library leaves hooks out of what it renders, so in this copy they are not marked as such.
    Path copy = copy();
    Path hook = copy.resolve("templates/migrate.yaml");
    Files.writeString(hook, Files.readString(hook).replace("helm.sh/hook:", "hook:"));
    TemplateCommand template =
        new Helm(copy)
            .template()
            .withName("solveq")
            .withNamespace("planning")
            .withValuesFile(FOLDER.resolve(values));
    for (int i = 0; i < overrides.length; i += 2) {
      template.set(overrides[i].toString(), overrides[i + 1]);
    }
    return new Chart(
        YAML.readerFor(JsonNode.class).<JsonNode>readValues(template.call()).readAll());
  }

  static Path copy() throws IOException {
    Path copy = TestStack.CHECKOUT.resolve("e2e/target/chart");
    WorkFolder.delete(copy);
    Image.copy(FOLDER, copy);
    return copy;
  }

  List<String> names() {
    return resources.stream().map(Chart::nameOf).toList();
  }

  /** By kind and name, such as {@code Job/solveq-migrate}. */
  JsonNode get(String name) {
    assertThat(names()).contains(name);
    return resources.get(names().indexOf(name));
  }

  JsonNode pod(String name) {
    return get(name).at("/spec/template/spec");
  }

  /** The arguments and settings of its first container. A value from a Secret is null. */
  Container container(String name) {
    JsonNode container = pod(name).at("/containers/0");
    Map<String, String> settings = new HashMap<>();
    container
        .path("env")
        .forEach(e -> settings.put(e.path("name").asText(), e.path("value").textValue()));
    String target = container.path("image").asText().replaceFirst(".*solveq-(\\w+):.*", "$1");
    return new Container(target, Image.words(container.path("args")), settings);
  }

  private static String nameOf(JsonNode resource) {
    return resource.path("kind").asText() + "/" + resource.at("/metadata/name").asText();
  }
}
