package io.solveq.common.internal.pipe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Change;
import io.solveq.common.Job;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.versions.ModelSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a job's formulation and how it is solved. With no {@code encoding}, that of each
 * file is detected. With no {@code source}, the model is a bundled one.
 */
public record JobSpec(
    String model,
    String variant,
    ObjectNode parameters,
    List<Change> changes,
    SolveOptions options,
    String instanceHash,
    List<PipedFile> files,
    @Nullable String encoding,
    @Nullable ModelSource source,
    @Nullable Recorded recorded) {

  public static JobSpec of(
      Job job,
      SolveOptions options,
      List<PipedFile> files,
      @Nullable ModelSource source,
      @Nullable Recorded recorded) {
    return new JobSpec(
        job.model(),
        job.variant(),
        job.parameters(),
        job.changes(),
        options,
        job.instanceHash(),
        files,
        job.encoding(),
        source,
        recorded);
  }

  /** A small file travels in {@code content}; a large one waits at {@code path}. */
  public record PipedFile(String name, byte @Nullable [] content, @Nullable String path) {}
}
