package io.solveq.solvers.internal.conditioning;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Checker;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.backend.Unsupported;
import io.solveq.solvers.internal.conditioning.Conditioned.Dropping;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a back end a conditioned program, and passes on what it finds in the user's terms. */
public final class ConditionedSearch implements PreparedSearch {
  private final Backend backend;
  private final Program program;
  private final NamedObjective objective;

  /** Null where the program needs no conditioning. */
  private final @Nullable Conditioned first;

  private final PreparedSearch prepared;

  /** Throws {@link Unsupported} if the back end does not take the program, conditioned or not. */
  public ConditionedSearch(Backend backend, Program program, NamedObjective objective) {
    this.backend = backend;
    this.program = program;
    this.objective = objective;
    boolean needed = Risks.of(program, objective).any() || hasFractionalIntegerBound();
    this.first = needed ? conditioned(null, Dropping.ALL, false) : null;
    this.prepared = first == null ? backend.prepare(program, objective) : prepare(first);
  }

  @Override
  public Outcome run(Run run) {
    boolean firstTry = run.care() == Run.Care.NORMAL;
    if (first == null && firstTry) {
      return prepared.run(run);
    }
    try {
      return run(run, Dropping.ALL);
    } catch (Unsupported e) {
      return Outcome.failed(String.valueOf(e.getMessage()));
    }
  }

  private Outcome run(Run run, Dropping dropping) {
    boolean byRange = run.care() == Run.Care.PLAIN || dropping != Dropping.ALL;
    // A start whose helpers are slack can break an earlier stage's hold, and is then only a hint.
    double[] start = run.start();
    boolean solves =
        start != null && Checker.check(program, start, Run.tolerances(run.options()), 0).feasible();
    double[] known = solves ? start : null;
    Conditioned reused = known == null && !byRange ? first : null;
    Conditioned conditioned = reused != null ? reused : conditioned(known, dropping, byRange);
    Translation translation = new Translation(conditioned, run);
    Outcome outcome = translation.run(reused != null ? prepared : prepare(conditioned));
    boolean boundsMatter =
        translation.passedDroppedBound
            || (conditioned.hasDroppedBounds() && outcome.status() == Outcome.Status.NO_OPTIMUM);
    if (!boundsMatter || run.stop().isRaised()) {
      return outcome;
    }
    run.progress().log("Huge bounds matter, so the program is solved again with more of them.\n");
    return run(run, dropping == Dropping.ALL ? Dropping.INTEGERS : Dropping.NONE);
  }

  private boolean hasFractionalIntegerBound() {
    Columns columns = program.columns();
    return IntStream.range(0, columns.size())
        .anyMatch(
            c ->
                columns.kind(c).isInteger()
                    && !(Programs.isWhole(columns.lower(c)) && Programs.isWhole(columns.upper(c))));
  }

  private Conditioned conditioned(double @Nullable [] known, Dropping dropping, boolean byRange) {
    return new Conditioned(
        program,
        objective,
        new Conditioned.Recipe(known, backend.has(Backend.Trait.INDICATORS), dropping, byRange));
  }

  private PreparedSearch prepare(Conditioned conditioned) {
    return backend.prepare(conditioned.rescaling.program(), conditioned.rescaling.objective());
  }

  /** One run in the solver's units. */
  private static final class Translation implements SearchListener {
    private final Conditioned conditioned;
    private final Rescaling units;
    private final Run run;
    private volatile boolean passedDroppedBound;

    Translation(Conditioned conditioned, Run run) {
      this.conditioned = conditioned;
      this.units = conditioned.rescaling;
      this.run = run;
    }

    Outcome run(PreparedSearch search) {
      double[] start = run.start();
      Outcome outcome =
          search.run(
              new Run(
                  run.options(),
                  run.care(),
                  run.emphasis(),
                  start == null ? null : units.toSolver(start),
                  run.stop(),
                  this,
                  run.relativeGap(),
                  run.absoluteGap() * units.objectiveFactor()));
      double[] duals = outcome.duals();
      return new Outcome(
          outcome.status(), duals == null ? null : units.dualsToUser(duals), outcome.detail());
    }

    @Override
    public void solution(double[] values) {
      passedDroppedBound = conditioned.passesDroppedBound(values);
      if (!passedDroppedBound) {
        run.progress().solution(units.toUser(values));
      }
    }

    @Override
    public void bound(double bound) {
      run.progress().bound(bound / units.objectiveFactor());
    }

    @Override
    public double @Nullable [] offered() {
      double[] offered = run.progress().offered();
      return offered == null ? null : units.toSolver(offered);
    }

    @Override
    public boolean wantsLog() {
      return run.progress().wantsLog();
    }

    @Override
    public void log(String text) {
      run.progress().log(text);
    }
  }
}
