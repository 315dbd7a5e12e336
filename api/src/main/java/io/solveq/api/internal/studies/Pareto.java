package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.common.Change;
import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Study;
import io.solveq.common.StudyResult;
import io.solveq.common.Termination;
import io.solveq.common.internal.SolverName;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.studies.Decision;
import io.solveq.db.internal.studies.NewMember;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.StudyMember;
import io.solveq.db.internal.studies.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a Pareto study's jobs as a {@link Front}, and turns its next probes into jobs. */
final class Pareto {
  private final StoredStudy study;
  private final List<StudyMember> members;
  private final Study.Objective first;
  private final Study.Objective second;

  /** The first job that found each point. */
  private final Map<Front.Point, StudyResult> finders = new LinkedHashMap<>();

  Pareto(StoredStudy study, List<StudyMember> members) {
    this.study = study;
    this.members = members;
    first = study.plan().objectives().get(0);
    second = study.plan().objectives().get(1);
    for (StudyMember member : members) {
      Front.Point point = point(member);
      // A job that was cut off has a solution, but one that may be far from the front.
      if (point != null && member.result().state() == JobState.SUCCEEDED) {
        finders.putIfAbsent(point, member.result());
      }
    }
  }

  static Change inOrder(String before, String after) {
    var goals = List.of(new Change.Goal(before, null, null), new Change.Goal(after, null, null));
    return new Change(null, null, null, null, null, null, goals);
  }

  /** From the best value of the first objective to the best of the second. */
  List<StudyResult> points() {
    List<Front.Point> front = new ArrayList<>(Front.nonDominated(List.copyOf(finders.keySet())));
    Collections.reverse(front);
    return front.stream().map(point -> requireNonNull(finders.get(point))).toList();
  }

  Decision decide(int freeSlots) {
    List<StudyResult> barren =
        members.stream()
            .filter(StudyMember::hasEnded)
            .filter(
                member -> point(member) == null || member.result().state() != JobState.SUCCEEDED)
            .map(StudyMember::result)
            .toList();
    if (!barren.isEmpty()) {
      return giveUp(barren);
    }
    Front.Point bestFirst = point(members.get(0));
    Front.Point bestSecond = point(members.get(1));
    if (bestFirst == null || bestSecond == null) {
      return new Decision(new Summary(false, null, null, List.of()), List.of(), false);
    }
    List<Front.Probe> probes =
        members.stream()
            .skip(2)
            .map(member -> new Front.Probe(requireNonNull(member.threshold()), point(member)))
            .toList();
    Front front = new Front(bestFirst, bestSecond, probes);
    int running = (int) members.stream().filter(member -> !member.hasEnded()).count();
    Integer maxPoints = study.plan().maxPoints();
    int room = Math.min(Math.max(1, freeSlots) - running, StudyForm.MOST_JOBS - members.size());
    if (maxPoints != null) {
      // In waves, each of a part of what is left. Otherwise quick probes of narrow stretches could
      // use up the points while the probe of a wide one still runs.
      int left = maxPoints - front.size();
      room = running > 0 || left <= 0 ? 0 : Math.min(room, Math.max(1, left / 3));
    }
    List<String> doubts = doubts(front);
    return new Decision(
        new Summary(running == 0 && front.isCovered() && doubts.isEmpty(), null, null, doubts),
        front.next(room, maxPoints != null).stream().map(this::job).toList(),
        false);
  }

  private List<String> doubts(Front front) {
    List<String> doubts = new ArrayList<>();
    long unproved =
        members.stream()
            .filter(
                member -> member.hasEnded() && member.result().termination() != Termination.OPTIMAL)
            .count();
    if (unproved > 0) {
      doubts.add(
          unproved
              + " of its jobs ended with no proof of optimality, so points may be missing or not the best. Raise time_limit, and leave the gaps at 0.");
    }
    if (front.hasSlipped()) {
      doubts.add(
          "The solver's tolerances are too wide for the size of "
              + second.name()
              + ", so points may be missing. Tighten them, or swap the objectives.");
    }
    if (members.stream().anyMatch(this::isTooLargeToBeExact)) {
      doubts.add(
          "An objective reaches a billion, where only cp-sat tells values apart that differ by 1, so points may be missing. Use cp-sat, or larger units.");
    }
    if (!front.isCovered() && members.size() >= StudyForm.MOST_JOBS) {
      doubts.add(
          "The study has reached its cap of "
              + StudyForm.MOST_JOBS
              + " jobs. For an outline of a front this large, set max_points.");
    }
    return doubts;
  }

  private boolean isTooLargeToBeExact(StudyMember member) {
    Front.Point point = point(member);
    return point != null
        && Math.max(Math.abs(point.x()), Math.abs(point.y())) >= 1e9
        && !SolverName.CP_SAT.id().equals(member.result().solver());
  }

  /** Without an answer from every job, the search cannot go on. */
  private Decision giveUp(List<StudyResult> barren) {
    StudyResult cause =
        barren.stream()
            .min(Comparator.comparing(result -> result.state() == JobState.CANCELED))
            .orElseThrow();
    String job = "Job %s (%s) ".formatted(cause.jobId(), cause.label());
    Summary summary;
    if (study.cancelRequested()) {
      summary = new Summary(false, null, null, List.of());
    } else if (cause.state() == JobState.FAILED) {
      summary = new Summary(false, null, job + "failed: " + cause.error(), List.of());
    } else {
      boolean empty = cause.termination() == Termination.INFEASIBLE && finders.isEmpty();
      String why =
          empty
              ? "is infeasible, so there are no points. Its explanation says why."
              : "ended as " + cause.termination() + " with no point, so the search stopped.";
      summary = new Summary(empty, null, null, List.of(job + why));
    }
    return new Decision(summary, List.of(), true);
  }

  private NewMember job(Front.Next probe) {
    var typed = new Change.Limit(second.name(), second.sense(), asCost(second, probe.threshold()));
    String limit = typed.toString();
    NewJob job =
        new NewJob(
            UUID.randomUUID(),
            MemberRequests.with(
                study.plan().template(),
                new Change(null, null, null, null, null, limit, null, typed),
                MemberRequests.name(study.name(), limit)),
            study.plan().instance(),
            null,
            null,
            new NewJob.Origin(null, study.id(), null, null),
            List.of());
    return new NewMember(
        job,
        limit,
        Map.of("constrain", TextNode.valueOf(limit)),
        probe.threshold(),
        requireNonNull(finders.get(probe.start())).jobId());
  }

  private Front.@Nullable Point point(StudyMember member) {
    Double x = member.result().objectives().get(first.name());
    Double y = member.result().objectives().get(second.name());
    return x == null || y == null || member.result().termination() == Termination.UNBOUNDED
        ? null
        : new Front.Point(asCost(first, x), asCost(second, y));
  }

  /** Its own inverse. */
  private static double asCost(Study.Objective objective, double value) {
    return objective.sense() == ObjectiveSense.MINIMIZE ? value : 0 - value;
  }
}
