package io.solveq.catalog.internal.authored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.ModelInfo;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Description;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Model;
import io.solveq.modeling.Variant;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.AuthoredModel;
import io.solveq.modeling.internal.building.ModelFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Serves a model that is written with the kit. */
public final class KitModel<I, C, S> implements CatalogModel {
  private final Model<I, C, S> model;
  private final AuthoredModel<I, C, S> authored;
  private final @Nullable ModelSource source;

  /** A bundled model has no {@code source}. */
  public KitModel(Model<I, C, S> model, @Nullable ModelSource source) {
    this.model = model;
    this.source = source;
    this.authored = new AuthoredModel<>(model);
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public String version() {
    return model.version();
  }

  @Override
  public @Nullable ModelSource source() {
    return source;
  }

  @Override
  public String description() {
    return descriptionOf(model.getClass());
  }

  @Override
  public List<ModelInfo.Variant> variants() {
    return authored.contents().variants().entrySet().stream()
        .map(variant -> describe(variant.getKey(), variant.getValue()))
        .toList();
  }

  private static ModelInfo.Variant describe(String name, Class<?> variant) {
    return new ModelInfo.Variant(
        name, descriptionOf(variant), AuthoredModel.parameterSchema(variant));
  }

  @Override
  public List<ModelInfo.Objective> objectives() {
    return authored.contents().objectives().stream()
        .map(
            goal ->
                new ModelInfo.Objective(
                    goal.name(), ObjectiveSense.valueOf(goal.sense().name()), goal.description()))
        .toList();
  }

  @Override
  public List<FileType> fileTypes() {
    return model.fileTypes();
  }

  @Override
  public JsonNode schema() {
    return RecordBinder.schema(authored.instanceType()).put("title", name());
  }

  @Override
  public InputFile example() {
    return ModelFailure.guard(model, "making its example", () -> inline(model.example()));
  }

  @Override
  public InputFile generate(long seed, int size) {
    return ModelFailure.guard(
        model,
        "generating an instance",
        () -> {
          try {
            return inline(model.generate(new Random(seed), size));
          } catch (UnsupportedOperationException e) {
            throw CatalogModel.noGenerator(name());
          }
        });
  }

  private static InputFile inline(Object instance) {
    return InputFile.of(InputFile.INLINE, RecordJson.document(instance));
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    Variant<I, C> bound = authored.variant(variant, given);
    return bound instanceof Record record && record.getClass().getRecordComponents().length > 0
        ? (ObjectNode) RecordJson.tree(bound)
        : RecordJson.object();
  }

  @Override
  public LoadedInstance read(List<InputFile> files) {
    List<String> warnings = new ArrayList<>();
    I instance = new InstanceReader<>(model, authored.instanceType(), warnings::add).read(files);
    return new LoadedInstance(
        List.copyOf(warnings),
        builder(instance),
        () ->
            ModelFailure.guard(model, "making its preview", () -> model.preview(instance))
                .map(this::builder));
  }

  private LoadedInstance.Builder builder(I instance) {
    return (variant, parameters, log) ->
        new KitBuild<>(authored.build(instance, authored.variant(variant, parameters), log));
  }

  private static String descriptionOf(Class<?> type) {
    Description description = type.getAnnotation(Description.class);
    return description == null ? "" : description.value();
  }
}
