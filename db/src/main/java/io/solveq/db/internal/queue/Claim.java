package io.solveq.db.internal.queue;

import io.solveq.common.Job;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.jobs.NewJob;
import org.jspecify.annotations.Nullable;

/**
 * A job that a worker has taken, with all that it needs to start. {@code start} is its best
 * solution so far, or else what it was submitted with.
 */
public record Claim(
    Lease lease,
    Job job,
    InstanceRef instance,
    byte @Nullable [] packedInstance,
    Standing standing,
    NewJob.@Nullable Start start,
    @Nullable String traceParent) {}
