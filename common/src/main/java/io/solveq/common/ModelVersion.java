package io.solveq.common;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One build of a model. Builds may share a {@code version}, and {@code digest} tells them apart. A
 * bundled model has one, with no digest, files or time.
 */
public record ModelVersion(
    String version,
    @Nullable String digest,
    boolean current,
    List<String> variants,
    List<String> files,
    @Nullable Instant publishedAt) {}
