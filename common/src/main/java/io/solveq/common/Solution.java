package io.solveq.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A solution that passed the check. {@code solution} is in the model's own terms, and {@code
 * violations} lists the original constraints that a job's changes let it break.
 */
public record Solution(
    int number,
    int stage,
    double solveTime,
    double objective,
    @Nullable Double bound,
    @Nullable Double relativeGap,
    JsonNode solution,
    Map<String, Double> objectives,
    Map<String, Double> expressions,
    List<Violation> violations,
    Check check,
    boolean verified,
    List<String> files) {}
