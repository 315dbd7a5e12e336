package io.solveq.catalog.internal.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.common.internal.Json;
import io.solveq.language.internal.DeepStack;
import io.solveq.language.internal.evaluation.DeclaredVariable;
import io.solveq.language.internal.evaluation.Printout;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.modeling.internal.rendering.JsonTables;
import io.solveq.program.internal.Program;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A generated MathProg model. Its solution is a table for each variable. */
final class TextBuild implements BuiltModel {
  private static final int MOST_PICTURES = 6;

  private final List<ModelFileText> files;
  private final Translation model;
  private final Program program;
  private @Nullable List<VariableTable> variables;

  private TextBuild(List<ModelFileText> files, Translation model, Program program) {
    this.files = files;
    this.model = model;
    this.program = program;
  }

  static TextBuild of(List<ModelFileText> files, Translation model, Consumer<String> log) {
    long began = System.nanoTime();
    Program program = model.generate(log);
    log.accept(
        "Generated %s variables, %s linear rows with %s nonzeros and %s other constraints in %s ms"
            .formatted(
                program.columns().size(),
                program.rows().size(),
                program.rows().nonzeros(),
                program.rules().size(),
                (System.nanoTime() - began) / 1_000_000));
    return new TextBuild(files, model, program);
  }

  private synchronized List<VariableTable> variables() {
    if (variables == null) {
      variables =
          model.all(DeclaredVariable.class).stream()
              .map(variable -> VariableTable.of(variable, model.symbols()))
              .toList();
    }
    return variables;
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public JsonNode solution(double[] values) {
    ObjectNode solution = Json.MAPPER.createObjectNode();
    variables().stream()
        .filter(VariableTable::isShown)
        .forEach(variable -> solution.set(variable.name(), variable.json(values)));
    return solution;
  }

  @Override
  public List<Table> tables(double[] values) {
    return JsonTables.of(solution(values));
  }

  @Override
  public String text(double[] values) {
    return printed(values, null, null).text();
  }

  /** A model that prints nothing after its solve gets its variables that are not 0. */
  @Override
  public synchronized Printed printed(
      double[] values, double @Nullable [] duals, double @Nullable [] reducedCosts) {
    Printout printout = DeepStack.call(() -> model.report(values, duals, reducedCosts));
    String own = printout.text();
    return new Printed(own.isEmpty() ? nonzero(values) : own, printout.files());
  }

  private String nonzero(double[] values) {
    ObjectNode shown = Json.MAPPER.createObjectNode();
    variables().stream()
        .filter(VariableTable::isShown)
        .map(variable -> variable.nonzero(values))
        .filter(VariableTable::isShown)
        .forEach(variable -> shown.set(variable.name(), variable.json(values)));
    return JsonTables.text(JsonTables.of(shown))
        + (shown.isEmpty() ? "No variable is other than 0.\n" : "");
  }

  @Override
  public List<View> views(double[] values) {
    return variables().stream()
        .flatMap(variable -> variable.picture(values).stream())
        .limit(MOST_PICTURES)
        .toList();
  }

  @Override
  public double[] complete(double[] values) {
    return model.settled(BuiltModel.super.complete(values));
  }

  @Override
  public synchronized JsonNode specification() {
    return DeepStack.call(() -> TextSpecification.of(files, model, program));
  }
}
