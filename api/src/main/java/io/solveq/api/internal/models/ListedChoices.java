package io.solveq.api.internal.models;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.solveq.common.internal.SolveOptions;
import io.solveq.formats.internal.Formats;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Fills the served OpenAPI document's choices of solver and of export format from their lists. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ListedChoices implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI document) {
    Schema options = requireNonNull(document.getComponents().getSchemas().get("Options"));
    requireNonNull(options.getProperties().get("solver"))
        .setEnumeration(
            Stream.<Object>concat(SolveOptions.SOLVERS.stream(), Stream.of((Object) null))
                .toList());
    document.getPaths().getPathItem("/v1/jobs/{id}/formulation").getGET().getParameters().stream()
        .filter(parameter -> "format".equals(parameter.getName()))
        .forEach(
            format -> format.getSchema().setEnumeration(List.copyOf(Formats.writers().keySet())));
  }
}
