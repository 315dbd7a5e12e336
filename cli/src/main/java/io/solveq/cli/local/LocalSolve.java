package io.solveq.cli.local;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.stack.Installation;
import io.solveq.cli.stack.Machine;
import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.intake.internal.ValidRequest;
import io.solveq.modeling.internal.catalog.Catalog;
import io.solveq.solvers.internal.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request on an engine in this process. */
final class LocalSolve {
  private final Engine engine;
  private final ValidRequest request;
  private final JobSpec spec;

  LocalSolve(Catalog catalog, ValidRequest request, Path scratch) {
    if (request.options().memoryLimitMb() != null) {
      throw Refusal.badInput(
          "only a worker can hold memory_limit_mb; leave it out, or use `solveq submit`");
    }
    this.engine = new Engine(catalog, Installation.nativeCache(scratch));
    this.request = request;
    this.spec =
        request.spec(Runtime.getRuntime().availableProcessors(), Machine.megabytes(), scratch);
  }

  SolveOptions options() {
    return spec.options();
  }

  /** Refuses a solver or a change that does not fit the formulation, as a service would. */
  void vet() {
    if (request.needsVetting()) {
      ask(new Command.Vet(spec));
    }
  }

  /** From here on, {@link #stop} ends the solve. The result blocks until it has ended. */
  Supplier<Report.Finished> begin(Consumer<Report> reports) {
    CompletableFuture<Report.Finished> end = new CompletableFuture<>();
    Command solve =
        new Command.Solve(
            spec, spec.options().timeLimit(), List.of(), request.hint(), true, null, List.of());
    Runnable work =
        engine.accept(
            solve,
            report -> {
              reports.accept(report);
              if (report instanceof Report.Finished finished) {
                end.complete(finished);
              }
            },
            () -> {});
    return () -> {
      work.run();
      return end.join();
    };
  }

  void stop() {
    engine.handle(new Command.Stop(Termination.CANCELED), report -> {});
  }

  void render(Answer answer, String format, @Nullable String table, Path file) {
    ask(new Command.Render(spec, answer.values(), format, table, file.toString()));
  }

  private void ask(Command question) {
    AtomicReference<@Nullable Report> last = new AtomicReference<>();
    engine.handle(question, last::set);
    if (last.get() instanceof Report.Refusal refusal) {
      int status = refusal.faults().isEmpty() ? Exit.FAILED : Exit.BAD_INPUT;
      throw Refusal.of(status, refusal.detail(), refusal.faults());
    }
  }
}
