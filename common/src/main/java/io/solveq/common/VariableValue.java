package io.solveq.common;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable in a solution. Only an LP or convex QP solved to optimality has reduced costs. */
public record VariableValue(
    String name,
    String family,
    List<String> key,
    String kind,
    double value,
    @Nullable Double lower,
    @Nullable Double upper,
    @Nullable Double reducedCost) {}
