package io.solveq.modeling.internal.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.solveq.modeling.Model;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.Draft;
import io.solveq.modeling.internal.building.Specification;
import io.solveq.modeling.internal.program.Program;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One variant of a kit model, built for one instance. */
public record KitBuild<I, C, S>(
    Model<I, C, S> model, I instance, Class<?> variant, C core, Draft draft, Program program)
    implements BuiltModel {

  @Override
  public JsonNode solution(double[] values) {
    return render(values, RecordJson::tree);
  }

  @Override
  public String text(double[] values) {
    return render(values, solution -> model.text(instance, solution));
  }

  @Override
  public List<Sheet> tables(double[] values) {
    return render(values, solution -> model.tables(instance, solution)).stream()
        .map(table -> new Sheet(table.name(), table.header(), table.rows()))
        .toList();
  }

  @Override
  public JsonNode views(double[] values) {
    ArrayNode views = JsonNodeFactory.instance.arrayNode();
    render(values, solution -> model.views(instance, solution))
        .forEach(view -> views.add(RecordJson.tree(view)));
    return views;
  }

  @Override
  public double[] complete(double[] values) {
    return ModelFailure.guard(model.name(), "completing values", () -> draft.complete(values));
  }

  @Override
  public JsonNode specification() {
    return RecordJson.tree(
        Specification.of(
            draft, RecordBinder.schema(instance.getClass()), KitModel.parameterSchema(variant)));
  }

  @Override
  public Optional<OwnMethod> ownMethod() {
    return draft.ownMethod();
  }

  public S typedSolution(double[] values) {
    return render(values, solution -> solution);
  }

  private <T> T render(double[] values, Function<S, T> form) {
    return ModelFailure.guard(
        model.name(),
        "reading its solution",
        () -> form.apply(model.solution(instance, core, draft.values(values))));
  }
}
