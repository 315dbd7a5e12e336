package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One run of a model's own method on a stage, with all that it offers put to the check. */
final class MethodHost implements OwnMethod.Host {
  /** When the method must stop or wait, and what it may use until then. */
  record Pace(BooleanSupplier enough, IntSupplier threads) {
    /** Idle cores are lent only to a solve that asks for them. */
    static Pace alone(StageContext stage) {
      AtomicBoolean asked = new AtomicBoolean();
      return new Pace(
          () -> false,
          () -> {
            if (!asked.getAndSet(true)) {
              stage.reporter().send(new Report.Teamwork(true));
            }
            return stage.cores().getAsInt();
          });
    }

    static Pace untilSolved(StageContext stage) {
      return new Pace(() -> stage.incumbent().values() != null, () -> 1);
    }
  }

  private final StageContext stage;
  private final OwnMethod method;
  private final @Nullable Start start;
  private final Pace pace;
  private final StopSignal stop;
  private volatile boolean closed;
  private volatile boolean anyPassed;
  private volatile @Nullable String firstFault;

  MethodHost(StageContext stage, OwnMethod method, @Nullable Start start, Pace pace) {
    this.stage = stage;
    this.method = method;
    this.start = start;
    this.pace = pace;
    this.stop = stage.stop().within(Double.POSITIVE_INFINITY);
  }

  /** Nothing that the method does counts from now on. */
  void close() {
    synchronized (stage.reporter()) {
      closed = true;
    }
    stop.raise(Termination.SEARCH_ENDED);
  }

  boolean hasFound() {
    return anyPassed;
  }

  @Nullable String whyAllOffersFailed() {
    return firstFault == null || anyPassed
        ? null
        : "Every solution that the method %s offered failed the check, the first because %s. Correct the method, or name a solver"
            .formatted(method.name(), firstFault);
  }

  @Override
  public long seed() {
    return stage.options().seed();
  }

  @Override
  public boolean stopped() {
    return stop.isRaised() || stage.incumbent().goalMet() != null || pace.enough.getAsBoolean();
  }

  @Override
  public double secondsLeft() {
    return stop.secondsLeft();
  }

  @Override
  public int threads() {
    return pace.threads.getAsInt();
  }

  @Override
  public String objective() {
    return stage.objective().name();
  }

  @Override
  public OptionalDouble limitOn(String objective) {
    return stage.plan().holds().stream()
        .filter(hold -> hold.label().key().get(1).equals(objective))
        .mapToDouble(hold -> Double.isFinite(hold.upper()) ? hold.upper() : hold.lower())
        .findFirst();
  }

  @Override
  public double @Nullable [] best() {
    stage.takeOffer();
    return stage.incumbent().values();
  }

  @Override
  public double @Nullable [] start() {
    return start == null ? null : start.values();
  }

  /** A method offers in no order, so each offer is checked as it comes. */
  @Override
  public void offer(double[] values) {
    synchronized (stage.reporter()) {
      if (closed) {
        return;
      }
      stage.takeOffer();
      Optional<String> fault = stage.incumbent().consider(values, Finder.named(method.name()));
      anyPassed |= fault.isEmpty();
      if (fault.isPresent() && knowsTheWholeJob()) {
        firstFault = requireNonNullElse(firstFault, fault.get());
        stage.findings().failedCheck(method.name(), fault.get());
      }
    }
    stage.reporter().solutionFound();
  }

  @Override
  public void bound(double bound) {
    synchronized (stage.reporter()) {
      if (!closed && knowsTheWholeJob()) {
        stage.bound().claim(method.name(), bound, true, false);
      }
    }
  }

  private boolean knowsTheWholeJob() {
    return stage.plan().job().spec().changes().isEmpty();
  }

  @Override
  public OwnMethod.SideAnswer solve(Program own, double seconds) {
    return answer(
        own,
        own.stages().isEmpty() ? Programs.FEASIBILITY : own.stages().get(0).objective(),
        seconds);
  }

  @Override
  public OwnMethod.SideAnswer solveFixing(double[] fixed, double seconds) {
    Program part = stage.program().copy();
    for (int column = 0; column < fixed.length; column++) {
      if (!Double.isNaN(fixed[column])) {
        part.rows()
            .add(
                part.columns()::label, column, Linear.column(column), fixed[column], fixed[column]);
      }
    }
    OwnMethod.SideAnswer answer = answer(part, stage.objective(), seconds);
    if (answer.values() != null) {
      offer(answer.values());
    }
    return answer;
  }

  /** To no gap, since a method builds its bounds on what is called optimal. */
  private OwnMethod.SideAnswer answer(Program program, NamedObjective objective, double seconds) {
    SolveOptions exact = stage.probes().options().exact(threads());
    // Throws if no solver takes it, where a probe would only come back empty.
    stage.solvers().first(program, objective, exact);
    Probes.Result result =
        new Probes(stage.solvers(), exact)
            .solve(program, objective, stop.within(Math.max(0, seconds)));
    boolean optimal =
        result.solution() != null && result.outcome().status() == Outcome.Status.COMPLETE;
    boolean noOptimum = result.outcome().findsNoOptimum();
    return new OwnMethod.SideAnswer(
        program,
        optimal,
        noOptimum,
        noOptimum ? null : result.solution(),
        optimal && Features.of(program, objective).isLinearProgram()
            ? result.outcome().duals()
            : null);
  }

  @Override
  public void log(String line) {
    stage.reporter().log.line(line);
  }

  @Override
  public void warn(String detail) {
    stage.findings().warn(detail);
  }
}
