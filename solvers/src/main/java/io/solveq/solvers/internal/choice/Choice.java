package io.solveq.solvers.internal.choice;

import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Unsupported;
import io.solveq.solvers.internal.conditioning.ConditionedSearch;
import io.solveq.solvers.internal.members.MemberPool;
import io.solveq.solvers.internal.members.MemberSearch;
import java.util.Optional;

/** A back end that has accepted a program. */
public record Choice(
    Backend backend, Program program, NamedObjective objective, PreparedSearch search) {

  /** Throws {@link Unsupported} if it does not. */
  static Choice of(Backend backend, Program program, NamedObjective objective) {
    if (program.rules().stream().anyMatch(named -> named.rule() instanceof AuthorsRule)) {
      Features.of(program, objective).refuse(Features.Feature.OWN_CHECK);
      Choice plain = of(backend, AuthorsRule.writtenOut(program), objective);
      return new Choice(
          backend, program, objective, new LazyRounds.Prepared(plain.search.isExact()));
    }
    PreparedSearch search =
        backend.has(Backend.Trait.WHOLE_NUMBERS)
            ? backend.prepare(program, objective)
            : new ConditionedSearch(backend, program, objective);
    return new Choice(backend, program, objective, search);
  }

  static Optional<Choice> ifTaken(Backend backend, Program program, NamedObjective objective) {
    try {
      return Optional.of(of(backend, program, objective));
    } catch (Unsupported e) {
      return Optional.empty();
    }
  }

  /** Only the member process finds out whether the back end takes the program. */
  public static Choice inMember(
      MemberPool pool, Backend backend, Program program, NamedObjective objective) {
    return new Choice(
        backend, program, objective, new MemberSearch(pool, backend.name(), program, objective));
  }

  public String solver() {
    return backend.name();
  }

  /** Answers for itself the edge cases that each solver treats differently. */
  Outcome run(Run run) {
    if (Programs.hasCrossedBounds(program)) {
      return Outcome.of(Outcome.Status.INFEASIBLE);
    }
    if (program.columns().size() > 0) {
      return search.run(run);
    }
    double[] nothing = new double[0];
    if (!Checker.check(program, nothing, Run.tolerances(run.options()), 0).feasible()) {
      return Outcome.of(Outcome.Status.INFEASIBLE);
    }
    run.progress().solution(nothing);
    run.progress().bound(objective.formula().evaluate(nothing));
    return Outcome.of(Outcome.Status.COMPLETE);
  }
}
