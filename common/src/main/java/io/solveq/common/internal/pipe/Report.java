package io.solveq.common.internal.pipe;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Explanation;
import io.solveq.common.Fault;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Termination;
import io.solveq.common.internal.input.BadInput;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a solver process tells its parent. Times are seconds since the solve command arrived. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
@JsonSubTypes({
  @JsonSubTypes.Type(Report.Ready.class),
  @JsonSubTypes.Type(Report.Log.class),
  @JsonSubTypes.Type(Report.Built.class),
  @JsonSubTypes.Type(Report.StageBegan.class),
  @JsonSubTypes.Type(Report.Found.class),
  @JsonSubTypes.Type(Report.Bound.class),
  @JsonSubTypes.Type(Report.BoundWithdrawn.class),
  @JsonSubTypes.Type(Report.Teamwork.class),
  @JsonSubTypes.Type(Report.Finished.class),
  @JsonSubTypes.Type(Report.Reply.class),
  @JsonSubTypes.Type(Report.Refusal.class),
  @JsonSubTypes.Type(Report.Differs.class),
  @JsonSubTypes.Type(Report.Whereabouts.class)
})
public sealed interface Report {
  /** The first report of a process: the version and the variants of each bundled model. */
  record Ready(Map<String, String> models, Map<String, List<String>> variants) implements Report {}

  /** Whole lines of the build log or the solver's log. */
  record Log(String text) implements Report {}

  /** The formulation is built. */
  record Built(String fingerprint) implements Report {}

  /**
   * Comes before a stage's solutions and bounds, and again when another solver takes the stage
   * over. The stage's number is {@code done.size() + 1}.
   */
  record StageBegan(
      double time,
      List<StageResult> done,
      String objective,
      ObjectiveSense sense,
      String solver,
      String solverVersion)
      implements Report {}

  /** A better solution, or the best one again with its duals. */
  record Found(double time, Answer answer, Finder by) implements Report {}

  /** A better finite bound, and who proved it. It never passes the best objective. */
  record Bound(double time, double bound, String by) implements Report {}

  /** The stage has no bound any more. The solution that disproved it is reported next. */
  record BoundWithdrawn(double time, String detail) implements Report {}

  /** A team has formed or ended. Only a team can take cores up and give them back. */
  record Teamwork(boolean goesOn) implements Report {}

  /**
   * The last report of a solve. {@code error} goes with {@link Termination#ERROR}. There is no
   * {@code evidence} if nothing is claimed. With {@code solverHangs}, a solver still holds a core,
   * and only the end of the process frees it.
   */
  record Finished(
      double time,
      Termination termination,
      @Nullable Evidence evidence,
      @Nullable String error,
      @Nullable Explanation explanation,
      List<String> warnings,
      int failedChecks,
      boolean solverHangs)
      implements Report {}

  /** What ends a {@link Command.Question}. */
  sealed interface Response extends Report {}

  record Reply(JsonNode body) implements Response {}

  /** With no faults, the model's own code broke, as {@code detail} says. */
  record Refusal(String detail, BadInput.Kind kind, List<Fault> faults) implements Response {
    public static Refusal of(String detail) {
      return new Refusal(detail, BadInput.Kind.INVALID, List.of());
    }
  }

  /** What was built, or could not be, does not fit what is {@link Recorded} of the job. */
  record Differs(String how) implements Response {}

  /** The file and line that an author's code has reached, as a clause, or nothing. */
  record Whereabouts(String place) implements Report {}
}
