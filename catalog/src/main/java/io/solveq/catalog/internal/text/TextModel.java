package io.solveq.catalog.internal.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.ModelInfo;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.versions.ModelDescription;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.DeepStack;
import io.solveq.language.internal.data.InstanceJson;
import io.solveq.language.internal.data.InstanceSchema;
import io.solveq.language.internal.evaluation.Declared;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.Comments;
import io.solveq.language.internal.syntax.MathProgParser.ObjectiveDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.building.AuthoredModel;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;

/** A published model in MathProg: a core, files that each add a variant to it, and an example. */
public final class TextModel implements CatalogModel {
  private static final String CORE_ALONE = "default";

  private final ModelSource source;
  private final TextFiles files;
  private final ModelFileText core;

  /** The files of each variant. The first is the default. */
  private final Map<String, List<ModelFileText>> variants = new LinkedHashMap<>();

  /** To be called on a {@link DeepStack}. */
  public TextModel(ModelSource source) {
    this.source = source;
    files = TextFiles.of(source.files().stream().map(TextModel::checked).toList(), warning -> {});
    core = files.models().get(0);
    if (files.models().size() == 1
        || core.statements().stream().anyMatch(ObjectiveDeclarationContext.class::isInstance)) {
      variants.put(CORE_ALONE, List.of(core));
    }
    for (ModelFileText file : files.models().subList(1, files.models().size())) {
      String name = file.name().replaceAll("^.*[/\\\\]|\\.[^.]*$", "").toLowerCase(Locale.ROOT);
      if (!name.matches(ModelSource.NAME)
          || variants.putIfAbsent(name, List.of(core, file)) != null) {
        throw Refusals.invalid(
            file.name(),
            "a variant is named by its file, and %s is taken or is no name. Use letters, digits, _ and -."
                .formatted(Refusals.quote(name)));
      } else if (file.dataStart() != null) {
        throw Refusals.invalid(
            file.name(),
            "a variant has no data section. Give its parameters defaults, which a job can override.");
      }
    }
  }

