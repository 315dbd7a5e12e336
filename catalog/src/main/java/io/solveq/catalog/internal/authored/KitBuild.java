package io.solveq.catalog.internal.authored;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.AuthoredBuild;
import io.solveq.modeling.internal.building.AuthoredModel;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.modeling.internal.building.Specification;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import java.util.List;
import java.util.Optional;

/** Serves a build of a model that is written with the kit. */
record KitBuild<I, C, S>(AuthoredBuild<I, C, S> build) implements BuiltModel {
  @Override
  public Program program() {
    return build.program();
  }

  @Override
  public JsonNode solution(double[] values) {
    return build.solution(values, RecordJson::tree);
  }

  @Override
  public String text(double[] values) {
    return build.solution(values, solution -> build.model().text(build.instance(), solution));
  }

  @Override
  public List<Table> tables(double[] values) {
    return build.solution(values, solution -> build.model().tables(build.instance(), solution));
  }

  @Override
  public List<View> views(double[] values) {
    return build.solution(values, solution -> build.model().views(build.instance(), solution));
  }

  @Override
  public double[] complete(double[] values) {
    return ModelFailure.guard(
        build.model(), "completing values", () -> build.draft().complete(values));
  }

  @Override
  public JsonNode specification() {
    JsonNode instance = RecordBinder.schema(build.instance().getClass());
    JsonNode parameters = AuthoredModel.parameterSchema(build.variant());
    return RecordJson.tree(Specification.of(build.draft(), instance, parameters));
  }

  @Override
  public Optional<OwnMethod> ownMethod() {
    return build.draft().ownMethod();
  }
}
