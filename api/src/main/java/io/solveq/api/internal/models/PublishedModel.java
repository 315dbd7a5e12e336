package io.solveq.api.internal.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.common.internal.versions.ModelDescription;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.models.StoredVersion;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.modeling.FileType;
import java.nio.file.Path;
import java.util.List;

/**
 * A stored version. What is known of it comes from its row, and its code runs in a child process.
 */
record PublishedModel(StoredVersion stored, String tenant, Models services)
    implements CatalogModel {
  @Override
  public String name() {
    return stored.name();
  }

  @Override
  public String version() {
    return stored.version();
  }

  @Override
  public ModelSource source() {
    return services.files().fetch(stored);
  }

  @Override
  public String digest() {
    return stored.digest();
  }

  @Override
  public boolean isCheckedByBuilding() {
    return stored.isText();
  }

  @Override
  public boolean isRetired() {
    return stored.retired();
  }

  @Override
  public String description() {
    return stored.description().info().description();
  }

  @Override
  public List<ModelInfo.Variant> variants() {
    return stored.description().info().variants();
  }

  @Override
  public List<ModelInfo.Objective> objectives() {
    return stored.description().info().objectives();
  }

  @Override
  public JsonNode schema() {
    return stored.description().schema();
  }

  @Override
  public List<FileType> fileTypes() {
    return stored.description().fileTypes().stream()
        .map(
            type ->
                new FileType(
                    type.name(), type.title(), type.extensions(), start -> recognizes(type, start)))
        .toList();
  }

  /** A model that cannot tell must not keep a file from the others. */
  private boolean recognizes(ModelDescription.Format type, FileType.Start start) {
    try {
      return ask("", new Command.Recognize(source(), type.name(), start.lines(), start.bytes()))
          .asBoolean();
    } catch (BadInput | UnusableVersion e) {
      return false;
    }
  }

  @Override
  public InputFile example() {
    return file(new Command.MakeExample(source(), 0, null));
  }

  @Override
  public InputFile generate(long seed, int size) {
    return file(new Command.MakeExample(source(), seed, size));
  }

  private InputFile file(Command.MakeExample query) {
    return InputFile.of(Json.MAPPER.convertValue(ask("", query), JobSpec.PipedFile.class));
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    boolean takesNone =
        variants().stream()
            .anyMatch(
                one -> one.name().equals(variant) && one.parameters().path("properties").isEmpty());
    return takesNone && given.isEmpty()
        ? given.objectNode()
        : (ObjectNode) ask("/parameters", new Command.BindParameters(source(), variant, given));
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    Path scratch = services.folder().fresh("instance");
    try {
      JsonNode limits = Json.MAPPER.valueToTree(Limits.CONFIGURED);
      String encoding = files.isEmpty() ? null : files.get(0).encoding();
      return ask(
              "/instance",
              new Command.ReadInstance(source(), InputFile.piped(files, scratch), encoding, limits))
          .valueStream()
          .map(JsonNode::asText)
          .toList();
    } finally {
      WorkFolder.delete(scratch);
    }
  }

  @Override
  public LoadedInstance read(List<InputFile> files) {
    throw new UnsupportedOperationException("Only a child process builds a published model");
  }

  /** A failure of the model's own code is a fault at {@code pointer}. */
  private JsonNode ask(String pointer, Command.ModelQuery query) {
    return body(services.inspector().respond(tenant, query), pointer, name());
  }

  static JsonNode body(Report.Response response, String pointer, String name) {
    if (!(response instanceof Report.Refusal refusal)) {
      return ((Report.Reply) response).body();
    } else if (!refusal.faults().isEmpty()) {
      throw new BadInput(refusal.kind(), refusal.faults());
    }
    String detail = refusal.detail();
    throw BadInput.invalid(
        pointer,
        detail.startsWith("The ") ? detail : "The model " + name + " gave no answer: " + detail);
  }
}