  private static InputFile checked(ModelFile file) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Uncheck.accept(file::copyTo, content);
    return InputFile.of(file.name(), content.toByteArray()).withLimits(Limits.NONE);
  }

  /** Throws the first mistake in any variant, or in building it on the example. */
  public ModelDescription describe() {
    return DeepStack.call(
        () -> {
          Map<String, JsonNode> specifications = new LinkedHashMap<>();
          for (ModelInfo.Variant variant : variants()) {
            List<ModelFileText> own = filesOf(variant.name());
            Translation model = withExample(own);
            boolean builds = hasExample() && variant.parameters().path("required").isEmpty();
            specifications.put(
                variant.name(),
                TextSpecification.of(own, model, builds ? model.generate(line -> {}) : null));
          }
          return new ModelDescription(info(), schema(), List.of(), specifications);
        });
  }

  private boolean hasExample() {
    return !files.data().isEmpty()
        || !files.tables().isEmpty()
        || core.dataStart() != null
        || schema().path("required").isEmpty();
  }

  private Translation withExample(List<ModelFileText> own) {
    Translation model =
        files.withData(
            new Translation(own, files.tables().isEmpty() ? null : files.tables(), warning -> {}));
    if (files.tables().isEmpty()) {
      InstanceJson.check(InstanceSchema.inputsOf(core, model));
    }
    return model;
  }

  private static Translation declarations(List<ModelFileText> own) {
    return new Translation(own, null, warning -> {});
  }

  private List<ModelFileText> filesOf(String variant) {
    List<ModelFileText> own = variants.get(variant);
    if (own == null) {
      throw BadInput.invalid(
          "/variant",
          "is " + Refusals.quote(variant) + ", which is not one of " + variants.keySet());
    }
    return own;
  }

  @Override
  public String name() {
    return source.name();
  }

  /** Its number is given when it is stored. */
  @Override
  public String version() {
    return "";
  }

  @Override
  public ModelSource source() {
    return source;
  }

  @Override
  public String description() {
    return new Comments(core).ofFile();
  }

  @Override
  public List<ModelInfo.Variant> variants() {
    List<ModelInfo.Variant> all = new ArrayList<>();
    variants.forEach(
        (name, own) ->
            all.add(
                own.size() == 1
                    ? new ModelInfo.Variant(
                        name,
                        "The model with nothing added",
                        RecordBinder.schema(AuthoredModel.NoParameters.class))
                    : new ModelInfo.Variant(
                        name,
                        new Comments(own.get(1)).ofFile(),
                        InstanceSchema.of(own.get(1), declarations(own)))));
    return all;
  }

  @Override
  public List<ModelInfo.Objective> objectives() {
    Map<String, ModelInfo.Objective> byName = new LinkedHashMap<>();
    for (ModelFileText file : files.models()) {
      for (StatementContext statement : file.statements()) {
        if (statement instanceof ObjectiveDeclarationContext goal
            && goal.heading().indexing() == null) {
          String name = goal.heading().name().getText();
          ObjectiveSense sense =
              ObjectiveSense.valueOf(goal.sense.getText().toUpperCase(Locale.ROOT));
          byName.putIfAbsent(
              name, new ModelInfo.Objective(name, sense, new Comments(file).of(goal)));
        }
      }
    }
    return List.copyOf(byName.values());
  }

  @Override
  public JsonNode schema() {
    return InstanceSchema.of(core, declarations(List.of(core))).put("title", name());
  }

  /** With no example, it is empty, and its workbook has only headings. */
  @Override
  public InputFile example() {
    return DeepStack.call(
        () -> {
          Translation model = withExample(List.of(core));
          if (!files.tables().isEmpty()) {
            model.generate(line -> {});
          }
          return InputFile.of(
              InputFile.INLINE,
              Json.bytes(
                  InstanceJson.write(InstanceSchema.inputsOf(core, model), model.symbols())));
        });
  }

  @Override
  public InputFile generate(long seed, int size) {
    throw CatalogModel.noGenerator(name());
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    return DeepStack.call(
        () -> {
          List<ModelFileText> own = filesOf(variant);
          Translation model = declarations(own);
          giveParameters(model, own, given);
          ObjectNode filled = given.deepCopy();
          RequestFaults faults = new RequestFaults();
          JsonNode schema =
              own.size() == 1 ? given.objectNode() : InstanceSchema.of(own.get(1), model);
          schema
              .path("required")
              .valueStream()
              .map(JsonNode::asText)
              .filter(name -> !given.hasNonNull(name))
              .forEach(
                  name ->
                      faults.add(
                          "/parameters" + RequestFaults.step(name), "is required, but is missing"));
          faults.throwIfAny();
          schema
              .path("properties")
              .forEachEntry(
                  (name, property) -> {
                    if (property.has("default") && !given.hasNonNull(name)) {
                      filled.set(name, property.get("default"));
                    }
                  });
          return filled;
        });
  }

  private static void giveParameters(Translation model, List<ModelFileText> own, ObjectNode given) {
    List<Declared> inputs =
        own.size() == 1 ? List.of() : InstanceSchema.inputsOf(own.get(1), model);
    InstanceJson.read(given, "/parameters", inputs, model.symbols(), warning -> {});
  }

  @Override
  public LoadedInstance read(List<InputFile> sent) {
    List<String> warnings = new ArrayList<>();
    TextInstance instance =
        DeepStack.call(() -> TextInstance.read(sent, core, schema(), warnings::add));
    return new LoadedInstance(
        List.copyOf(warnings),
        (variant, parameters, log) ->
            DeepStack.call(
                () -> {
                  List<ModelFileText> own = filesOf(variant);
                  Translation model =
                      instance.translation(own, warning -> log.accept("Warning: " + warning));
                  giveParameters(model, own, parameters);
                  return TextBuild.of(own, model, log);
                }));
  }

  @Override
  public List<String> validate(List<InputFile> sent) {
    List<String> warnings = new ArrayList<>();
    DeepStack.call(
        () ->
            TextInstance.read(sent, core, schema(), warnings::add)
                .translation(List.of(core), warnings::add));
    return warnings;
  }
}
