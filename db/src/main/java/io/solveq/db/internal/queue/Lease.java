package io.solveq.db.internal.queue;

import java.util.UUID;

/** The right to write to a job: it holds while the job runs under this attempt number. */
public record Lease(UUID job, int attempt) {}
