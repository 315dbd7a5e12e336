package io.solveq.api.internal.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.api.internal.http.Call;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.intake.internal.Overrides;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Turns a stored job back into the request that made it. */
@Singleton
public record StoredRequests(Instances instances, WorkFolder folder) {
  /** The request less its instance, in a form that can be submitted again. */
  public static ObjectNode request(StoredJob stored) {
    ObjectNode request =
        Json.MAPPER
            .<ObjectNode>valueToTree(stored.job())
            .retain(
                "model",
                "variant",
                "parameters",
                "changes",
                "encoding",
                "name",
                "labels",
                "priority",
                "pool");
    ObjectNode options = Json.MAPPER.valueToTree(stored.requestedOptions());
    options.properties().removeIf(option -> option.getValue().isNull());
    request.properties().removeIf(field -> field.getValue().isNull());
    return request.set("options", options);
  }

  /** The request with overrides, whose {@code model_digest} may be "parent" for the job's own. */
  public static ObjectNode overridden(StoredJob stored, ObjectNode... overrides) {
    ObjectNode request = Stream.of(overrides).reduce(request(stored), Overrides::apply);
    if (request.path("model_digest").asText().equals("parent")) {
      request.put("model_digest", stored.job().modelDigest());
      request.putIfAbsent("model_version", TextNode.valueOf(stored.job().modelVersion()));
    }
    return request;
  }

  public List<InputFile> files(StoredJob stored, Call call) {
    return instances.fetch(stored.instance(), call.scratch(folder)).stream()
        .map(file -> InputFile.of(file).withEncoding(stored.job().encoding()))
        .toList();
  }
}
