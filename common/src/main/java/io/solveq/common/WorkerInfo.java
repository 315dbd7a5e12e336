package io.solveq.common;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A live worker. {@code models} gives the version of each model that it can run. */
public record WorkerInfo(
    String id,
    String pool,
    int slots,
    int busySlots,
    int threads,
    int memoryMb,
    boolean draining,
    Map<String, String> models,
    List<UUID> jobs,
    Instant startedAt,
    Instant seenAt) {}
