package io.solveq.common;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks of its solver. Null means the default. In a job's options, the defaults are
 * filled in: {@code threads} and {@code memoryLimitMb} once a worker has taken it.
 */
public record Options(
    @Nullable Double timeLimit,
    @Nullable Double relativeGap,
    @Nullable Double absoluteGap,
    @Nullable Double objectiveLimit,
    @Nullable String solver,
    @Nullable Integer threads,
    @Nullable Integer memoryLimitMb,
    @Nullable Integer seed,
    @Nullable Boolean presolve,
    @Nullable Boolean heuristicsOnly,
    @Nullable Double feasibilityTolerance,
    @Nullable Double integralityTolerance,
    @Nullable ObjectNode solverParameters,
    @Nullable String confirm) {}
