package io.solveq.solvers.internal.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.common.Check;
import io.solveq.common.Violation;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.check.Verdict;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders a checked solution for storage. */
final class Answers {
  private Answers() {}

  static Answer of(BuiltJob job, Verdict verdict, double objective, @Nullable Duals duals) {
    Program program = job.program();
    Columns columns = program.columns();
    double[] values = verdict.values();
    Tolerances tolerances = job.tolerances();
    NamedValues named = ValuesByName.nonzero(values, columns.size(), columns::label);
    List<Violation> violations = job.changed().waivedViolations(values, tolerances);
    Rendering rendering = render(job, values, duals, named, violations);
    return new Answer(
        objective,
        rendering.solution(),
        rendering.printed().text(),
        job.objectives(values),
        job.expressions(values),
        violations,
        new Check(
            true,
            columns.size(),
            program.constraintCount(),
            verdict.maxViolation(),
            verdict.maxIntegralityViolation(),
            tolerances.feasibility(),
            tolerances.integrality()),
        named,
        duals == null
            ? null
            : ValuesByName.nonzero(duals.ofRows(), program.rows().size(), program.rows()::label),
        duals == null
            ? null
            : ValuesByName.nonzero(duals.reducedCosts(), columns.size(), columns::label),
        rendering.printed().files());
  }

  private record Rendering(JsonNode solution, BuiltModel.Printed printed) {}

  /** A model may rely on its constraints to read a solution, and changes can waive those. */
  private static Rendering render(
      BuiltJob job,
      double[] values,
      @Nullable Duals duals,
      NamedValues named,
      List<Violation> violations) {
    try {
      return new Rendering(
          job.model().solution(values),
          job.model()
              .printed(
                  values,
                  duals == null ? null : job.changed().byStrictRow(duals.ofRows()),
                  duals == null ? null : duals.reducedCosts()));
    } catch (ModelFailure e) {
      if (violations.isEmpty()) {
        throw e;
      }
      ObjectNode solution = Json.MAPPER.createObjectNode();
      ObjectNode byName = solution.putObject("values");
      StringBuilder text =
          new StringBuilder("The model cannot read a solution that breaks its constraints.\n");
      for (int i = 0; i < named.values().length; i++) {
        byName.put(named.names().get(i), named.values()[i]);
        text.append(named.names().get(i))
            .append(" = ")
            .append(ProgramText.number(named.values()[i]))
            .append('\n');
      }
      return new Rendering(solution, new BuiltModel.Printed(text.toString(), Map.of()));
    }
  }
}
