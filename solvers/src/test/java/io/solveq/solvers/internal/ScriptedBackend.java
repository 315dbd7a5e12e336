package io.solveq.solvers.internal;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.backend.Search;
import java.util.List;
import java.util.function.Function;

/** A back end that takes any program as it is, and does what a test says. */
record ScriptedBackend(String name, Function<Run, Outcome> behaviour) implements Backend, Search {
  @Override
  public SafeParameters parameters() {
    return new SafeParameters();
  }

  @Override
  public boolean hasHeartbeat() {
    return true;
  }

  @Override
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    return List.of();
  }

  @Override
  public Search prepare(Program program, NamedObjective objective) {
    return this;
  }

  @Override
  public String solverVersion() {
    return "0";
  }

  @Override
  public Outcome run(Run run) {
    return behaviour.apply(run);
  }
}
