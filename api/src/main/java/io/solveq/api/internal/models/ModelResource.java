package io.solveq.api.internal.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.ModelInfo;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Command;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.tables.Tables;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The models that this service has, and what a newcomer needs to use each. */
@Path("/v1")
public final class ModelResource {
  private final Catalog catalog;
  private final Inspector inspector;

  ModelResource(Catalog catalog, Inspector inspector) {
    this.catalog = catalog;
    this.inspector = inspector;
  }

  @GET
  @Path("/models")
  @Produces(MediaType.APPLICATION_JSON)
  public Page<ModelInfo> list(RoutingContext context) {
    return Call.of(context, "limit", "cursor")
        .page(catalog.models().stream().map(CatalogModel::info).toList());
  }

  @GET
  @Path("/models/{name}")
  @Produces(MediaType.APPLICATION_JSON)
  public ModelInfo get(RoutingContext context, @RestPath String name) {
    Call.of(context);
    return find(name).info();
  }

  @GET
  @Path("/models/{name}/schema")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode schema(RoutingContext context, @RestPath String name) {
    Call.of(context);
    return find(name).schema();
  }

  /** With {@code size}, the model's generator makes the instance. */
  @GET
  @Path("/models/{name}/example")
  public Response example(RoutingContext context, @RestPath String name) throws IOException {
    Call call = Call.of(context, "format", "size", "seed");
    CatalogModel model = find(name);
    boolean generated = call.text("size") != null || call.text("seed") != null;
    InputFile file = generated ? generate(model, call) : model.example();
    JsonNode instance = instance(file);
    if (call.choice("format", "json", "xlsx").equals("json")) {
      return Response.ok(
              Json.MAPPER
                  .createObjectNode()
                  .put("model", name)
                  .put("variant", model.variants().get(0).name())
                  .set("instance", instance),
              MediaType.APPLICATION_JSON)
          .build();
    }
    if (instance.isTextual()) {
      throw new ApiError(
          400,
          "The model "
              + name
              + " takes a file of its own format, so it has no workbook. Leave out format=xlsx.");
    }
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    Tables.workbook(model.schema(), instance, workbook);
    return Attachments.attachment(workbook.toByteArray(), Attachments.XLSX, name + ".xlsx");
  }

  /** Built on the model's example. A variant that needs parameters takes them as JSON. */
  @GET
  @Path("/models/{name}/specification")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode specification(RoutingContext context, @RestPath String name) {
    Call call = Call.of(context, "variant", "parameters");
    CatalogModel model = find(name);
    ObjectNode request =
        Json.MAPPER.createObjectNode().put("model", name).put("variant", call.text("variant"));
    String parameters = call.text("parameters");
    if (parameters != null) {
      request.set(
          "parameters",
          Documents.read(InputFile.of("parameters", parameters.getBytes(StandardCharsets.UTF_8))));
    }
    ValidRequest valid = new RequestReader(catalog).read(request, List.of(model.example()));
    return inspector.ask(new Command.Specify(inspector.spec(valid, call)));
  }

  private static InputFile generate(CatalogModel model, Call call) {
    try {
      return model.generate(
          call.number("seed", 0, 0, Long.MAX_VALUE), (int) call.number("size", 10, 2, 1000));
    } catch (UnsupportedOperationException e) {
      throw new ApiError(
          400, "The model " + model.name() + " has only its one example. Leave out size and seed.");
    }
  }

  private static JsonNode instance(InputFile file) throws IOException {
    if (file.name().endsWith(".json")) {
      return Documents.read(file);
    }
    try (InputStream in = file.source().open()) {
      return Json.MAPPER
          .getNodeFactory()
          .textNode(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private CatalogModel find(String name) {
    return catalog
        .find(name)
        .orElseThrow(
            () ->
                new ApiError(
                    404,
                    "In the path, "
                        + RequestReader.unknown(
                            "model",
                            name,
                            catalog.models().stream().map(CatalogModel::name).toList())));
  }
}
