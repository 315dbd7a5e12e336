package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.choice.JobSolvers;
import io.solveq.solvers.internal.members.MemberSearch;
import io.solveq.solvers.internal.team.TeamPlace;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One run of one solver on a stage, with all that it reports put to the check. */
final class CheckedRun implements JobSolvers.Supervision {
  /** A repair may take this share of the time while the solver runs. */
  private static final double SHARE_FOR_REPAIRS = 0.2;

  /** A solver that has a solution is given at least this long to improve it or its bound. */
  private static final double LEAST_SECONDS_TO_STALL = 60;

  /** A property with the seconds after which any solver has stalled, for tests that cannot wait. */
  private static final String STALL_PROPERTY = "solveq.stall";

  enum Role {
    LEAD,
    /** Leads on a convex program, whose bound waits for its certificate. */
    LEAD_UNTIL_CERTIFIED,
    SECOND_OPINION
  }

  private final StageContext stage;
  private final Incumbent incumbent;
  private final Choice choice;
  private final Role role;
  private final @Nullable TeamPlace place;
  private final String name;
  private final StopSignal stop;
  private final double secondsGiven;
  private final BooleanSupplier hasSuccessor;
  private final Inbox inbox;
  private volatile double @Nullable [] given;
  private volatile double @Nullable [] repaired;

  // Only the thread of the search touches these.
  private double nextRepairAt;
  private final Restarts restarts;

  // Guarded by the reporter's lock.
  private @Nullable Finder finder;
  private @Nullable String fault;
  private double @Nullable [] point;
  private double @Nullable [] unrepaired;
  private double lastBound = Double.NaN;

  /** A solver that works alone. */
  CheckedRun(
      StageContext stage, Choice choice, Role role, StopSignal stop, BooleanSupplier hasSuccessor) {
    this(stage, choice, role, null, stop, hasSuccessor);
  }

  /** A member of a team, which decides for itself when to give up on one. */
  CheckedRun(StageContext stage, Choice choice, Role role, TeamPlace place) {
    this(stage, choice, role, place, stage.stop(), () -> false);
  }

  private CheckedRun(
      StageContext stage,
      Choice choice,
      Role role,
      @Nullable TeamPlace place,
      StopSignal stop,
      BooleanSupplier hasSuccessor) {
    this.stage = stage;
    this.incumbent = stage.incumbent();
    this.choice = choice;
    this.role = role;
    this.place = place;
    this.name = place == null ? choice.solver() : place.name();
    this.stop = stop.within(Double.POSITIVE_INFINITY);
    this.restarts = new Restarts(this.stop);
    this.secondsGiven = stop.secondsLeft();
    this.hasSuccessor = hasSuccessor;
    this.inbox =
        new Inbox(
            stage.reporter(),
            stage.plan().sense(),
            role != Role.SECOND_OPINION,
            place == null ? "" : "[" + name + "] ",
            this::takeOffer);
    stage.bound().forgive(name);
  }

  /** All of a lone solver's run. A team calls the parts itself. */
  Outcome run(Run.Care care) {
    stopIfDone();
    stage
        .reporter()
        .eachRound(
            () -> {
              stage.takeOffer();
              check();
              incumbent.publish(false);
            });
    Outcome outcome = search(care);
    stage.reporter().eachRound(() -> incumbent.publish(false));
    conclude(outcome);
    return outcome;
  }

  /** Blocks until the solver ends. What it finds waits for {@link #check}. */
  Outcome search(Run.Care care) {
    return restarts.repeat(
        leg -> {
          given = incumbent.values();
          return stage.solvers().run(choice, runFrom(given, care, leg), this);
        });
  }

  /** A second opinion is given no gap, since it must reach the lead's bound. */
  private Run runFrom(double @Nullable [] start, Run.Care care, StopSignal leg) {
    SolveOptions options = stage.options();
    if (place != null) {
      SolveOptions own = options.plain(place.threads(), place.seed(options.seed()));
      return new Run(own, care, start, leg, inbox).with(place.emphasis());
    }
    return role == Role.SECOND_OPINION
        ? new Run(stage.probes().options(), care, Emphasis.USUAL, start, leg, inbox, 0, 0)
        : new Run(options, care, start, leg, inbox);
  }

  void conclude(Outcome outcome) {
    synchronized (stage.reporter()) {
      if (outcome.findsNoOptimum()) {
        // On the way to such a proof, solvers pass through points and bounds that mean nothing.
        stage.bound().withdraw(List.of(name), name + " went on to find no optimum");
        return;
      }
      checkInbox();
    }
    repair(stage.stop());
    synchronized (stage.reporter()) {
      checkRepaired();
    }
    if (role != Role.LEAD_UNTIL_CERTIFIED) {
      claimLastBound(outcome);
    }
  }

  void stop() {
    stop.raise(Termination.SEARCH_ENDED);
  }

