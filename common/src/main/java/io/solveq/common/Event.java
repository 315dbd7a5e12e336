package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One step of a job. Its type is {@code queued}, {@code started}, {@code solution}, {@code bound},
 * {@code bound_withdrawn}, {@code stage}, {@code requeued} or {@code finished}; the last has a
 * state and a termination. Stages count from 1. Within a stage, a bound gets worse only through
 * {@code bound_withdrawn}, whose {@code detail} says which solution disproved it. In the events of
 * a search, {@code foundBy} and {@code boundBy} say whose the objective and the bound are.
 */
public record Event(
    long seq,
    String type,
    Instant at,
    int attempt,
    double solveTime,
    int stage,
    @Nullable Double objective,
    @Nullable Double bound,
    @Nullable Double relativeGap,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable JobState state,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Termination termination,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String detail,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String foundBy,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String boundBy) {}
