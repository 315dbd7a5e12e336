package io.solveq.solvers.internal;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.plugins.LoadedVersions;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.job.JobBuilder;
import io.solveq.solvers.internal.queries.Queries;
import io.solveq.solvers.internal.solve.JobSolve;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns commands into reports, one command at a time, in whichever process it lives in. */
public final class Engine {
  private final Catalog catalog;
  private final Backends backends;
  private final LoadedVersions versions = new LoadedVersions(OpenedFiles.TEMPORARY);
  private final JobBuilder builder;
  private final Queries queries;
  private final AtomicReference<@Nullable JobSolve> lastSolve = new AtomicReference<>();
  private volatile @Nullable Thread answering;

  /** Native libraries are unpacked into {@code nativeCache}, and loaded, at the first solve. */
  public Engine(Catalog catalog, Path nativeCache) {
    this(catalog, Backends.all(nativeCache));
  }

  public Engine(Catalog catalog, Backends backends) {
    this.catalog = catalog;
    this.backends = backends;
    this.builder = new JobBuilder(catalog, versions);
    this.queries = new Queries(builder, versions, backends);
  }

  /**
   * Blocks until the command's last report. Reports come one at a time, though not all on this
   * thread. Only one that steers a solve, such as a stop, may be handled while another is.
   */
  public void handle(Command command, Consumer<Report> reports) {
    accept(command, reports, () -> {}).run();
  }

  /**
   * Returns the work that is left to do. A stop takes effect here, and a solve can be stopped from
   * here on, so that commands that are accepted in order cannot overtake each other. Reports may
   * wait in a buffer until {@code flush} is run.
   */
  public Runnable accept(Command command, Consumer<Report> reports, Runnable flush) {
    if (command instanceof Command.Solve solve) {
      JobSolve accepted = new JobSolve(solve, backends, reports, flush);
      lastSolve.set(accepted);
      return () -> {
        accepted.run(builder);
        lastSolve.compareAndSet(accepted, null);
      };
    } else if (command instanceof Command.Question question) {
      return () -> {
        answering = Thread.currentThread();
        reports.accept(queries.answer(question));
        flush.run();
      };
    } else if (command instanceof Command.Locate) {
      Thread thread = answering;
      reports.accept(
          new Report.Whereabouts(thread == null ? "" : ModelFailure.place(thread.getStackTrace())));
      flush.run();
    }
    JobSolve solve = lastSolve.get();
    if (solve != null) {
      solve.steer(command);
    }
    return () -> {};
  }

  /** To be called between commands, on the thread that handles them. */
  void unloadVersionsUnusedFor(Duration time) {
    versions.unloadUnusedSince(Instant.now().minus(time));
  }

  Report.Ready ready() {
    Map<String, String> versions = new TreeMap<>();
    Map<String, List<String>> variants = new TreeMap<>();
    for (CatalogModel model : catalog.models()) {
      versions.put(model.name(), model.version());
      variants.put(model.name(), model.variants().stream().map(ModelInfo.Variant::name).toList());
    }
    return new Report.Ready(versions, variants);
  }
}
