package io.solveq.intake.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Change;
import io.solveq.common.Options;
import io.solveq.common.internal.Pools;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Default;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request that passed every check that needs no formulation, with its defaults filled in. */
public record ValidRequest(
    CatalogModel model,
    ModelChoice choice,
    String variant,
    ObjectNode parameters,
    Options options,
    List<Change> changes,
    Metadata metadata,
    @Nullable NamedValues hint,
    ValidInstance instance) {
  /** What the service needs to know and the solver does not. */
  public record Metadata(
      @Nullable String name,
      @Default("{}") Map<String, String> labels,
      @Default("0") int priority,
      @Default(Pools.DEFAULT) String pool,
      @Nullable String webhook) {}

  /** Whether only a built formulation can tell if the request can be honoured. */
  public boolean needsFormulation() {
    return !changes.isEmpty()
        || model.isCheckedByBuilding()
        || SolveOptions.dependOnFormulation(options);
  }

  public ValidRequest withWarnings(List<String> more) {
    List<String> all =
        Stream.concat(instance.warnings().stream(), more.stream()).distinct().toList();
    ValidInstance warned =
        new ValidInstance(instance.files(), instance.encoding(), instance.hint(), all);
    return new ValidRequest(
        model, choice, variant, parameters, options, changes, metadata, hint, warned);
  }

  /**
   * The job for a solver process. Large files are copied below {@code folder}, which the caller
   * removes.
   */
  public JobSpec spec(int defaultThreads, int defaultMemoryMb, Path folder) {
    // The instance has no stored hash yet, and this one matches no other.
    return new JobSpec(
        model.name(),
        variant,
        parameters,
        changes,
        SolveOptions.of(options, defaultThreads, defaultMemoryMb),
        UUID.randomUUID().toString(),
        InputFile.piped(instance.files(), folder),
        instance.encoding(),
        model.source(),
        null);
  }
}
