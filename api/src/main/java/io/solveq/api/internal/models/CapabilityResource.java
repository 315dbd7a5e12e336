package io.solveq.api.internal.models;

import io.solveq.api.internal.http.Call;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.Page;
import io.solveq.common.internal.SolverName;
import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.modeling.FileType;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats and solvers that this service has, so that no client keeps a list of its own. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class CapabilityResource {
  private final Models models;

  CapabilityResource(Models models) {
    this.models = models;
  }

  /** {@code model} is null for data that any model may be given. */
  public record FormatInfo(
      String name,
      String title,
      List<String> extensions,
      @Nullable String model,
      boolean exports) {}

  record SolverInfo(String name, String description) {}

  @GET
  @Path("/formats")
  public Page<FormatInfo> formats(RoutingContext context) {
    Call call = Call.of(context, "limit", "cursor");
    return call.page(formatsOf(models.of(call.tenant())));
  }

  @GET
  @Path("/solvers")
  public Page<SolverInfo> solvers(RoutingContext context) {
    return Call.of(context, "limit", "cursor")
        .page(
            Stream.of(SolverName.values())
                .map(solver -> new SolverInfo(solver.id(), solver.description()))
                .toList());
  }

  public static List<FormatInfo> formatsOf(Catalog catalog) {
    return Stream.concat(
            FileTypes.DATA.stream().map(type -> describe(type, null)),
            catalog.models().stream()
                .flatMap(
                    model -> model.fileTypes().stream().map(type -> describe(type, model.name()))))
        .toList();
  }

  private static FormatInfo describe(FileType type, @Nullable String model) {
    return new FormatInfo(
        type.name(),
        type.title(),
        type.extensions(),
        model,
        Formats.writers().containsKey(type.name()));
  }
}
