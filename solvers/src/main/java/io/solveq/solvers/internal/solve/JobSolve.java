package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Recorded;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.ProgramFingerprint;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.choice.JobSolvers;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.JobBuilder;
import io.solveq.solvers.internal.job.JobFailures;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One solve command, from the model's code to the last report. */
public final class JobSolve {
  private final Command.Solve command;
  private final Backends backends;
  private final JobSolvers solvers;
  private final PipeReporter reporter;
  private final SolveFindings findings;
  private final StopSignal stop;
  private final AtomicReference<@Nullable NamedValues> offered = new AtomicReference<>();
  private volatile int borrowedCores;
  private @Nullable NamedValues previewed;

  /** The clock starts here, and {@link #steer} works from here on. */
  public JobSolve(
      Command.Solve command, Backends backends, Consumer<Report> reports, Runnable flush) {
    this.command = command;
    this.backends = backends;
    this.solvers = new JobSolvers(backends, command.crashedSolvers());
    this.stop = StopSignal.after(command.timeLeft());
    this.reporter = new PipeReporter(reports, flush, stop);
    this.findings = new SolveFindings(reporter.log);
  }

  /** Takes a command that comes while the solve goes on. Never blocks. */
  public void steer(Command later) {
    if (later instanceof Command.Stop asked) {
      stop.raise(asked.reason());
    } else if (later instanceof Command.Lend lent) {
      borrowedCores = lent.cores();
    } else if (later instanceof Command.Offer offer) {
      offered.set(offer.values());
      reporter.solutionFound();
    }
  }

  /** Tests that each stage has a solver that takes it and the options. */
  public static void validate(BuiltJob job, Backends backends) {
    SolveOptions options = job.spec().options();
    if (job.ownMethod().isPresent() && options.solverParameters().isEmpty()) {
      return;
    }
    List<StageResult> done = new ArrayList<>();
    while (done.size() < job.stages().size()) {
      StagePlan plan = new StagePlan(job, List.copyOf(done));
      backends.choose(plan.program(), plan.objective(), options);
      done.add(new StageResult(0, Termination.OPTIMAL, null));
    }
  }

  public void run(JobBuilder builder) {
    Termination termination;
    try {
      reporter.start();
      Termination early = stop.reason();
      termination =
          early != null
              ? early
              : solveStages(build(builder), builder.model(command.job()).version());
      Throwable failure = reporter.failure();
      termination = failure == null ? termination : failed(failure);
    } catch (RuntimeException | Error e) {
      reporter.eachRound(() -> {});
      termination = failed(e);
    }
    reporter.finish(findings.report(reporter.elapsed(), termination, solvers.anyHangs()));
  }

  private Termination failed(Throwable thrown) {
    if (JobFailures.isOutOfMemory(thrown)) {
      findings.warn("The Java heap of the solver process is full. Raise memory_limit_mb");
      return Termination.MEMORY_LIMIT;
    }
    if (!(thrown instanceof BadInput)) {
      reporter.log.line(JobFailures.trace(thrown));
    }
    return findings.fail(JobFailures.describe(command.job().model(), thrown));
  }

  /** Code that never returns is killed from outside, so the log says in good time where it is. */
  private BuiltJob build(JobBuilder builder) {
    Thread building = Thread.currentThread();
    AtomicBoolean told = new AtomicBoolean();
    Runnable watch =
        () -> {
          if (stop.isRaised() && !told.getAndSet(true)) {
            findings.warn(
                "The model was still being built" + ModelFailure.place(building.getStackTrace()));
          }
        };
    Consumer<BuiltJob> first =
        part -> {
          preview(part, builder.model(command.job()).version());
          reporter.eachRound(watch);
        };
    reporter.eachRound(watch);
    BuiltJob job =
        builder.build(command.job(), reporter.log::line, command.start() == null ? first : null);
    reporter.eachRound(() -> {});
    String fingerprint = ProgramFingerprint.of(job.program());
    if (command.job().recorded() instanceof Recorded.Fingerprint earlier
        && !earlier.value().equals(fingerprint)) {
      throw BadInput.invalid(
          "/model",
          "The model %s now gives another formulation than in this job's earlier attempt, so the job cannot go on from what it had found. Rerun it"
              .formatted(command.job().model()));
    }
    reporter.send(new Report.Built(fingerprint));
    job.warnings().forEach(findings::noteLogged);
    if (job.stages().size() > 1 || job.ownMethod().isPresent()) {
      validate(job, backends);
    }
    return job;
  }

