package io.solveq.common;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job on a worker. Its outcome is {@code finished}, {@code crashed}, {@code
 * lease_lost} or {@code handed_back}, and null while it runs.
 */
public record Attempt(
    int number,
    String worker,
    Instant startedAt,
    @Nullable Instant endedAt,
    @Nullable String outcome,
    @Nullable String detail) {}
