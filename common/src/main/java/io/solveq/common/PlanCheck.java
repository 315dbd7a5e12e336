package io.solveq.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The verdict on values that a user brought. */
public record PlanCheck(
    boolean feasible,
    Map<String, Double> objectives,
    List<Violation> violations,
    @Nullable JsonNode solution) {}
