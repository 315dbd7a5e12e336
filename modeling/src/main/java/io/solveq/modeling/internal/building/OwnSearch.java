package io.solveq.modeling.internal.building;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Search;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Turns the stage into what a model's own solve method works with. */
record OwnSearch(Draft draft, OwnMethod.Host host, RandomGenerator random) implements Search {
  static OwnMethod method(Draft draft, String name, boolean beside, Consumer<Search> method) {
    return new OwnMethod(
        name,
        beside,
        host ->
            draft.guard.run(
                "running " + name,
                () -> {
                  method.accept(new OwnSearch(draft, host, new Random(host.seed())));
                  return name;
                }));
  }

  @Override
  public boolean stopped() {
    return host.stopped();
  }

  @Override
  public void offer(Map<Var, ? extends Number> values) {
    host.offer(draft.complete(values));
  }

  @Override
  public double secondsLeft() {
    return host.secondsLeft();
  }

  @Override
  public int threads() {
    return host.threads();
  }

  @Override
  public boolean optimizes(Objective objective) {
    return host.objective().equals(objective.name());
  }

  @Override
  public OptionalDouble limitOn(Objective objective) {
    return host.limitOn(objective.name());
  }

  @Override
  public Optional<Values> best() {
    return Optional.ofNullable(host.best()).map(double[]::clone).map(draft::values);
  }

  /** As it was given, since what is computed from a broken start may mean nothing. */
  @Override
  public Optional<Values> start() {
    return Optional.ofNullable(host.start())
        .map(
            values ->
                new ColumnValues(
                    draft,
                    Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : value).toArray()));
  }

  @Override
  public void bound(Objective objective, double bound) {
    if (optimizes(objective)) {
      host.bound(bound);
    }
  }

  @Override
  public Formulation newFormulation() {
    Draft own = new Draft(line -> {}, draft.modelClasses);
    own.guard = draft.guard;
    return own.formulation();
  }

  @Override
  public Result solve(Formulation own, double seconds) {
    if (!(own instanceof Scope scope) || scope.draft() == draft) {
      throw new IllegalArgumentException(
          "solve takes a formulation from newFormulation. For the job's own, use solveFixing");
    }
    Program program = scope.draft().finish();
    if (program.stages().size() > 1) {
      throw new IllegalArgumentException(
          "A method's own formulation has one objective. Solve a new one for each stage");
    }
    return new SideResult(scope.draft(), host.solve(program, seconds));
  }

  @Override
  public Result solveFixing(Map<Var, ? extends Number> fixed, double seconds) {
    return new SideResult(draft, host.solveFixing(draft.placed(fixed), seconds));
  }

  @Override
  public void log(String line) {
    host.log(line);
  }

  @Override
  public void warn(String detail) {
    host.warn(detail);
  }
}
