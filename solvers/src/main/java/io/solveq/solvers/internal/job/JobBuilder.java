package io.solveq.solvers.internal.job;

import static java.util.Objects.requireNonNull;

import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.catalog.internal.plugins.LoadedVersions;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.program.internal.ProgramFingerprint;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.solvers.internal.changes.Changes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a job's instance and runs its model's code. For one thread. */
public final class JobBuilder {
  private final Catalog catalog;
  private final LoadedVersions versions;
  private @Nullable BuiltJob last;
  private @Nullable String lastFingerprint;

  public JobBuilder(Catalog catalog, LoadedVersions versions) {
    this.catalog = catalog;
    this.versions = versions;
  }

  public CatalogModel model(JobSpec spec) {
    ModelSource source = spec.source();
    return source != null
        ? versions.get(source)
        : catalog
            .find(spec.model())
            .orElseThrow(
                () -> BadInput.invalid("/model", "there is no model named " + spec.model()));
  }

  /**
   * Builds afresh, and keeps nothing. A model's preview, if it has one and the job has no changes
   * and names no solver, goes to {@code first} before the rest is built.
   */
  public BuiltJob build(JobSpec spec, Consumer<String> log, @Nullable Consumer<BuiltJob> first) {
    forget();
    LoadedInstance instance = model(spec).read(opened(spec.files(), spec.encoding(), Limits.NONE));
    instance.warnings().forEach(warning -> log.accept("Warning: " + warning));
    if (first != null
        && spec.changes().isEmpty()
        && spec.options().solver().equals(SolveOptions.AUTO)) {
      instance
          .preview()
          .get()
          .ifPresent(
              part ->
                  first.accept(
                      changed(
                          spec,
                          part.build(spec.variant(), spec.parameters(), line -> {}),
                          List.of())));
    }
    return changed(
        spec, instance.build(spec.variant(), spec.parameters(), log), instance.warnings());
  }

  public static List<InputFile> opened(
      List<JobSpec.PipedFile> files, @Nullable String encoding, Limits limits) {
    return files.stream()
        .map(file -> InputFile.of(file).withEncoding(encoding).withLimits(limits))
        .toList();
  }

  /** For queries, which tend to come in runs on one job: keeps the last model that it built. */
  public BuiltJob reuseOrBuild(JobSpec spec) {
    if (last == null || !sameModel(last.spec(), spec)) {
      last = build(spec, line -> {}, null);
    } else if (last.spec().changes().equals(spec.changes())) {
      last = new BuiltJob(spec, last.model(), last.changed(), last.warnings());
    } else {
      last = changed(spec, last.model(), last.warnings());
      lastFingerprint = null;
    }
    return last;
  }

  /** Of what {@link #reuseOrBuild} last returned. */
  public String lastFingerprint() {
    if (lastFingerprint == null) {
      lastFingerprint = ProgramFingerprint.of(requireNonNull(last).program());
    }
    return lastFingerprint;
  }

  public void forget() {
    last = null;
    lastFingerprint = null;
  }

  private static BuiltJob changed(JobSpec spec, BuiltModel model, List<String> warnings) {
    Optional<NamedRule> closed = AuthorsRule.closedToSolvers(model.program());
    if (closed.isPresent()
        && (!spec.changes().isEmpty() || !spec.options().solver().equals(SolveOptions.AUTO))) {
      throw BadInput.invalid(
          spec.changes().isEmpty() ? "/options/solver" : "/changes",
          "cannot be honoured: for this instance, %s is a check in the model's own code, which only its own method can meet. Leave this out, and change the instance instead"
              .formatted(closed.get().label().name()));
    }
    return new BuiltJob(spec, model, Changes.apply(model.program(), spec.changes()), warnings);
  }

  private static boolean sameModel(JobSpec one, JobSpec other) {
    return !one.instanceHash().isEmpty()
        && one.instanceHash().equals(other.instanceHash())
        && Objects.equals(one.encoding(), other.encoding())
        && one.model().equals(other.model())
        && Objects.equals(one.source(), other.source())
        && one.variant().equals(other.variant())
        && one.parameters().equals(other.parameters());
  }
}
