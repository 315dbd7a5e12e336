package io.solveq.modeling.internal.building;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;

/** Writes a program's stages. */
record StageOrder(Program program) implements Formulation.Stages {
  @Override
  public Formulation.Stages keeping(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("The share to keep must be from 0 to 1, but is " + share);
    }
    int last = program.stages().size() - 1;
    program.stages().set(last, new Stage(program.stages().get(last).objective(), share));
    return this;
  }

  @Override
  public Formulation.Stages then(Objective next) {
    program.stages().add(new Stage(defined(program, next), 1));
    return this;
  }

  static NamedObjective defined(Program program, Objective objective) {
    NamedObjective defined = program.objectives().get(objective.name());
    if (defined == null) {
      throw new IllegalArgumentException(
          "The objective " + objective.name() + " has no formula. Call define for it first");
    }
    return defined;
  }
}
