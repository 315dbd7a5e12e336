package io.solveq.common;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job's request, less its instance, and how far it has come. {@code verified} vouches for its
 * solution. {@code proof} says what stands behind its ending and its bound, and is null if nothing
 * is claimed; {@code proofDetail} says how that was reached, or why there is no more. {@code
 * foundBy} and {@code boundBy} name who found the best solution and who proved the bound. {@code
 * modelDigest} is that of a published model's version. {@code fileNames} is null from a service of
 * release 0.1.0.
 */
public record Job(
    UUID id,
    @Nullable String name,
    String model,
    String modelVersion,
    @Nullable String modelDigest,
    String variant,
    ObjectNode parameters,
    Options options,
    List<Change> changes,
    @Nullable String encoding,
    Map<String, String> labels,
    int priority,
    String pool,
    JobState state,
    @Nullable String waitingReason,
    boolean cancelRequested,
    @Nullable Termination termination,
    int stage,
    @Nullable String objectiveName,
    @Nullable ObjectiveSense sense,
    @Nullable Double objective,
    @Nullable Double bound,
    @Nullable Double relativeGap,
    @Nullable Double absoluteGap,
    int solutionCount,
    boolean verified,
    @Nullable Proof proof,
    @Nullable String proofDetail,
    @Nullable String solver,
    @Nullable String solverVersion,
    @Nullable String foundBy,
    @Nullable String boundBy,
    double solveTime,
    List<Attempt> attempts,
    @Nullable String error,
    List<String> warnings,
    String instanceHash,
    @Nullable UUID parentId,
    @Nullable UUID studyId,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable List<String> fileNames) {}
