package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One step of a study. Its type is {@code queued}, {@code started}, {@code result} (a job ended),
 * {@code best} (a race's solution or bound improved) or {@code finished}, which is the last.
 */
public record StudyEvent(
    long seq,
    String type,
    Instant at,
    JobState state,
    Study.JobCounts jobs,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StudyResult result,
    @JsonInclude(JsonInclude.Include.NON_NULL) Study.@Nullable Best best) {}
