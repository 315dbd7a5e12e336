package io.solveq.solvers.internal.job;

import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.solvers.internal.changes.Changes;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a job's instance and runs its model's code. For one thread. */
public final class JobBuilder {
  private final Catalog catalog;
  private @Nullable BuiltJob last;

  public JobBuilder(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Builds afresh, and keeps nothing. */
  public BuiltJob build(JobSpec spec, Consumer<String> log) {
    forget();
    CatalogModel model =
        catalog
            .find(spec.model())
            .orElseThrow(
                () -> BadInput.invalid("/model", "there is no model named " + spec.model()));
    LoadedInstance instance =
        model.read(
            spec.files().stream()
                .map(
                    file ->
                        InputFile.of(file).withEncoding(spec.encoding()).withLimits(Limits.NONE))
                .toList());
    instance.warnings().forEach(warning -> log.accept("Warning: " + warning));
    return changed(
        spec, instance.build(spec.variant(), spec.parameters(), log), instance.warnings());
  }

  /** For queries, which tend to come in runs on one job: keeps the last model that it built. */
  public BuiltJob reuseOrBuild(JobSpec spec) {
    if (last == null || !sameModel(last.spec(), spec)) {
      last = build(spec, line -> {});
    } else if (last.spec().changes().equals(spec.changes())) {
      last = new BuiltJob(spec, last.model(), last.changed(), last.warnings());
    } else {
      last = changed(spec, last.model(), last.warnings());
    }
    return last;
  }

  public void forget() {
    last = null;
  }

  private static BuiltJob changed(JobSpec spec, BuiltModel model, List<String> warnings) {
    return new BuiltJob(spec, model, Changes.apply(model.program(), spec.changes()), warnings);
  }

  private static boolean sameModel(JobSpec one, JobSpec other) {
    return !one.instanceHash().isEmpty()
        && one.instanceHash().equals(other.instanceHash())
        && Objects.equals(one.encoding(), other.encoding())
        && one.model().equals(other.model())
        && one.variant().equals(other.variant())
        && one.parameters().equals(other.parameters());
  }
}
