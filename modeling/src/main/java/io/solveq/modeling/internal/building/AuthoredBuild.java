package io.solveq.modeling.internal.building;

import io.solveq.modeling.Model;
import io.solveq.program.internal.Program;
import java.util.function.Function;

/** One variant of an authored model, built for one instance. */
public record AuthoredBuild<I, C, S>(
    Model<I, C, S> model, I instance, Class<?> variant, C core, Draft draft, Program program) {
  /** The solution that values stand for, in some form that the author's code gives it. */
  public <T> T solution(double[] values, Function<S, T> form) {
    return ModelFailure.guard(
        model,
        "reading its solution",
        () -> form.apply(model.solution(instance, core, draft.values(values))));
  }
}
