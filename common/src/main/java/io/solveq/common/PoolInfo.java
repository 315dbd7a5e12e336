package io.solveq.common;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A pool's load and capacity. */
public record PoolInfo(
    String name,
    long queued,
    long running,
    int workers,
    int slots,
    @Nullable Instant oldestQueuedAt) {}
