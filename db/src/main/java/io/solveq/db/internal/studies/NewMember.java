package io.solveq.db.internal.studies;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.db.internal.jobs.NewJob;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job to add to a study. {@code threshold} is a Pareto job's limit on the second objective, and
 * {@code startFrom} names a job whose solution it starts from, if that job still exists.
 */
public record NewMember(
    NewJob job,
    String label,
    Map<String, JsonNode> settings,
    @Nullable Double threshold,
    @Nullable UUID startFrom) {}
