package io.solveq.solvers.internal.scip;

import static io.solveq.solvers.internal.scip.ScipInstance.check;
import static java.util.Objects.requireNonNullElse;

import com.sun.jna.Pointer;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Magnitudes;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** Runs SCIP through its C API, with an event handler for solutions and bounds. */
record ScipSearch(
    ScipBackend backend,
    Program program,
    Linear objective,
    Direction sense,
    boolean convex,
    BlindSpots blind)
    implements PreparedSearch {

  /** Cuts never close the gap on a curve entirely, so this much counts as none. */
  private static final double CLOSED_GAP = 1e-7;

  @Override
  public Outcome run(Run run) {
    ScipApi api = backend.api();
    // Native code holds these, so they must outlive the instance.
    List<Object> callbacks = new ArrayList<>();
    try (ScipInstance scip = new ScipInstance(api);
        ScipProblem problem = new ScipProblem(scip, program.columns().size())) {
      sendLog(scip, run.progress(), callbacks);
      check(api.includeDefaultPlugins(scip.handle));
      sendProgress(scip, problem, run.progress(), callbacks);
      takeOffers(scip, problem, run.progress(), callbacks);
      configure(scip, run);
      problem.write(program, objective, sense);
      double[] start = run.start();
      if (start != null) {
        boolean hasSlacks = program.rules().stream().anyMatch(r -> r.rule() instanceof Indicator);
        problem.start(start, hasSlacks || start.length < program.columns().size());
      }
      scip.set("limits/time", run.stop().secondsLeft() + 0.01);
      check(
          run.stop()
              .interrupting(() -> api.interruptSolve(scip.handle), () -> api.solve(scip.handle)));
      return outcome(scip, problem, run);
    } catch (ScipInstance.Failure e) {
      return e.code == ScipApi.NO_MEMORY
          ? Outcome.of(Status.OUT_OF_MEMORY)
          : Outcome.failed(String.valueOf(e.getMessage()));
    } finally {
      Reference.reachabilityFence(callbacks);
    }
  }

  private static void sendLog(ScipInstance scip, SearchListener progress, List<Object> callbacks) {
    ScipApi.OnMessage log = (handler, file, text) -> progress.log(requireNonNullElse(text, ""));
    callbacks.add(log);
    int quiet = progress.wantsLog() ? 0 : 1;
    Pointer handler =
        scip.make(
            made -> scip.api.messagehdlrCreate(made, 1, null, quiet, log, log, log, null, null));
    check(scip.api.setMessagehdlr(scip.handle, handler));
    check(scip.api.messagehdlrRelease(scip.holding(handler)));
  }

  private void sendProgress(
      ScipInstance scip, ScipProblem problem, SearchListener progress, List<Object> callbacks) {
    ScipApi api = scip.api;
    ScipApi.OnEvent onEvent =
        (handle, handler, event, data) -> {
          if (api.eventGetType(event) == ScipApi.BEST_SOLUTION_FOUND) {
            reportSolution(problem, progress);
          } else {
            reportBound(scip, progress);
          }
          return ScipApi.OKAY;
        };
    // SCIP's own event for a better bound also fires while its tree is being rebuilt, as after an
    // interrupt, and then claims that the gap is closed.
    long events = ScipApi.BEST_SOLUTION_FOUND | ScipApi.NODE_SOLVED | ScipApi.LP_SOLVED;
    ScipApi.OnInit onInit =
        (handle, handler) -> api.catchEvent(handle, events, handler, null, null);
    callbacks.addAll(List.of(onEvent, onInit));
    Pointer handler =
        scip.make(
            made ->
                api.includeEventhdlrBasic(scip.handle, made, "solveq", "progress", onEvent, null));
    check(api.setEventhdlrInit(scip.handle, handler, onInit));
  }

  /** As a heuristic, since a solution that prunes the tree during an event can crash SCIP. */
  private void takeOffers(
      ScipInstance scip, ScipProblem problem, SearchListener progress, List<Object> callbacks) {
    ScipApi.OnHeuristic onHeuristic =
        (handle, heuristic, timing, nodeInfeasible, result) -> {
          // The rounds of cuts at the root raise no event.
          reportBound(scip, progress);
          double[] offered = progress.offered();
          boolean taken = offered != null && problem.offer(offered, heuristic);
          result.setInt(0, taken ? ScipApi.FOUND_SOLUTION : ScipApi.DID_NOT_RUN);
          return ScipApi.OKAY;
        };
    callbacks.add(onHeuristic);
    scip.make(
        made ->
            scip.api.includeHeurBasic(
                scip.handle,
                made,
                "offered",
                "solutions from elsewhere",
                (byte) 'X',
                1_000_000,
                1,
                0,
                -1,
                ScipApi.BEFORE_NODE_AND_IN_LP_LOOP,
                0,
                onHeuristic,
                null));
  }

  private static void reportSolution(ScipProblem problem, SearchListener progress) {
    double[] values = problem.bestSolution();
    if (values != null) {
      progress.solution(values);
    }
  }

  private void reportBound(ScipInstance scip, SearchListener progress) {
    double bound = scip.api.getDualbound(scip.handle);
    progress.bound(Math.abs(bound) < Magnitudes.INFINITE ? blind.weakened(bound) : Double.NaN);
  }

  private void configure(ScipInstance scip, Run run) {
    SolveOptions options = run.options();
    scip.set("misc/catchctrlc", false);
    scip.set("display/freq", 1000);
    scip.set("randomization/randomseedshift", options.seed() & Integer.MAX_VALUE);
    // SCIP divides by the smaller of objective and bound, so its gap is never below ours.
    scip.set("limits/gap", Math.max(run.relativeGap(), isCurved() ? CLOSED_GAP : 0));
    scip.set("limits/absgap", Math.max(run.absoluteGap(), isCurved() ? CLOSED_GAP / 10 : 0));
    scip.set("numerics/feastol", tolerance(run));
    if (run.care() == Run.Care.TIGHT) {
      scip.set("numerics/dualfeastol", Run.TIGHTEST);
    }
    // This build cannot see that a quadratic form is convex, and would branch on it for ever.
    scip.set("constraints/nonlinear/assumeconvex", convex);
    scip.set("heuristics/completesol/maxunknownrate", 1.0);
    if (!run.presolve()) {
      check(scip.api.setPresolving(scip.handle, ScipApi.OFF, 1));
    }
    if (options.heuristicsOnly() || run.emphasis() == Emphasis.HEURISTIC) {
      check(scip.api.setHeuristics(scip.handle, ScipApi.AGGRESSIVE, 1));
    }
    if (options.heuristicsOnly()) {
      scip.set("limits/nodes", 1);
    }
    backend.parameters().read(options.solverParameters()).forEach(scip::set);
  }

  /**
   * This build has no NLP solver and closes in on curves with cuts, so the error in a variable is
   * about the square root of the tolerance.
   */
  private double tolerance(Run run) {
    return isCurved() && run.care() != Run.Care.PLAIN
        ? Math.max(Run.TIGHTEST, run.mixedIntegerTolerance() / 1000)
        : run.mixedIntegerTolerance();
  }

  private boolean isCurved() {
    return program.rules().stream().anyMatch(named -> named.rule() instanceof Bounded);
  }

  private Outcome outcome(ScipInstance scip, ScipProblem problem, Run run) {
    SearchListener progress = run.progress();
    boolean wantsProof =
        isCurved() && run.relativeGap() <= Gaps.OPTIMAL && run.absoluteGap() <= CLOSED_GAP;
    int code = scip.api.getStatus(scip.handle);
    Status status =
        switch (code) {
          case 0 -> Status.FAILED;
          case 1 -> Status.COMPLETE;
          case 2 -> Status.INFEASIBLE;
          case 3, 4 -> Status.NO_OPTIMUM;
          case 24 -> Status.OUT_OF_MEMORY;
          case 25 -> wantsProof ? Status.COMPLETE : Status.STOPPED;
          default -> Status.STOPPED;
        };
    if (status == Status.COMPLETE || status == Status.STOPPED) {
      reportSolution(problem, progress);
      reportBound(scip, progress);
    }
    Outcome outcome = new Outcome(status, null, "it gave up without a result");
    boolean finished = status == Status.COMPLETE || status == Status.INFEASIBLE || code == 25;
    return finished ? blind.reviewed(outcome, scip.api.getDualbound(scip.handle)) : outcome;
  }
}
