package io.solveq.solvers.internal.choice;

import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.members.MemberPool;
import io.solveq.solvers.internal.members.MemberSearch;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The back ends as one job uses them: it remembers those that have crashed or hung on it. */
public final class JobSolvers {
  /** What the caller decides, and does, while a solver runs. */
  public interface Supervision {
    /** For a run that has a short budget of its own. */
    Supervision NONE = new Supervision() {};

    default boolean givesUpOnHang() {
      return true;
    }

    /** Asked when the solver has found no better solution or bound for so many seconds. */
    default boolean givesUpAfter(double seconds) {
      return false;
    }

    /** Called again and again, with the seconds since the last call. */
    default void meanwhile(double seconds) {}
  }

  private final Backends backends;
  private final List<String> crashed;
  private final Set<String> unreliable;
  private final List<BooleanSupplier> leftBehind = new CopyOnWriteArrayList<>();
  private volatile String atWork = "";

  public JobSolvers(Backends backends, List<String> crashed) {
    this.backends = backends;
    this.crashed = crashed;
    this.unreliable = new CopyOnWriteArraySet<>(crashed);
  }

  /** See {@link Backends#choose}. */
  public Choice first(Program program, NamedObjective objective, SolveOptions options) {
    return backends.choose(program, objective, options);
  }

  /**
   * Those that take the program and the options, in {@code auto}'s order, less those that have
   * crashed or hung. Each is prepared only when it is reached.
   */
  public Stream<Choice> others(
      Program program, NamedObjective objective, SolveOptions options, Set<String> excluded) {
    Features features = Features.of(program, objective);
    return backends.preferred(program, features, options.threads()).stream()
        .filter(
            backend -> !excluded.contains(backend.name()) && !unreliable.contains(backend.name()))
        .filter(backend -> backend.refusedOptions(options, features).isEmpty())
        .map(backend -> Choice.ifTaken(backend, program, objective))
        .filter(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  public Optional<Choice> named(String solver, Program program, NamedObjective objective) {
    return backend(solver).flatMap(backend -> Choice.ifTaken(backend, program, objective));
  }

  public Optional<Backend> backend(String solver) {
    return backends.list().stream().filter(backend -> backend.name().equals(solver)).findFirst();
  }

  /** Empty if every solver runs in this process, one at a time. */
  public Optional<MemberPool> members() {
    return backends.members();
  }

  public boolean hasLostAny() {
    return !unreliable.isEmpty();
  }

  public boolean hangs(String solver) {
    return unreliable.contains(solver) && !crashed.contains(solver);
  }

  public int crashes(String solver) {
    return Collections.frequency(crashed, solver);
  }

  /** Returns soon after the run's stop, even if the solver does not. */
  public Outcome run(Choice choice, Run run, Supervision supervision) {
    if (run.stop().isRaised()) {
      return Outcome.of(Outcome.Status.STOPPED);
    }
    if (choice.search() instanceof LazyRounds.Prepared) {
      return new LazyRounds(choice, run).run((round, leg) -> run(round, leg, supervision));
    } else if (choice.search() instanceof MemberSearch) {
      return new SolverThread(choice, run).await(supervision);
    } else if (choice.backend().has(Backend.Trait.OWN_PROCESS)) {
      MemberPool pool = members().orElseThrow();
      return run(
          Choice.inMember(pool, choice.backend(), choice.program(), choice.objective()),
          run,
          supervision);
    }
    String before = atWork;
    tell(choice.solver());
    SolverThread thread = new SolverThread(choice, run);
    try {
      Outcome outcome = thread.await(supervision);
      if (outcome.status() == Outcome.Status.STALLED && thread.isRunning()) {
        unreliable.add(choice.solver());
      }
      return outcome;
    } finally {
      tell(before);
      if (thread.isRunning()) {
        leaveBehind(thread::isRunning);
      }
    }
  }

  private void tell(String solver) {
    atWork = solver;
    backends.atWork.accept(solver);
  }

  /** Whether a solver that was left behind is still running. */
  public boolean anyHangs() {
    return leftBehind.stream().anyMatch(BooleanSupplier::getAsBoolean);
  }

  public void leaveBehind(BooleanSupplier isRunning) {
    leftBehind.add(isRunning);
  }
}
