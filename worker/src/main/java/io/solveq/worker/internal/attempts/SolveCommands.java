package io.solveq.worker.internal.attempts;

import io.solveq.common.Job;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.JobProgress;
import java.nio.file.Path;

/** Turns a claim into the command that goes on from wherever the job stands. */
final class SolveCommands {
  private SolveCommands() {}

  static Command.Solve of(Claim claim, WorkerServices backing, Path scratch, double timeLeft) {
    Job job = claim.job();
    JobProgress standing = claim.standing();
    JobSpec spec =
        new JobSpec(
            job.model(),
            job.variant(),
            job.parameters(),
            job.changes(),
            claim.options(),
            job.instanceHash(),
            backing.instances().fetch(claim.instance(), claim.packedInstance(), scratch),
            job.encoding());
    NewJob.Start start =
        standing.solutionCount() == 0
            ? claim.start()
            : new NewJob.Start(
                backing
                    .solutions()
                    .find(job.id(), standing.solutionCount())
                    .orElseThrow()
                    .answer()
                    .values(),
                false);
    return new Command.Solve(
        spec,
        timeLeft,
        standing.stagesDone(),
        start == null ? null : start.values(),
        start != null && start.partial(),
        standing.bound(),
        claim.crashedSolvers());
  }
}
