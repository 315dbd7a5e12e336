package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.conditioning.Risks;
import io.solveq.solvers.internal.team.Contribution;
import io.solveq.solvers.internal.team.Roster;
import io.solveq.solvers.internal.team.TeamPlace;
import io.solveq.solvers.internal.team.Turns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solvers that work on one stage side by side or in turns, each in a process of its own. They play
 * only while a method of this class runs, and nothing that they find counts at any other time.
 */
final class Team implements AutoCloseable {
  private static final long TICK_MILLIS = 20;
  private static final double LEAST_TRIAL = 0.3;

  /** How many variables and nonzeros a solver gets through in each further second of its trial. */
  private static final double SIZE_PER_SECOND = 200_000;

  /** With this much of the time left, a feasible point is better than nothing. */
  private static final double SHARE_FOR_LAST_RESORT = 0.25;

  private final StageContext stage;
  private final CheckedRun.Role role;
  private final Companion companion;
  private final Roster roster;
  private final Turns turns;
  private final TeamMemory memory;
  private final double lastResortSeconds;
  private final Semaphore endings = new Semaphore(0);

  /** The reporter's thread reads it too. */
  private final List<Teammate> members = new CopyOnWriteArrayList<>();

  private final List<Teammate> former = new ArrayList<>();
  private int placesFilled;
  private int cores;
  private Incumbent.@Nullable Offer credited;

  Team(StageContext stage, Choice lead, CheckedRun.Role role, Companion companion) {
    this.companion = companion;
    this.stage = stage;
    this.role = role;
    Program program = stage.program();
    this.roster =
        new Roster(
            stage.features(),
            lead.solver(),
            Formulas.isConstant(stage.objective().formula()),
            Risks.of(program, stage.objective()).any(),
            Math.min(stage.options().threads(), companion.coresForSolvers()));
    double trial =
        LEAST_TRIAL + Math.min(program.size() / SIZE_PER_SECOND, stage.stop().secondsLeft() / 10);
    this.turns = new Turns(roster.judgesByProgress(), trial);
    this.lastResortSeconds = SHARE_FOR_LAST_RESORT * stage.stop().secondsLeft();
    stage.bound().confirmAtGaps(stage.options().relativeGap(), stage.options().absoluteGap());
    this.memory = new TeamMemory(stage);
    stage.reporter().send(new Report.Teamwork(true));
  }

  /**
   * Plays until the stage has an ending or a complete search has ended. Empty if none is left,
   * since all have been refused or dropped.
   */
  Optional<EndedRun> next() {
    while (true) {
      Teammate ended = play(member -> true, () -> stage.ending() != null);
      if (ended != null) {
        return Optional.of(new EndedRun(ended.run, ended.outcome()));
      } else if (!hasProver(member -> true)) {
        return Optional.empty();
      } else if (stage.ending() != null) {
        return Optional.of(new EndedRun(leader().run, Outcome.of(Outcome.Status.STOPPED)));
      }
    }
  }

  /** Lets the other back ends play on, to reach the bound on their own. */
  void confirm(BooleanSupplier settled) {
    Set<String> backers = stage.bound().backers();
    Predicate<Teammate> others =
        member -> member.place().proves() && !backers.contains(member.run.solver());
    while (hasProver(others) && !settled.getAsBoolean()) {
      play(others, settled);
    }
  }

  /** A member that was only imprecise plays again, with tighter tolerances. */
  void after(EndedRun ended, Setback setback) {
    former.stream()
        .filter(member -> member.run == ended.run())
        .findFirst()
        .ifPresent(
            member -> {
              boolean again = setback.imprecise() && member.care == Run.Care.NORMAL;
              String what = again ? " ran again with tighter tolerances" : " left the team";
              stage.findings().warn(member.run.name() + what + ", because " + setback.reason());
              if (again) {
                add(member.place(), Run.Care.TIGHT);
              }
            });
  }

  private boolean hasProver(Predicate<Teammate> eligible) {
    return members.stream().anyMatch(member -> member.place().proves() && eligible.test(member));
  }

  private Teammate leader() {
    return ranked(members).get(0);
  }

  /** Returns a complete search that has ended with something to say, if that came first. */
  private @Nullable Teammate play(Predicate<Teammate> eligible, BooleanSupplier enough) {
    PipeReporter reporter = stage.reporter();
    reporter.eachRound(this::check);
    companion.takeTurns(true);
    try {
      for (double last = reporter.elapsed(); ; ) {
        recruit();
        if (enough.getAsBoolean() || !hasProver(eligible)) {
          return null;
        }
        for (Teammate member : members) {
          if (member.hasEnded() && leaves(member)) {
            return member;
          }
        }
        boolean resting = companion.hasTheOnlyCore();
        if (resting) {
          members.forEach(Teammate::pause);
        }
        if (resting || arrange(eligible)) {
          awaitTick();
        }
        double now = reporter.elapsed();
        turns.pass(resting ? 0 : now - last);
        last = now;
      }
    } finally {
      companion.takeTurns(false);
      members.forEach(Teammate::pause);
      if (stage.stop().isRaised() && role == CheckedRun.Role.LEAD_UNTIL_CERTIFIED) {
        // The methods for an LP report their point only when they are stopped.
        members.stream().filter(Teammate::hasStarted).forEach(Teammate::outcome);
      }
      synchronized (reporter) {
        check();
        reporter.eachRound(() -> stage.incumbent().publish(false));
      }
    }
  }

