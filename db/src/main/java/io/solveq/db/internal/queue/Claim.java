package io.solveq.db.internal.queue;

import io.solveq.common.Job;
import io.solveq.common.internal.SolveOptions;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.SampleJob;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job that a worker has taken, with all that it needs to start. {@code start} is its hint or its
 * parent's solution. It {@code shares} if it is an entrant of a race that does.
 */
public record Claim(
    Lease lease,
    Job job,
    InstanceRef instance,
    byte @Nullable [] packedInstance,
    JobProgress progress,
    NewJob.@Nullable Start start,
    List<String> crashedSolvers,
    @Nullable String traceParent,
    boolean namesNoThreads,
    boolean shares) {
  /** Whether its job exists only in the transaction that claimed it. */
  public boolean isRehearsal() {
    return job.pool().equals(SampleJob.POOL);
  }

  /** The job's options, with the threads and memory that the claim granted. */
  public SolveOptions options() {
    return SolveOptions.of(job.options(), 0, 0);
  }
}
