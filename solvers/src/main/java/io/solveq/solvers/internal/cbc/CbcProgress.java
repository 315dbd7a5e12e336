package io.solveq.solvers.internal.cbc;

import com.sun.jna.Pointer;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Subproblem;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Passes on what a running CBC finds. It cannot take a solution from outside, so it gets that
 * solution's value as a cutoff. Costs here are CBC's: minimized, and without the constant.
 */
final class CbcProgress implements AutoCloseable {
  /** Completing solutions may take this share of the time. */
  private static final double SHARE_FOR_COMPLETING = 0.1;

  private static final double SECONDS_TO_COMPLETE = 2;
  private static final double NO_VALUE = 1e49;

  private final CbcSearch search;
  private final CbcApi api;
  private final Run run;
  private final CbcEvents events;
  private final Linear costs;
  private final boolean wholeCosts;

  /** The cost of the best solution from outside. */
  private double given = Programs.INFINITY;

  private double reported = NO_VALUE;
  private long nextCompletionAt = System.nanoTime();
  private long nextLineAt = System.nanoTime();

  CbcProgress(CbcSearch search, Run run, Pointer model) {
    this.search = search;
    this.api = search.backend().api();
    this.run = run;
    this.costs = Formulas.linearPart(search.objective().formula());
    this.wholeCosts =
        Programs.isIntegral(
            search.program().columns(), new Linear(costs.columns(), costs.coefficients(), 0));
    this.events = new CbcEvents(api, search.backend().classes(), model, this::hear);
    take(run.start());
  }

  private void take(double @Nullable [] solution) {
    if (solution != null) {
      given = Math.min(given, sign() * (costs.evaluate(solution) - costs.constant()));
    }
  }

  private int sign() {
    return search.objective().sign();
  }

  private double inOurTerms(double cost) {
    return sign() * cost + costs.constant();
  }

  /** Whatever costs this much is of no use. */
  private double cutoff() {
    return given - (wholeCosts && Math.abs(given) < 1e9 ? 0.5 : 1e-8 * Math.abs(inOurTerms(given)));
  }

  private boolean hear(int event, Pointer model, boolean isMainSearch) {
    if (isMainSearch) {
      double best = api.getObjValue(model);
      if (best < Math.min(reported, given)
          && api.bestSolution(model) != null
          && System.nanoTime() - nextCompletionAt >= 0) {
        reported = best;
        complete(events.bestSolution(model, search.program().columns().size()));
      }
      double bound = api.getBestPossibleObjValue(model);
      // With no bound yet, it gives its solution's value. Once stopped, it may drop open nodes.
      if (Math.abs(bound) < NO_VALUE && bound < Math.min(best, given) && !run.stop().isRaised()) {
        run.progress().bound(inOurTerms(bound));
      }
      if (event == CbcEvents.NODE) {
        atNode(model);
      }
    }
    return run.stop().isRaised();
  }

  private void relaxed(Pointer model) {
    if (api.isInitialSolveProvenOptimal(model) != 0) {
      int columns = search.program().columns().size();
      run.progress().bound(costs.evaluate(api.getColSolution(model).getDoubleArray(0, columns)));
    }
  }

  private void atNode(Pointer model) {
    take(run.progress().offered());
    if (Double.isFinite(given) && cutoff() < api.getCutoff(model)) {
      api.setCutoff(model, cutoff());
    }
    if (System.nanoTime() - nextLineAt >= 0) {
      nextLineAt = System.nanoTime() + 2_000_000_000L;
      log(model);
    }
  }

  private void complete(double[] partial) {
    long began = System.nanoTime();
    double[] values =
        Arrays.stream(partial).noneMatch(Double::isNaN)
            ? partial
            : new Subproblem(search.backend().completer, search.program(), search.objective())
                .solve(partial, run, null, SECONDS_TO_COMPLETE)
                .best();
    if (values != null) {
      run.progress().solution(values);
    }
    nextCompletionAt = began + (long) ((System.nanoTime() - began) / SHARE_FOR_COMPLETING);
  }

  private void log(Pointer model) {
    run.progress()
        .log(
            "%s nodes, best solution %s, bound %s\n"
                .formatted(
                    api.getNodeCount(model),
                    shown(api.getObjValue(model)),
                    shown(api.getBestPossibleObjValue(model))));
  }

  private String shown(double cost) {
    return Math.abs(cost) < NO_VALUE ? ProgramText.number(inOurTerms(cost)) : "none";
  }

  Outcome solve(Pointer model, Map<String, Object> parameters) {
    run.stop()
        .interrupting(events::endTime, () -> events.solve(model, parameters, () -> relaxed(model)));
    log(model);
    Pointer best = api.bestSolution(model);
    if (best != null) {
      run.progress().solution(best.getDoubleArray(0, search.program().columns().size()));
    }
    if (run.stop().isRaised() || api.status(model) == 1) {
      return Outcome.of(Outcome.Status.STOPPED);
    }
    boolean exhausted = api.isProvenOptimal(model) != 0 || api.isProvenInfeasible(model) != 0;
    if (api.isContinuousUnbounded(model) != 0) {
      return Outcome.of(Outcome.Status.NO_OPTIMUM);
    } else if (!exhausted) {
      return Outcome.failed("its arithmetic broke down");
    }
    double least = best == null ? given : Math.min(given, api.getObjValue(model));
    run.progress().bound(inOurTerms(least));
    return Outcome.of(Double.isFinite(least) ? Outcome.Status.COMPLETE : Outcome.Status.NO_OPTIMUM);
  }

  @Override
  public void close() {
    events.close();
  }
}