  private void awaitTick() {
    try {
      endings.tryAcquire(TICK_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void check() {
    stage.takeOffer();
    members.forEach(member -> member.run.check());
    stage.incumbent().publish(false);
  }

  private void recruit() {
    int now = companion.coresForSolvers();
    if (now != cores) {
      cores = now;
      log("The team has " + cores + (cores == 1 ? " core." : " cores."));
      List<TeamPlace> places = roster.placesFor(cores);
      places.subList(placesFilled, places.size()).forEach(place -> add(place, Run.Care.NORMAL));
      placesFilled = places.size();
    }
  }

  private void add(TeamPlace place, Run.Care care) {
    stage
        .solvers()
        .backend(place.solver().id())
        .ifPresent(backend -> members.add(new Teammate(stage, backend, place, role, care)));
  }

  /** Returns whether the stage must hear of its end. */
  private boolean leaves(Teammate member) {
    members.remove(member);
    Outcome outcome = member.outcome();
    if (outcome.status() == Outcome.Status.REFUSED) {
      log(member.run.name() + " cannot play, because " + outcome.detail() + ".");
      return false;
    }
    former.add(member);
    member.run.conclude(outcome);
    if (outcome.status() == Outcome.Status.OUT_OF_MEMORY) {
      log(member.run.name() + " left the team, because it outgrew the job's memory.");
      return false;
    } else if (outcome.status() == Outcome.Status.FAILED) {
      stage.findings().warn(member.run.name() + " left the team, because " + outcome.detail());
      return false;
    }
    return member.place().proves();
  }

  /** Pauses and resumes members, so that each core has one. False if it must be called again. */
  private boolean arrange(Predicate<Teammate> eligible) {
    takeStock();
    List<Teammate> started = members.stream().filter(Teammate::hasStarted).toList();
    List<Teammate> spare = memory.mustLoseOneOf(started, hasProver(member -> !member.hasStarted()));
    if (!spare.isEmpty()) {
      dropLeastOf(spare);
      return true;
    }
    boolean hasRoom = memory.hasRoomBeside(started);
    boolean hasSolution = stage.incumbent().values() != null;
    if (!hasSolution && stage.stop().secondsLeft() < lastResortSeconds) {
      members.stream()
          .filter(member -> roster.isLastResort(member.place()))
          .forEach(member -> turns.favour(member.contribution));
    }
    boolean needsProver = started.stream().noneMatch(m -> m.place().proves() && eligible.test(m));
    List<Teammate> able =
        members.stream()
            .filter(eligible)
            .filter(m -> m.hasStarted() || hasRoom || (needsProver && m.place().proves()))
            .filter(m -> m.place().proves() || (hasSolution && !needsProver))
            .toList();
    List<Contribution> chosen = turns.choose(contributions(able), cores, cost());
    members.stream().filter(m -> !chosen.contains(m.contribution)).forEach(Teammate::pause);
    boolean mayStart = true;
    for (Teammate member : ranked(able)) {
      if (chosen.contains(member.contribution) && (member.hasStarted() || mayStart)) {
        if (!member.hasStarted()) {
          log(member.run.name() + " joins the team.");
          // One at a time, so that each is weighed before the next.
          mayStart = false;
        }
        member.play(endings::release);
      }
    }
    return mayStart;
  }

  private void dropLeastOf(List<Teammate> some) {
    Teammate least = ranked(some).get(some.size() - 1);
    log(least.run.name() + " left the team, to keep it within the job's memory.");
    least.kill();
    members.remove(least);
    former.add(least);
  }

  private void takeStock() {
    Incumbent.Offer best = stage.incumbent().offer();
    for (Teammate member : members) {
      if (member.isWorking()) {
        member.contribution.begin();
      }
      member.contribution.proved(stage.objective().sign() * member.run.bound());
      if (best != null && best != credited && best.by().name().equals(member.run.name())) {
        member.contribution.improved();
      }
    }
    credited = best;
  }

  private double cost() {
    return stage.objective().sign() * stage.incumbent().objective();
  }

  private List<Teammate> ranked(List<Teammate> some) {
    List<Contribution> order = turns.ranked(contributions(some), cost());
    return some.stream()
        .sorted(Comparator.comparing(member -> order.indexOf(member.contribution)))
        .toList();
  }

  private static List<Contribution> contributions(List<Teammate> some) {
    return some.stream().map(member -> member.contribution).toList();
  }

  private void log(String line) {
    stage.reporter().log.line(line);
  }

  /** Does not wait for the members, which stop or are killed within a moment. */
  @Override
  public void close() {
    takeStock();
    members.forEach(Teammate::dismiss);
    stage.reporter().send(new Report.Teamwork(false));
    stage.solvers().members().orElseThrow().refillSoon();
    Stream.concat(former.stream(), members.stream())
        .filter(Teammate::hasStarted)
        .forEach(
            member ->
                log(
                    String.format(
                        Locale.ROOT,
                        "%s worked for %.1f s. Best solutions: %s. Its bound: %s.",
                        member.run.name(),
                        member.contribution.seconds(),
                        member.contribution.solutions(),
                        Double.isNaN(member.run.bound())
                            ? "none"
                            : ProgramText.number(member.run.bound()))));
  }
}
