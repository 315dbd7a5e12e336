package io.solveq.modeling.internal.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.modeling.Description;
import io.solveq.modeling.Model;
import io.solveq.modeling.Variant;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.binding.Suggestions;
import io.solveq.modeling.internal.building.Draft;
import io.solveq.modeling.internal.discovery.ModelPackage;
import io.solveq.modeling.internal.discovery.Types;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.InputFault;
import io.solveq.modeling.internal.input.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serves a model that is written with the kit. */
public final class KitModel<I, C, S> implements CatalogModel {
  private final Model<I, C, S> model;
  private volatile @Nullable ModelPackage contents;

  private KitModel(Model<I, C, S> model) {
    this.model = model;
  }

  public static <I, C, S> KitModel<I, C, S> of(Model<I, C, S> model) {
    return new KitModel<>(model);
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
  public String description() {
    return descriptionOf(model.getClass());
  }

  @Override
  public List<VariantFacts> variants() {
    List<VariantFacts> facts = new ArrayList<>();
    contents()
        .variants()
        .forEach(
            (name, type) ->
                facts.add(new VariantFacts(name, descriptionOf(type), parameterSchema(type))));
    return facts;
  }

  @Override
  public List<ObjectiveFacts> objectives() {
    return contents().objectives().stream()
        .map(goal -> new ObjectiveFacts(goal.name(), goal.sense(), goal.description()))
        .toList();
  }

  @Override
  public JsonNode schema() {
    return RecordBinder.schema(instanceType()).put("title", name());
  }

  @Override
  public InputFile example() {
    return InputFile.of(InputFile.INLINE, RecordJson.document(model.example()));
  }

  @Override
  public InputFile generate(long seed, int size) {
    return InputFile.of(
        InputFile.INLINE, RecordJson.document(model.generate(new Random(seed), size)));
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    Variant<I, C> bound = variant(variant, given);
    return bound instanceof Record record && record.getClass().getRecordComponents().length > 0
        ? (ObjectNode) RecordJson.tree(bound)
        : RecordJson.object();
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    return read(files).warnings();
  }

  @Override
  public LoadedInstance read(List<InputFile> files) {
    List<String> warnings = new ArrayList<>();
    I instance = new InstanceReader<>(model, instanceType(), warnings::add).read(files);
    return new LoadedInstance() {
      @Override
      public List<String> warnings() {
        return List.copyOf(warnings);
      }

      @Override
      public BuiltModel build(String variant, ObjectNode parameters, Consumer<String> log) {
        return KitModel.this.build(instance, variant(variant, parameters), log);
      }
    };
  }

  public KitBuild<I, C, S> build(I instance, Variant<I, C> variant, Consumer<String> log) {
    Draft draft = new Draft(log, () -> contents().classes());
    return ModelFailure.guard(
        name(),
        "building",
        () -> {
          C core = model.formulate(draft.formulation(), instance);
          variant.extend(draft.formulation(), instance, core);
          return new KitBuild<>(model, instance, variant.getClass(), core, draft, draft.finish());
        });
  }

  // Discovery has tested each variant's type arguments.
  @SuppressWarnings("unchecked")
  public Variant<I, C> variant(String name, ObjectNode parameters) {
    Set<String> names = contents().variants().keySet();
    Class<?> type = contents().variants().get(name);
    if (type == null) {
      String detail =
          "is \"%s\", which is not a variant of %s.%s Valid variants: %s"
              .formatted(
                  name, name(), Suggestions.didYouMean(name, names), String.join(", ", names));
      throw new BadInput(BadInput.Kind.INVALID, InputFault.at("/variant", detail));
    }
    Object bound = RecordBinder.bind(parameters, parameterType(type), "/parameters");
    return (Variant<I, C>) (type.isRecord() ? bound : Types.instantiate(type));
  }

  // The class is the model's own first type argument.
  @SuppressWarnings("unchecked")
  private Class<I> instanceType() {
    return (Class<I>) Types.argument(model.getClass(), Model.class, 0);
  }

  static JsonNode parameterSchema(Class<?> variant) {
    return RecordBinder.schema(parameterType(variant));
  }

  private static Class<?> parameterType(Class<?> variant) {
    return variant.isRecord() ? variant : NoParameters.class;
  }

  private record NoParameters() {}

  private ModelPackage contents() {
    ModelPackage found = contents;
    if (found == null) {
      found = ModelFailure.guard(name(), "loading", () -> ModelPackage.of(model.getClass()));
      contents = found;
    }
    return found;
  }

  private static String descriptionOf(Class<?> type) {
    Description description = type.getAnnotation(Description.class);
    return description == null ? "" : description.value();
  }
}
