package io.solveq.solvers.internal.job;

import io.solveq.catalog.internal.BuiltModel;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.changes.ChangedProgram;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A job's model, built, and with the job's changes made. */
public record BuiltJob(
    JobSpec spec, BuiltModel model, ChangedProgram changed, List<String> warnings) {
  /** What is solved. */
  public Program program() {
    return changed.program();
  }

  /** Never empty: a program with no objective has one stage, in which any solution will do. */
  public List<Stage> stages() {
    return program().stages().isEmpty()
        ? List.of(new Stage(Programs.FEASIBILITY, 1))
        : program().stages();
  }

  public Tolerances tolerances() {
    return Run.tolerances(spec.options());
  }

  /** It takes the place of {@code auto}, unless there are changes, which it knows nothing of. */
  public Optional<OwnMethod> ownMethod() {
    return unlessSolverIsNamed().filter(method -> !method.beside() && spec.changes().isEmpty());
  }

  /** It runs beside {@code auto}. What it finds in spite of changes is as good as any solution. */
  public Optional<OwnMethod> companion() {
    return unlessSolverIsNamed().filter(OwnMethod::beside);
  }

  private Optional<OwnMethod> unlessSolverIsNamed() {
    return model.ownMethod().filter(method -> spec.options().solver().equals(SolveOptions.AUTO));
  }

  /** Those that are defined at the values. */
  public Map<String, Double> objectives(double[] values) {
    return finite(program().objectives(), objective -> objective.measure().applyAsDouble(values));
  }

  public Map<String, Double> expressions(double[] values) {
    return finite(program().expressions(), formula -> formula.evaluate(values));
  }

  private static <T> Map<String, Double> finite(Map<String, T> named, ToDoubleFunction<T> value) {
    Map<String, Double> values = new LinkedHashMap<>();
    named.forEach((name, each) -> values.put(name, value.applyAsDouble(each) + 0.0));
    values.values().removeIf(number -> !Double.isFinite(number));
    return values;
  }

  /** Fills in each NaN: as the model derives it where it can, else with 0. */
  public double[] completed(double[] partial) {
    double[] own = model.complete(Arrays.copyOf(partial, model.program().columns().size()));
    double[] values = new double[partial.length];
    Arrays.setAll(values, c -> c < own.length ? own[c] : Double.isNaN(partial[c]) ? 0 : partial[c]);
    return values;
  }
}
