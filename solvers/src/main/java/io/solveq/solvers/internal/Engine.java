package io.solveq.solvers.internal;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.job.JobBuilder;
import io.solveq.solvers.internal.queries.Queries;
import io.solveq.solvers.internal.solve.JobSolve;
import java.nio.file.Path;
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
  private final JobBuilder builder;
  private final Queries queries;
  private final AtomicReference<@Nullable JobSolve> lastSolve = new AtomicReference<>();

  /** Native libraries are unpacked into {@code nativeCache}, and loaded, at the first solve. */
  public Engine(Catalog catalog, Path nativeCache) {
    this(catalog, Backends.all(nativeCache));
  }

  public Engine(Catalog catalog, Backends backends) {
    this.catalog = catalog;
    this.backends = backends;
    this.builder = new JobBuilder(catalog);
    this.queries = new Queries(builder, backends);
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
      String version = catalog.find(solve.job().model()).map(CatalogModel::version).orElse("");
      return () -> {
        accepted.run(builder, version);
        lastSolve.compareAndSet(accepted, null);
      };
    } else if (command instanceof Command.Query query) {
      return () -> {
        reports.accept(queries.answer(query));
        flush.run();
      };
    }
    JobSolve solve = lastSolve.get();
    if (solve != null) {
      solve.steer(command);
    }
    return () -> {};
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
