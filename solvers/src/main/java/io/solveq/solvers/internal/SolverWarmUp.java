package io.solveq.solvers.internal;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.solvers.internal.choice.Backends;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Work for an idle solver process, so that its first job does not wait for classes to load. Unlike
 * a worker's rehearsal it needs no Postgres, and so also serves a process that replaces another.
 */
final class SolverWarmUp {
  /** A bundled model that is known to be quick. No plugin's code runs unasked. */
  private static final String MODEL = "knapsack";

  private static final int ROUNDS = 3;

  private SolverWarmUp() {}

  /** Steps that load no native code. */
  static List<Runnable> building(Catalog catalog, Backends backends) {
    return steps(catalog, backends, List.of(SolveOptions.AUTO), Command.Validate::new);
  }

  static List<Runnable> solving(Catalog catalog, Backends backends) {
    List<String> solvers = new ArrayList<>();
    IntStream.range(0, ROUNDS).forEach(round -> solvers.addAll(List.of("cp-sat", "highs")));
    return steps(
        catalog,
        backends,
        solvers,
        job -> new Command.Solve(job, 10, List.of(), null, false, null, List.of()));
  }

  /** Each has an engine of its own, which no stop for a real job can reach. */
  private static List<Runnable> steps(
      Catalog catalog,
      Backends backends,
      List<String> solvers,
      Function<JobSpec, Command> command) {
    Optional<CatalogModel> model = catalog.find(MODEL);
    Consumer<String> step =
        solver -> {
          byte[] piped = Json.bytes(command.apply(example(model.orElseThrow(), solver)));
          new Engine(catalog, backends).handle(Json.read(piped, Command.class), Json::bytes);
        };
    return model.isEmpty()
        ? List.of()
        : solvers.stream().<Runnable>map(solver -> () -> step.accept(solver)).toList();
  }

  private static JobSpec example(CatalogModel model, String solver) {
    InputFile file = model.example();
    String variant = model.variants().get(0).name();
    Options options = Json.MAPPER.convertValue(Map.of("solver", solver), Options.class);

    return new JobSpec(
        model.name(),
        variant,
        model.parameters(variant, Json.MAPPER.createObjectNode()),
        List.of(),
        SolveOptions.of(options, 1, 0),
        "",
        List.of(new JobSpec.PipedFile(file.name(), file.read(InputStream::readAllBytes), null)),
        null,
        null,
        null);
  }
}
