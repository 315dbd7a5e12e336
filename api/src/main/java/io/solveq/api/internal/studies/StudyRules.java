package io.solveq.api.internal.studies;

import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.StudyResult;
import io.solveq.db.internal.studies.Decision;
import io.solveq.db.internal.studies.Steps;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.StudyMember;
import io.solveq.db.internal.studies.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each kind of study makes of its jobs. Both answers follow from the stored rows alone. */
final class StudyRules {
  private StudyRules() {}

  static Decision decide(Steps.Situation now) {
    return switch (now.study().kind()) {
      case COMPARE, SWEEP, BENCHMARK ->
          new Decision(summary(now.members(), null), List.of(), false);
      case PARETO -> new Pareto(now.study(), now.members()).decide(now.freeSlots());
      case RACE -> {
        Race race = new Race(now.study().plan(), now.members());
        yield new Decision(summary(now.members(), race.best()), List.of(), race.isOver());
      }
    };
  }

  static List<StudyResult> results(StoredStudy study, List<StudyMember> members) {
    return study.kind() == StudyKind.PARETO
        ? new Pareto(study, members).points()
        : members.stream().map(StudyMember::result).toList();
  }

  /** The other rows are still worth having, so the study fails only if every job does. */
  private static Summary summary(List<StudyMember> members, Study.@Nullable Best best) {
    List<StudyResult> failed =
        members.stream()
            .map(StudyMember::result)
            .filter(result -> result.state() == JobState.FAILED)
            .toList();
    if (failed.isEmpty()) {
      return new Summary(null, best, null, List.of());
    }
    String text =
        "%s of its %s jobs failed. The first was %s: %s"
            .formatted(failed.size(), members.size(), failed.get(0).label(), failed.get(0).error());
    return failed.size() == members.size()
        ? new Summary(null, best, text, List.of())
        : new Summary(null, best, null, List.of(text));
  }
}
