package io.solveq.solvers.internal.queries;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.modeling.internal.rendering.JsonTables;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.changes.Changes;
import io.solveq.solvers.internal.job.BuiltJob;
import java.util.List;

/** Stands in for a formulation that is lost, with only what was stored of one solution. */
record StoredBuild(Program program, Answer answer) implements BuiltModel {
  static BuiltJob job(JobSpec spec, Answer answer) {
    Program program = new Program();
    List<String> names = answer.values().names();
    Names labels = member -> Label.parse(names.get(member));
    for (int member = 0; member < names.size(); member++) {
      program
          .columns()
          .add(labels, member, ColumnKind.CONTINUOUS, -Programs.INFINITY, Programs.INFINITY);
    }
    Linear value = Linear.constant(answer.objective());
    program.stages().add(new Stage(new NamedObjective("stored", Direction.MINIMIZE, value), 1));
    return new BuiltJob(
        spec, new StoredBuild(program, answer), Changes.apply(program, List.of()), List.of());
  }

  @Override
  public JsonNode solution(double[] values) {
    return answer.solution();
  }

  @Override
  public String text(double[] values) {
    return answer.text();
  }

  @Override
  public List<Table> tables(double[] values) {
    return JsonTables.of(answer.solution());
  }

  @Override
  public List<View> views(double[] values) {
    return List.of();
  }

  @Override
  public JsonNode specification() {
    return Json.MAPPER.createObjectNode();
  }
}
