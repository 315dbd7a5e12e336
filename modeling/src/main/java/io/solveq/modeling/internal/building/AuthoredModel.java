package io.solveq.modeling.internal.building;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.input.BadInput;
import io.solveq.modeling.Model;
import io.solveq.modeling.Variant;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.discovery.ModelPackage;
import io.solveq.modeling.internal.discovery.Types;
import io.solveq.program.internal.text.Suggestions;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A model that is written with the kit, together with the variants and objectives in its package.
 */
public final class AuthoredModel<I, C, S> {
  private final Model<I, C, S> model;
  private volatile @Nullable ModelPackage contents;

  public AuthoredModel(Model<I, C, S> model) {
    this.model = model;
  }

  public AuthoredBuild<I, C, S> build(I instance, Variant<I, C> variant, Consumer<String> log) {
    Draft draft = new Draft(log, () -> contents().classes());
    draft.guard = new Draft.Guard(model);
    return ModelFailure.guard(
        model,
        "building",
        () -> {
          C core = model.formulate(draft.formulation(), instance);
          variant.extend(draft.formulation(), instance, core);
          return new AuthoredBuild<>(
              model, instance, variant.getClass(), core, draft, draft.finish());
        });
  }

  // Discovery has tested each variant's type arguments.
  @SuppressWarnings("unchecked")
  public Variant<I, C> variant(String name, ObjectNode parameters) {
    Set<String> names = contents().variants().keySet();
    Class<?> type = contents().variants().get(name);
    if (type == null) {
      String hint = Suggestions.didYouMean(name, names);
      String detail =
          "is \"%s\", which is not a variant of %s.%s Valid variants: %s"
              .formatted(name, model.name(), hint, String.join(", ", names));
      throw BadInput.invalid("/variant", detail);
    }
    return ModelFailure.guard(
        model,
        "reading its parameters",
        () -> {
          Object bound = RecordBinder.bind(parameters, parameterType(type), "/parameters");
          return (Variant<I, C>) (type.isRecord() ? bound : Types.instantiate(type));
        });
  }

  // The class is the model's own first type argument.
  @SuppressWarnings("unchecked")
  public Class<I> instanceType() {
    return (Class<I>) Types.argument(model.getClass(), Model.class, 0);
  }

  public static JsonNode parameterSchema(Class<?> variant) {
    return RecordBinder.schema(parameterType(variant));
  }

  private static Class<?> parameterType(Class<?> variant) {
    return variant.isRecord() ? variant : NoParameters.class;
  }

  public ModelPackage contents() {
    ModelPackage found = contents;
    if (found == null) {
      found = ModelFailure.guard(model, "loading", () -> ModelPackage.of(model.getClass()));
      contents = found;
    }
    return found;
  }

  /** The parameters of a variant that is not a record. */
  public record NoParameters() {}
}