  boolean endedUnasked(Outcome outcome) {
    return outcome.status() == Outcome.Status.COMPLETE || !stop.isRaised();
  }

  void claimLastBound(Outcome outcome) {
    boolean done = outcome.status() == Outcome.Status.COMPLETE;
    stage.bound().claim(name, lastBound, role != Role.SECOND_OPINION, done);
  }

  Choice choice() {
    return choice;
  }

  boolean awaitsCertificate() {
    return role == Role.LEAD_UNTIL_CERTIFIED;
  }

  String solver() {
    return choice.solver();
  }

  /** Its solver's name, or in a team its own. */
  String name() {
    return name;
  }

  /** The best that it has claimed, or NaN. */
  double bound() {
    synchronized (stage.reporter()) {
      return lastBound;
    }
  }

  /** What was wrong with the newest solution, if anything. */
  @Nullable String fault() {
    return fault;
  }

  /** The newest solution, whether or not it passed. */
  double @Nullable [] point() {
    return point;
  }

  /** Under the reporter's lock. */
  void check() {
    checkInbox();
    checkRepaired();
    stopIfDone();
  }

  /** A member outlives the goal, since it may be asked to confirm it. */
  private void stopIfDone() {
    boolean done =
        role == Role.SECOND_OPINION
            ? stage.bound().backers().contains(choice.solver())
            : (place == null && incumbent.goalMet() != null) || stage.bound().isDisproved(name);
    if (done) {
      stop();
    }
  }

  /** A named solver stays the job's, even if a second opinion improves on its solution. */
  private Finder finder() {
    if (finder == null) {
      finder =
          stage.options().solver().equals(SolveOptions.AUTO)
              ? new Finder(name, choice.solver(), choice.backend().version())
              : Finder.named(name);
    }
    return finder;
  }

  /** The best solution, if another found it and this solver has not been given it. */
  private double @Nullable [] missed() {
    Incumbent.Offer best = incumbent.offer();
    return best == null || best.values() == given || best.by().name().equals(name)
        ? null
        : best.values();
  }

  private double @Nullable [] takeOffer() {
    double[] missed = takesOffers() ? missed() : null;
    given = missed == null ? given : missed;
    return missed;
  }

  private boolean takesOffers() {
    return choice.backend().has(Backend.Trait.TAKES_OFFERS);
  }

  private void checkInbox() {
    List<double[]> newestFirst = inbox.takeSolutions();
    for (int i = 0; i < newestFirst.size(); i++) {
      Optional<String> found = incumbent.consider(newestFirst.get(i), finder());
      if (i == 0) {
        point = newestFirst.get(0);
        fault = found.orElse(null);
        unrepaired = found.isPresent() ? point : null;
      }
      if (found.isEmpty()) {
        break;
      }
      stage.findings().failedCheck(name, found.get());
    }
    for (double bound : inbox.takeBounds()) {
      if (Double.isNaN(lastBound) || stage.plan().sense().prefers(lastBound, bound)) {
        lastBound = bound;
      }
      if (role != Role.LEAD_UNTIL_CERTIFIED) {
        stage.bound().claim(name, bound, role == Role.LEAD, false);
      }
    }
  }

  @Override
  public void meanwhile(double seconds) {
    if (choice.search() instanceof MemberSearch member && member.isPaused()) {
      return;
    }
    if (restarts.after(seconds, !takesOffers() && role == Role.LEAD && missed() != null)) {
      stage.reporter().log.line(name + " starts again from the best solution.");
    }
    double began = stage.reporter().elapsed();
    if (began >= nextRepairAt) {
      repair(stop);
      nextRepairAt = began + (stage.reporter().elapsed() - began) / SHARE_FOR_REPAIRS;
    }
  }

  private void repair(StopSignal until) {
    double[] broken;
    synchronized (stage.reporter()) {
      broken = unrepaired;
      unrepaired = null;
    }
    double[] mended = broken == null ? null : Repair.ofSolution(stage, broken, until);
    if (mended != null) {
      repaired = mended;
      stage.reporter().solutionFound();
    }
  }

  private void checkRepaired() {
    double[] mended = repaired;
    repaired = null;
    if (mended != null && incumbent.consider(mended, finder()).isEmpty()) {
      stage.reporter().log.line("With its integers fixed and the rest solved again, it passed.");
    }
  }

  @Override
  public boolean givesUpOnHang() {
    return hasSuccessor.getAsBoolean();
  }

  @Override
  public boolean givesUpAfter(double seconds) {
    return hasStalledAfter(seconds) && hasSuccessor.getAsBoolean();
  }

  /** Whether so long without a better solution or bound is worth losing its search for. */
  boolean hasStalledAfter(double seconds) {
    String set = System.getProperty(STALL_PROPERTY);
    if (set != null) {
      return seconds > Double.parseDouble(set);
    }
    double half = secondsGiven / 2;
    return seconds > (incumbent.values() == null ? half : Math.max(LEAST_SECONDS_TO_STALL, half));
  }
}
