package io.solveq.common.internal.pipe;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Termination;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.ModelSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a worker or the API asks of a solver process, which does one thing at a time. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
@JsonSubTypes({
  @JsonSubTypes.Type(Command.Solve.class),
  @JsonSubTypes.Type(Command.Stop.class),
  @JsonSubTypes.Type(Command.Lend.class),
  @JsonSubTypes.Type(Command.Offer.class),
  @JsonSubTypes.Type(Command.WarmUp.class),
  // Keeps its name of release 0.1.0, so that tests can also drive the solver process of that
  // release.
  @JsonSubTypes.Type(value = Command.Validate.class, name = "Vet"),
  @JsonSubTypes.Type(Command.Specify.class),
  @JsonSubTypes.Type(Command.Export.class),
  @JsonSubTypes.Type(Command.Render.class),
  @JsonSubTypes.Type(Command.ListVariables.class),
  @JsonSubTypes.Type(Command.ListConstraints.class),
  @JsonSubTypes.Type(Command.TurnPage.class),
  @JsonSubTypes.Type(Command.CheckPlan.class),
  @JsonSubTypes.Type(Command.Locate.class),
  @JsonSubTypes.Type(Command.SurveyJars.class),
  @JsonSubTypes.Type(Command.Describe.class),
  @JsonSubTypes.Type(Command.BindParameters.class),
  @JsonSubTypes.Type(Command.ReadInstance.class),
  @JsonSubTypes.Type(Command.MakeExample.class),
  @JsonSubTypes.Type(Command.Recognize.class)
})
public sealed interface Command {
  /**
   * Builds and solves within {@code timeLeft} seconds, and ends with one {@link Report.Finished}.
   * The stages in {@code done} are not solved again. If {@code start} passes the check it is
   * reported as the first solution; otherwise it is a hint. {@code bound} is what an earlier
   * attempt proved for the current stage. In a {@code partialStart}, absent names are unknown. Each
   * of the {@code crashedSolvers} was running when the process of an earlier attempt died.
   */
  record Solve(
      JobSpec job,
      double timeLeft,
      List<StageResult> done,
      @Nullable NamedValues start,
      boolean partialStart,
      @Nullable Double bound,
      List<String> crashedSolvers)
      implements Command {}

  /** Ends the last solve soon, even before its search has begun. After its end, this is ignored. */
  record Stop(Termination reason) implements Command {}

  /** From now on, the last solve may use so many cores beyond its own. */
  record Lend(int cores) implements Command {}

  /** Gives the last solve a solution from another job, which counts if it passes the check. */
  record Offer(NamedValues values) implements Command {}

  /** Loads the native solvers and runs them once, if nothing else waits. It has no reply. */
  record WarmUp() implements Command {}

  /** Asks where the code is that answers the last question. Gets a {@link Report.Whereabouts}. */
  record Locate() implements Command {}

  /** Needs no solver, and gets one {@link Report.Response}. */
  sealed interface Question extends Command {
    /** The name of the model that it concerns. */
    String model();
  }

  /** Replies with a {@link io.solveq.common.internal.versions.JarSurvey}. */
  record SurveyJars(List<ModelFile> jars) implements Question {
    @Override
    public String model() {
      return "in the plugin folder";
    }
  }

  /** Runs a published model's code, and builds nothing. */
  sealed interface ModelQuery extends Question {
    ModelSource source();

    @Override
    default String model() {
      return source().name();
    }
  }

  /** Checks a text model on its example, and replies with its description. */
  record Describe(ModelSource source) implements ModelQuery {}

  /** Replies with the parameters, with their defaults filled in. */
  record BindParameters(ModelSource source, String variant, ObjectNode given)
      implements ModelQuery {}

  /** Validates within the asker's {@code limits} on input. Replies with a list of warnings. */
  record ReadInstance(
      ModelSource source, List<JobSpec.PipedFile> files, @Nullable String encoding, JsonNode limits)
      implements ModelQuery {}

  /** Replies with a {@link JobSpec.PipedFile}: the example, or with a {@code size} a random one. */
  record MakeExample(ModelSource source, long seed, @Nullable Integer size) implements ModelQuery {}

  /** Replies whether a file that starts so is of the model's {@code type}. */
  record Recognize(ModelSource source, String type, List<String> lines, byte[] bytes)
      implements ModelQuery {}

  /** Needs a job's model built. */
  sealed interface Query extends Question {
    JobSpec job();

    @Override
    default String model() {
      return job().model();
    }
  }

  /** Builds, and tests the solver, options and changes. Replies with a list of warnings. */
  record Validate(JobSpec job) implements Query {}

  /** Replies with the specification. */
  record Specify(JobSpec job) implements Query {}

  /** Writes the changed formulation to {@code path}, in the named format. */
  record Export(JobSpec job, String format, String path) implements Query {}

  /**
   * Writes a solution to {@code path}: {@code csv} (one table), {@code xlsx}, {@code sol} or {@code
   * views}.
   */
  record Render(
      JobSpec job,
      NamedValues values,
      JsonNode solution,
      String format,
      @Nullable String table,
      String path)
      implements Query {}

  /** Replies with a page of {@link io.solveq.common.VariableValue}. */
  record ListVariables(
      JobSpec job, NamedValues values, @Nullable NamedValues reducedCosts, Selection selection)
      implements Query {}

  /** Replies with a page of {@link io.solveq.common.ConstraintValue}. */
  record ListConstraints(
      JobSpec job, NamedValues values, @Nullable NamedValues duals, Selection selection)
      implements Query {}

  /** Replies with a page of a listing that was made before, or with null if it is not kept. */
  record TurnPage(String model, Selection selection) implements Question {}

  /** Replies with a {@link io.solveq.common.PlanCheck}. */
  record CheckPlan(JobSpec job, NamedValues values) implements Query {}

  /**
   * A page's cursor is the position to go on from. {@code search} is part of a name. {@code
   * listing} names what is paged through, and changes whenever that does.
   */
  record Selection(
      String listing,
      @Nullable String family,
      @Nullable String key,
      @Nullable String search,
      boolean nonzeroOnly,
      int from,
      int limit) {}
}
