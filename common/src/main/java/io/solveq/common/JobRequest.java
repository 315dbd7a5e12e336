package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to solve, and how. A part that is null keeps its default or, in a rerun, the parent's value.
 * The instance is left out when it is sent as files.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record JobRequest(
    @Nullable String model,
    @Nullable String variant,
    @Nullable ObjectNode parameters,
    @Nullable JsonNode instance,
    @Nullable Options options,
    @Nullable List<Change> changes,
    @Nullable Map<String, Double> hint,
    @Nullable String name,
    @Nullable Map<String, String> labels,
    @Nullable Integer priority,
    @Nullable String pool,
    @Nullable String webhook,
    @Nullable String encoding,
    @Nullable String modelVersion,
    @Nullable String modelDigest) {

  public static Builder builder(String model) {
    return new Builder().put("model", model);
  }

  /** For a rerun, which names only what differs. */
  public static Builder builder() {
    return new Builder();
  }

  /** Values of any type are written as JSON, with the components of records in snake_case. */
  public static final class Builder {
    private final ObjectNode json = Json.MAPPER.createObjectNode();

    private Builder() {}

    /** By default a job gets the model's current version. */
    public Builder modelVersion(String version) {
      return put("model_version", version);
    }

    /** One build of the model, by its digest or the start of it. A rerun may give "parent". */
    public Builder modelDigest(String digest) {
      return put("model_digest", digest);
    }

    public Builder variant(String variant) {
      return put("variant", variant);
    }

    public Builder parameter(String name, Object value) {
      return put("parameters", name, value);
    }

    /** A record, a map or a JSON tree; or a string that holds the text of a file. */
    public Builder instance(Object instance) {
      return put("instance", instance);
    }

    /** Of the files' text, such as {@code windows-1251}. By default it is detected. */
    public Builder encoding(String encoding) {
      return put("encoding", encoding);
    }

    public Builder timeLimit(Duration limit) {
      return put("options", "time_limit", limit.getSeconds() + limit.getNano() / 1e9);
    }

    public Builder relativeGap(double gap) {
      return put("options", "relative_gap", gap);
    }

    public Builder absoluteGap(double gap) {
      return put("options", "absolute_gap", gap);
    }

    public Builder objectiveLimit(double limit) {
      return put("options", "objective_limit", limit);
    }

    public Builder solver(String solver) {
      return put("options", "solver", solver);
    }

    public Builder threads(int threads) {
      return put("options", "threads", threads);
    }

    public Builder memoryLimitMb(int megabytes) {
      return put("options", "memory_limit_mb", megabytes);
    }

    public Builder seed(int seed) {
      return put("options", "seed", seed);
    }

    public Builder presolve(boolean presolve) {
      return put("options", "presolve", presolve);
    }

    public Builder heuristicsOnly(boolean heuristicsOnly) {
      return put("options", "heuristics_only", heuristicsOnly);
    }

    public Builder feasibilityTolerance(double tolerance) {
      return put("options", "feasibility_tolerance", tolerance);
    }

    public Builder integralityTolerance(double tolerance) {
      return put("options", "integrality_tolerance", tolerance);
    }

    /** When a second solver confirms an optimum: {@code auto}, {@code always} or {@code never}. */
    public Builder confirm(String when) {
      return put("options", "confirm", when);
    }

    public Builder solverParameter(String name, Object value) {
      json.withObject("/options/solver_parameters").set(name, Json.MAPPER.valueToTree(value));
      return this;
    }

    public Builder change(Change change) {
      json.withArrayProperty("changes").add(Json.MAPPER.<JsonNode>valueToTree(change));
      return this;
    }

    /**
     * Leaves out a family of constraints, such as {@code capacity}, or one: {@code capacity[P3]}.
     */
    public Builder omit(String constraint) {
      return change(new Change(constraint, null, null, null, null, null, null));
    }

    /** The penalty is {@code total}, {@code max} or {@code count}. */
    public Builder relax(String constraint, String penalty) {
      return change(new Change(null, constraint, penalty, null, null, null, null));
    }

    public Builder pin(String variable, double value) {
      return change(new Change(null, null, null, variable, value, null, null));
    }

    /** Adds a constraint such as {@code pack[0] + pack[1] <= 1}. */
    public Builder constrain(String constraint) {
      return change(new Change(null, null, null, null, null, constraint, null));
    }

    /** A value for the solver to start from. */
    public Builder hint(String variable, double value) {
      return put("hint", variable, value);
    }

    public Builder name(String name) {
      return put("name", name);
    }

    public Builder label(String key, String value) {
      return put("labels", key, value);
    }

    public Builder priority(int priority) {
      return put("priority", priority);
    }

    public Builder pool(String pool) {
      return put("pool", pool);
    }

    /** An address that is called when the job ends. The service must allow its host. */
    public Builder webhook(URI address) {
      return put("webhook", address.toString());
    }

    public JobRequest build() {
      return Json.MAPPER.convertValue(json, JobRequest.class);
    }

    private Builder put(String field, Object value) {
      json.set(field, Json.MAPPER.valueToTree(value));
      return this;
    }

    private Builder put(String field, String key, Object value) {
      json.withObjectProperty(field).set(key, Json.MAPPER.valueToTree(value));
      return this;
    }
  }
}
