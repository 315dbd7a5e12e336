package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.SolveOptions;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.choice.Choice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Which solver runs next on a stage, and with what care. Only {@code auto} has more than one. */
final class SolverQueue {
  /** A try that improved the solution earns another, since that tightens the next one's bounds. */
  private static final int MOST_RETRIES = 4;

  record Entry(Choice choice, Run.Care care, int retry) {}

  private final StageContext stage;
  private final Set<String> tried = new HashSet<>();
  private final Deque<Entry> retries = new ArrayDeque<>();

  /** The next solver that has not run, kept since preparing one can be costly. */
  private final Deque<Entry> fresh = new ArrayDeque<>();

  private boolean noneLeft;

  SolverQueue(StageContext stage) {
    this.stage = stage;
    this.noneLeft = !stage.options().solver().equals(SolveOptions.AUTO);
  }

  Entry first() {
    Choice usual = stage.solvers().first(stage.program(), stage.objective(), stage.options());
    tried.add(usual.solver());
    if (stage.solvers().crashes(usual.solver()) == 0) {
      return new Entry(usual, Run.Care.NORMAL, 0);
    }
    // One crash may have come from outside, and a solver is much weaker without presolve.
    if (!hasAnotherSolver() && stage.solvers().crashes(usual.solver()) == 1) {
      return new Entry(usual, Run.Care.NORMAL, 0);
    }
    retries.add(new Entry(usual, Run.Care.PLAIN, 1));
    Entry instead = next().orElseThrow();
    warn(usual.solver(), instead, "it crashed");
    return instead;
  }

  boolean hasAnotherSolver() {
    if (fresh.isEmpty() && !noneLeft) {
      stage
          .solvers()
          .others(stage.program(), stage.objective(), stage.options(), tried)
          .findFirst()
          .ifPresent(choice -> fresh.add(new Entry(choice, Run.Care.NORMAL, 0)));
      noneLeft = fresh.isEmpty();
    }
    return !fresh.isEmpty();
  }

  /** Warns of what goes on, and why. */
  Optional<Entry> after(Entry last, Setback setback, boolean improved) {
    boolean earned = last.retry() == 0 || (improved && last.retry() < MOST_RETRIES);
    Run.Care care = setback.imprecise() ? Run.Care.TIGHT : Run.Care.PLAIN;
    Entry again = new Entry(last.choice(), care, last.retry() + 1);
    boolean atOnce = earned && setback.imprecise() && improved;
    if (earned && !atOnce && !stage.solvers().hangs(last.choice().solver())) {
      retries.add(again);
    }
    Optional<Entry> next = atOnce ? Optional.of(again) : next();
    next.ifPresent(entry -> warn(last.choice().solver(), entry, setback.reason()));
    return next;
  }

  private Optional<Entry> next() {
    Optional<Entry> next = Optional.ofNullable(hasAnotherSolver() ? fresh.poll() : retries.poll());
    next.ifPresent(entry -> tried.add(entry.choice().solver()));
    return next;
  }

  private void warn(String solver, Entry next, String reason) {
    String care = next.care() == Run.Care.TIGHT ? "with tighter tolerances" : "without presolve";
    String successor = next.choice().solver();
    String what = successor.equals(solver) ? "ran again " + care : "took over from " + solver;
    stage.findings().warn(successor + " " + what + ", because " + reason);
  }
}
