package io.solveq.db.internal.studies;

import io.solveq.common.Study;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a study's jobs add up to. With an error, the study ends as failed. */
public record Summary(
    @Nullable Boolean complete,
    Study.@Nullable Best best,
    @Nullable String error,
    List<String> warnings) {}
