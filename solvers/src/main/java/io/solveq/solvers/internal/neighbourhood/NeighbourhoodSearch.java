package io.solveq.solvers.internal.neighbourhood;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.Chores;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Verdict;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Subproblem;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Improves the best solution by solving it again with most of its integers fixed. Each way of
 * choosing the free ones learns how many it can afford, and is used more the more it finds.
 */
public final class NeighbourhoodSearch {
  private static final double FIRST_SECONDS = 0.3;
  private static final double FIRST_SHARE = 0.2;

  /** After each try that finds nothing, the next gets this much more time. */
  private static final double PATIENCE = 1.04;

  private static final Duration WAIT_FOR_SOLUTION = Duration.ofMillis(20);

  /** One way of choosing, with what it has learned. */
  private static final class Arm {
    final Neighbourhoods.Kind kind;
    double share = FIRST_SHARE;
    int tries;
    int finds;

    Arm(Neighbourhoods.Kind kind) {
      this.kind = kind;
    }

    /** The steps shrink, so that about half of its tries come to be finished in time. */
    void learn(boolean exhausted, boolean found) {
      tries++;
      finds += found ? 1 : 0;
      double step = 1 + Math.max(0.1, 1 / Math.sqrt(tries));
      if (!exhausted) {
        share = Math.max(share / step, 1 - (1 - share) * step);
      } else if (!found) {
        share = Math.min(share * step, 1 - (1 - share) / step);
      }
    }
  }

  private final Subproblem subproblem;
  private final Run run;
  private final Random random;
  private final List<Arm> arms = Stream.of(Neighbourhoods.Kind.values()).map(Arm::new).toList();
  private double @Nullable [] best;

  public NeighbourhoodSearch(Subproblem subproblem, Run run) {
    this.subproblem = subproblem;
    this.run = run;
    this.random = new Random(run.options().seed());
    this.best = run.start();
  }

  /** Goes on until it is stopped. */
  public Outcome run() {
    Neighbourhoods neighbourhoods = new Neighbourhoods(subproblem, run, random);
    double least = FIRST_SECONDS + subproblem.program().size() / 3e5;
    double seconds = least;
    while (!run.stop().isRaised()) {
      keep(run.progress().offered());
      double[] centre = best;
      if (centre == null) {
        Chores.pause(WAIT_FOR_SOLUTION);
        continue;
      }
      Arm arm = draw();
      Subproblem.Result result =
          subproblem.solve(
              neighbourhoods.around(centre, arm.kind, arm.share), run, centre, seconds);
      double[] found = checked(result.best());
      boolean improved = keep(found) && isBetter(requireNonNull(found), centre);
      if (improved) {
        run.progress().solution(requireNonNull(found));
        run.progress()
            .log(
                "Found %s with %s%% of the integers free, chosen %s\n"
                    .formatted(
                        ProgramText.number(value(found)),
                        Math.round(100 * arm.share),
                        arm.kind.words));
      }
      arm.learn(result.exhausted(), improved);
      seconds = improved ? Math.max(least, seconds / 1.3) : seconds * PATIENCE;
    }
    return Outcome.of(Outcome.Status.STOPPED);
  }

  private Arm draw() {
    return Collections.max(
            arms.stream()
                .map(
                    arm ->
                        Map.entry(arm, (arm.finds + 1.0) / (arm.tries + 2) * random.nextDouble()))
                .toList(),
            Map.Entry.comparingByValue())
        .getKey();
  }

  private double @Nullable [] checked(double @Nullable [] values) {
    if (values == null) {
      return null;
    }
    Verdict verdict = Checker.check(subproblem.program(), values, Run.tolerances(run.options()), 0);
    return verdict.feasible() ? verdict.values() : null;
  }

  /** One that is just as good is kept too, since it has other neighbours. */
  private boolean keep(double @Nullable [] values) {
    boolean kept = values != null && (best == null || !isBetter(best, values));
    best = kept ? values : best;
    return kept;
  }

  private boolean isBetter(double[] values, double[] other) {
    double gain = subproblem.objective().sign() * (value(other) - value(values));
    return gain > 1e-9 * Math.abs(value(other));
  }

  private double value(double[] values) {
    return subproblem.objective().formula().evaluate(values);
  }
}
