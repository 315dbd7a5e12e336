package io.solveq.solvers.internal.members;

import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;

/** A first run loads a solver's libraries and binds them, which would otherwise delay a job's. */
final class MemberRehearsal {
  private MemberRehearsal() {}

  /** Has each solver solve a problem of one variable. */
  static void of(MemberPool pool, MemberProcess process, SolverName... solvers) {
    Program program = new Program();
    program.columns().add(Names.single("x"), 0, ColumnKind.INTEGER, 0, 3);
    program.rows().add(Names.single("most"), 0, Linear.column(0), 0, 2);
    NamedObjective objective = new NamedObjective("x", Direction.MAXIMIZE, Linear.column(0));
    SolveOptions options = SolveOptions.of(Json.read("{}", Options.class), 1, Integer.MAX_VALUE);
    for (SolverName solver : solvers) {
      if (process.isAlive()) {
        Run run = new Run(options, Run.Care.NORMAL, null, StopSignal.after(60), values -> {});
        new MemberSearch(pool, solver.id(), program, objective).converse(process, run);
      }
    }
  }
}
