package io.solveq.api.internal.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.http.Call;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.formats.internal.files.InputFile;
import jakarta.inject.Singleton;
import java.util.List;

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

  public List<InputFile> files(StoredJob stored, Call call) {
    return instances.fetch(stored.instance(), call.scratch(folder)).stream()
        .map(file -> InputFile.of(file).withEncoding(stored.job().encoding()))
        .toList();
  }

  public JobSpec spec(StoredJob stored, Call call) {
    SolveOptions options = SolveOptions.of(stored.job().options(), 1, SolveOptions.LEAST_MEMORY_MB);
    return JobSpec.of(
        stored.job(), options, instances.fetch(stored.instance(), call.scratch(folder)));
  }
}
