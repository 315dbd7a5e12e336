package io.solveq.api.internal.models;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.ModelInfo;
import io.solveq.common.ModelVersion;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Command;
import io.solveq.db.internal.models.StoredVersion;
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
  private static final String VERSION = "model_version";
  private static final String DIGEST = "model_digest";

  private final Models models;
  private final Inspector inspector;

  ModelResource(Models models, Inspector inspector) {
    this.models = models;
    this.inspector = inspector;
  }

  @GET
  @Path("/models")
  @Produces(MediaType.APPLICATION_JSON)
  public Page<ModelInfo> list(RoutingContext context) {
    Call call = Call.of(context, "limit", "cursor");
    return call.page(models.of(call.tenant()).models().stream().map(CatalogModel::info).toList());
  }

  @GET
  @Path("/models/{name}")
  @Produces(MediaType.APPLICATION_JSON)
  public ModelInfo get(RoutingContext context, @RestPath String name) {
    return models.find(Call.of(context, VERSION, DIGEST), name).info();
  }

  @GET
  @Path("/models/{name}/versions")
  @Produces(MediaType.APPLICATION_JSON)
  public Page<ModelVersion> versions(RoutingContext context, @RestPath String name) {
    Call call = Call.of(context, "limit", "cursor");
    CatalogModel model = models.find(call, name);
    if (model.digest() == null) {
      List<String> variants = model.variants().stream().map(ModelInfo.Variant::name).toList();
      return call.page(
          List.of(new ModelVersion(model.version(), null, true, variants, List.of(), null)));
    }
    List<StoredVersion> found =
        models.versions(call.tenant()).of(name, call.position(), call.limit() + 1);
    return call.page(
        found.stream().map(StoredVersion::shown).toList(),
        last -> Integer.toString(call.position() + call.limit()));
  }

  @GET
  @Path("/models/{name}/schema")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode schema(RoutingContext context, @RestPath String name) {
    return models.find(Call.of(context, VERSION, DIGEST), name).schema();
  }

  /** With {@code size}, the model's generator makes the instance. */
  @GET
  @Path("/models/{name}/example")
  public Response example(RoutingContext context, @RestPath String name) throws IOException {
    Call call = Call.of(context, "format", "size", "seed", VERSION, DIGEST);
    CatalogModel model = models.find(call, name);
    boolean generated = call.text("size") != null || call.text("seed") != null;
    InputFile file =
        generated
            ? model.generate(
                call.number("seed", 0, 0, Long.MAX_VALUE), (int) call.number("size", 10, 2, 1000))
            : model.example();
    JsonNode instance = instance(file);
    if (call.choice("format", "json", "xlsx").equals("json")) {
      ObjectNode request = Json.MAPPER.createObjectNode().put("model", name);
      if (call.text(VERSION) != null || call.text(DIGEST) != null) {
        request.put(VERSION, model.version()).put(DIGEST, model.digest());
      }
      request.put("variant", model.variants().get(0).name()).set("instance", instance);
      return Response.ok(request, MediaType.APPLICATION_JSON).build();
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
  public Response specification(RoutingContext context, @RestPath String name) {
    Call call = Call.of(context, "variant", "parameters", "format", VERSION, DIGEST);
    CatalogModel model = models.find(call, name);
    boolean asJson = call.choice("format", "json", "latex").equals("json");
    String variant = requireNonNullElse(call.text("variant"), model.variants().get(0).name());
    JsonNode stored =
        model instanceof PublishedModel published && call.text("parameters") == null
            ? published.stored().description().specifications().get(variant)
            : null;
    JsonNode specification = stored != null ? stored : built(model, call);
    return asJson
        ? Response.ok(specification, MediaType.APPLICATION_JSON).build()
        : Response.ok(LatexDocument.of(model.info(), variant, specification), Attachments.TEXT)
            .build();
  }

  private JsonNode built(CatalogModel model, Call call) {
    ObjectNode request =
        Json.MAPPER
            .createObjectNode()
            .put("model", model.name())
            .put("variant", call.text("variant"));
    String parameters = call.text("parameters");
    if (parameters != null) {
      request.set(
          "parameters",
          Documents.read(InputFile.of("parameters", parameters.getBytes(StandardCharsets.UTF_8))));
    }
    ValidRequest valid =
        new RequestReader(Catalog.of(model)).read(request, List.of(model.example()));
    return inspector.ask(call.tenant(), new Command.Specify(inspector.spec(valid, call)));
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
}
