package io.solveq.db.internal.jobs;

import io.solveq.common.Job;
import io.solveq.common.Options;
import io.solveq.db.internal.instances.InstanceRef;
import org.jspecify.annotations.Nullable;

/**
 * A job as users see it, with what only the service needs to know. {@code fingerprint} is that of
 * its formulation, once a worker has built it.
 */
public record StoredJob(
    Job job,
    InstanceRef instance,
    Options requestedOptions,
    long lastEvent,
    @Nullable String requestHash,
    @Nullable String fingerprint,
    boolean ofOldPlugin) {}