  /** Reports the first solution that the model's own method finds for a part of the instance. */
  private void preview(BuiltJob part, String modelVersion) {
    StageContext stage = stage(new StagePlan(part, List.of()), null);
    part.model()
        .ownMethod()
        .ifPresent(method -> new StageSolve(stage).preview(method, modelVersion));
    double[] found = stage.incumbent().values();
    previewed =
        found == null
            ? null
            : ValuesByName.nonzero(found, found.length, part.program().columns()::label);
  }

  private StageContext stage(StagePlan plan, @Nullable Double bound) {
    SolveOptions options = command.job().options();
    StageBound stageBound = new StageBound(plan.sense(), reporter, findings, bound);
    Program program = plan.program();
    return new StageContext(
        plan,
        program,
        Features.of(program, plan.objective()),
        solvers,
        new Probes(solvers, options),
        reporter,
        findings,
        new Incumbent(plan, reporter, stageBound),
        stageBound,
        () -> options.threads() + borrowedCores,
        offered,
        stop.within(Double.POSITIVE_INFINITY));
  }

  private Termination solveStages(BuiltJob job, String modelVersion) {
    int resumed = Math.min(command.done().size(), job.stages().size() - 1);
    List<StageResult> done = new ArrayList<>(command.done().subList(0, resumed));
    Start start =
        previewed == null
            ? Start.of(command, job, findings).orElse(null)
            : new Start(ValuesByName.place(previewed, job.program(), 0).values());
    for (String solver : command.crashedSolvers()) {
      findings.warn("The solver process crashed while " + solver + " was at work");
    }
    Double bound = command.bound();
    while (true) {
      StagePlan plan = new StagePlan(job, List.copyOf(done));
      StageContext stage = stage(plan, bound);
      StageResult result = new StageSolve(stage).run(start, modelVersion);
      findings.prove(weakestEvidence(done, result.evidence()));
      Termination ending = result.termination();
      double[] best = stage.incumbent().values();
      boolean settled =
          ending == Termination.OPTIMAL
              || ending == Termination.GAP_LIMIT
              || ending == Termination.SEARCH_ENDED;
      if (!settled || best == null) {
        return ending;
      }
      done.add(result);
      if (plan.isLast()) {
        return weakest(done);
      }
      start = new Start(best);
      bound = null;
    }
  }

  /** A stage holds on to the values of those before it, so it is no surer than they are. */
  private static @Nullable Evidence weakestEvidence(
      List<StageResult> earlier, @Nullable Evidence last) {
    Evidence weakest = last;
    for (int i = 0; i < earlier.size() && weakest != null; i++) {
      Evidence found =
          requireNonNullElse(
              earlier.get(i).evidence(), new Evidence(Proof.CLAIMED, "It ended with no proof."));
      weakest =
          weakest.weaker(new Evidence(found.proof(), "Stage " + (i + 1) + ": " + found.detail()));
    }
    return weakest;
  }

  private static Termination weakest(List<StageResult> stages) {
    List<Termination> endings = stages.stream().map(StageResult::termination).toList();
    return Stream.of(Termination.SEARCH_ENDED, Termination.GAP_LIMIT)
        .filter(endings::contains)
        .findFirst()
        .orElse(Termination.OPTIMAL);
  }
}
