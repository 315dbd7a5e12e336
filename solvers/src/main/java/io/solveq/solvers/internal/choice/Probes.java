package io.solveq.solvers.internal.choice;

import io.solveq.common.Proof;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Verdict;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves side questions, such as whether a program is feasible, silently and with {@code auto}. */
public final class Probes {
  private final JobSolvers solvers;
  private final SolveOptions options;

  /**
   * {@code point} is the solver's last, and {@code solution} is that if it has passed the check.
   */
  public record Result(
      String solver, Outcome outcome, double @Nullable [] point, double @Nullable [] solution) {
    static final Result NONE = new Result("", Outcome.of(Outcome.Status.STOPPED), null, null);

    /** For a probe with no objective, which cannot be unbounded. It is one solver's word. */
    public boolean saysInfeasible() {
      return solution == null && outcome.findsNoOptimum();
    }

    private boolean isConclusive() {
      return solution != null || outcome.findsNoOptimum();
    }
  }

  public Probes(JobSolvers solvers, SolveOptions job) {
    this.solvers = solvers;
    this.options = job.forSideQuestions();
  }

  /** The job's, without what belongs to its named solver or to its own objective. */
  public SolveOptions options() {
    return options;
  }

  /** The values as the check leaves them, or null if they fail it. */
  public double @Nullable [] checked(Program program, double @Nullable [] values) {
    if (values == null || values.length < program.columns().size()) {
      return null;
    }
    Verdict verdict = Checker.check(program, values, Run.tolerances(options), 0);
    return verdict.feasible() ? verdict.values() : null;
  }

  /** The first checked solution, or the first word that there is no optimum. */
  public Result solve(Program program, NamedObjective objective, StopSignal stop) {
    return solveWithout(Set.of(), program, objective, stop);
  }

  public Result solveWithout(
      Set<String> excluded, Program program, NamedObjective objective, StopSignal stop) {
    return results(excluded, program, objective, stop)
        .filter(Result::isConclusive)
        .findFirst()
        .orElse(Result.NONE);
  }

  /**
   * From every solver, and then from every one again with more care. Each runs when it is reached.
   */
  public Stream<Result> results(Program program, NamedObjective objective, StopSignal stop) {
    return results(Set.of(), program, objective, stop);
  }

  /** Goes through {@link #results} until one is enough, and says whether one was. */
  public boolean tryUntil(
      Program program, NamedObjective objective, StopSignal stop, Predicate<Result> enough) {
    return results(program, objective, stop).anyMatch(enough);
  }

  private Stream<Result> results(
      Set<String> excluded, Program program, NamedObjective objective, StopSignal stop) {
    return Arrays.stream(Run.Care.values())
        .takeWhile(care -> !stop.isRaised())
        .flatMap(
            care ->
                solvers
                    .others(program, objective, options, excluded)
                    .takeWhile(choice -> !stop.isRaised())
                    .map(choice -> run(choice, care, stop)));
  }

  /** For a solver that has said the same without presolve, where no other has said anything. */
  public Evidence askedTwice(String solver, Program program, NamedObjective objective) {
    boolean alone =
        solvers.others(program, objective, options, Set.of(solver)).findFirst().isEmpty();
    return new Evidence(
        Proof.CLAIMED,
        "%s says so with and without presolve, and %s."
            .formatted(
                solver,
                alone ? "no other solver takes this model" : "no other solver could tell in time"));
  }

  /** Asks one solver, without presolve. */
  public Result askAgain(
      String solver, Program program, NamedObjective objective, StopSignal stop) {
    return solvers
        .named(solver, program, objective)
        .map(choice -> run(choice, Run.Care.PLAIN, stop))
        .orElse(Result.NONE);
  }

  private Result run(Choice choice, Run.Care care, StopSignal stop) {
    AtomicReference<double @Nullable []> last = new AtomicReference<>();
    Outcome outcome =
        solvers.run(
            choice, new Run(options, care, null, stop, last::set), JobSolvers.Supervision.NONE);
    double[] values = last.get();
    double[] point =
        values != null && values.length >= choice.program().columns().size() ? values : null;
    return new Result(choice.solver(), outcome, point, checked(choice.program(), point));
  }
}
