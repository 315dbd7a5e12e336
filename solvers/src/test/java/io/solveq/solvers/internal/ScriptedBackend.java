package io.solveq.solvers.internal;

import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SafeParameters;
import java.util.function.Function;

/** A back end that takes any program as it is, and does what a test says. */
final class ScriptedBackend extends Backend implements PreparedSearch {
  private final Function<Run, Outcome> behaviour;

  ScriptedBackend(String name, Function<Run, Outcome> behaviour) {
    super(name, new SafeParameters(), Trait.HEARTBEAT);
    this.behaviour = behaviour;
  }

  @Override
  public PreparedSearch prepare(Program program, NamedObjective objective) {
    return this;
  }

  @Override
  public String version() {
    return "0";
  }

  @Override
  public Outcome run(Run run) {
    return behaviour.apply(run);
  }
}
