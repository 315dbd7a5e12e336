package io.solveq.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One job of a study, or one point of a front. {@code settings} has what sets the job apart, by
 * paths such as {@code parameters.keep}, and {@code label} says the same in a line. {@code
 * objectives} is filled in when the job ends with a solution. The row outlives its job.
 */
public record StudyResult(
    UUID jobId,
    String label,
    Map<String, JsonNode> settings,
    JobState state,
    @Nullable Termination termination,
    int stage,
    @Nullable String objectiveName,
    @Nullable ObjectiveSense sense,
    @Nullable Double objective,
    @Nullable Double bound,
    @Nullable Double relativeGap,
    @Nullable Proof proof,
    Map<String, Double> objectives,
    @Nullable String solver,
    double solveTime,
    @Nullable String error) {}
