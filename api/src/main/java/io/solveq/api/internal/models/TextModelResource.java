package io.solveq.api.internal.models;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.http.BodyReader;
import io.solveq.api.internal.http.Call;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.ModelInfo;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.versions.DescribedModel;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.common.internal.versions.ModelDescription;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.Sha256;
import io.solveq.db.internal.models.Publications;
import io.solveq.db.internal.models.StoredVersion;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.building.AuthoredModel;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a tenant's own models in MathProg. Nothing that comes this way is ever run as a jar.
 */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class TextModelResource {
  private static final int LONGEST_NAME = 64;
  private static final int MOST_FILES = 50;
  private static final long MOST_BYTES = 16 * Limits.MEGABYTE;

  private final Models models;
  private final BodyReader bodies;

  TextModelResource(Models models, BodyReader bodies) {
    this.models = models;
    this.bodies = bodies;
  }

  record SourceFile(String name, String text) {}

  record Wanted(@Nullable String modelVersion, @Nullable String modelDigest) {}

  @PUT
  @Path("/models/{name}")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response publish(
      RoutingContext context, @RestPath String name, MultipartFormDataInput form)
      throws IOException {
    Call call = Call.of(context, "dry_run");
    Optional<StoredVersion> earlier =
        models.versions(call.tenant()).find(ModelChoice.current(name));
    requireFree(name, earlier);
    Body body = bodies.read(form);
    RecordBinder.bind(body.json(), AuthoredModel.NoParameters.class, "");
    ModelSource source =
        new ModelSource(name, saved(body.files(), call.scratch(models.folder())), call.tenant());
    JsonNode reply =
        PublishedModel.body(
            models.inspector().respond(call.tenant(), new Command.Describe(source)), "", name);
    ModelDescription description = Json.MAPPER.convertValue(reply, ModelDescription.class);
    if (call.flag("dry_run")) {
      return Response.ok(description.info()).build();
    }
    publications(call).publish(List.of(new DescribedModel(source, description)));
    ModelInfo published =
        models
            .of(call.tenant())
            .find(new ModelChoice(name, null, source.digest()))
            .orElseThrow()
            .info();
    return Response.status(earlier.isEmpty() ? 201 : 200)
        .entity(published)
        .header("Location", "/v1/models/" + name)
        .build();
  }

  private void requireFree(String name, Optional<StoredVersion> earlier) {
    if (!name.matches(ModelSource.NAME) || name.length() > LONGEST_NAME) {
      throw new ApiError(
          422,
          "A model cannot be named %s. Use up to %s lower-case letters, digits, _ and -, beginning with a letter."
              .formatted(RequestFaults.quote(name), LONGEST_NAME));
    } else if (earlier
        .map(version -> !version.isText())
        .orElse(models.bundled().find(name).isPresent())) {
      throw new ApiError(
          409, "A bundled model or a plugin is named " + name + ". Choose another name.");
    }
  }

  private static List<ModelFile> saved(List<InputFile> files, java.nio.file.Path folder)
      throws IOException {
    if (files.isEmpty() || files.stream().map(InputFile::name).distinct().count() < files.size()) {
      throw new ApiError(
          422,
          "Send the model's files, each under its own name, as parts named \"file\": the core, any variants, and an example of its data.");
    } else if (files.size() > MOST_FILES
        || files.stream().mapToLong(InputFile::size).sum() > MOST_BYTES) {
      throw new ApiError(
          413,
          "A model may have %s files, of %s MB together. Use a smaller example."
              .formatted(MOST_FILES, MOST_BYTES >> 20));
    }
    List<ModelFile> saved = new ArrayList<>();
    for (InputFile file : files) {
      if (file.isZip()) {
        throw Refusals.invalid(
            file.name(),
            "this is a jar or an archive, and this route takes only MathProg as plain text. An operator publishes a jar with `solveq publish`.");
      }
      byte[] content = file.read(InputStream::readAllBytes);
      java.nio.file.Path copy =
          Files.write(Files.createDirectories(folder).resolve("file-" + saved.size()), content);
      saved.add(new ModelFile(Refusals.visible(file.name()), Sha256.of(content), copy.toString()));
    }
    return saved;
  }

  @GET
  @Path("/models/{name}/source")
  public Page<SourceFile> source(RoutingContext context, @RestPath String name) throws IOException {
    Call call = Call.of(context, "model_version", "model_digest");
    List<SourceFile> files = new ArrayList<>();
    for (ModelFile file : models.files().fetch(text(models.find(call, name), 404)).files()) {
      try (Reader reader =
          InputFile.of(file.name(), java.nio.file.Path.of(file.path())).text(warning -> {})) {
        files.add(new SourceFile(file.name(), IOUtils.toString(reader)));
      }
    }
    return new Page<>(files, null);
  }

  @PUT
  @Path("/models/{name}/current")
  public ModelInfo makeCurrent(RoutingContext context, @RestPath String name, InputStream body) {
    Call call = Call.of(context);
    Wanted wanted = RecordBinder.bind(bodies.read(body, call).json(), Wanted.class, "");
    text(models.find(call, name), 409);
    publications(call)
        .use(
            models
                .versions(call.tenant())
                .find(new ModelChoice(name, wanted.modelVersion(), wanted.modelDigest()))
                .orElseThrow());
    return models.find(call, name).info();
  }

  @DELETE
  @Path("/models/{name}")
  public void retire(RoutingContext context, @RestPath String name) {
    Call call = Call.of(context);
    publications(call).retire(text(models.find(call, name), 409).name());
  }

  private Publications publications(Call call) {
    return new Publications(models.database(), call.tenant());
  }

  private static StoredVersion text(CatalogModel model, int status) {
    if (model instanceof PublishedModel published && published.stored().isText()) {
      return published.stored();
    }
    throw new ApiError(
        status,
        "The model "
            + model.name()
            + " is bundled or a plugin, and this route is for a model that was published as text.");
  }
}
