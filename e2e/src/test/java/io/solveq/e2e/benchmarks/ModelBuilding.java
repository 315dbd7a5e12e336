package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.internal.Json;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.models.transport.Network;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.highs.HighsBackend;
import io.solveq.solvers.internal.highs.HighsModel;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The bundled {@code transport} model with half a million lanes, from data that is in memory. */
final class ModelBuilding {
  private static final int SOURCES = 578;

  private ModelBuilding() {}

  static void measure(ResultTable results) throws Exception {
    CatalogModel model = Catalog.bundled().find("transport").orElseThrow();
    InputFile file = model.generate(1, SOURCES);
    LoadedInstance instance = model.read(List.of(file));
    Network network = Json.MAPPER.treeToValue(Documents.read(file), Network.class);
    int nonzeros = 2 * network.lanes().size();
    assertThat(nonzeros).isGreaterThan(1_000_000);
    Supplier<BuiltModel> build =
        () ->
            instance.build(
                model.variants().get(0).name(), Json.MAPPER.createObjectNode(), line -> {});

    Measurements.Measurement ours = () -> throughTheKit(build, nonzeros);
    Measurements.Measurement peer = () -> throughMpSolver(network);
    Measurements.Pairs.of(3, ours, peer);
    results.ratio(
        "Building a million nonzeros, and handing them to HiGHS",
        "`MPSolver`'s builder",
        Measurements.Pairs.of(7, ours, peer),
        "s",
        Target.atMost(1));

    long before = liveHeap();
    BuiltModel built = build.get();
    results.figure(
        "Heap that a built model holds",
        (double) (liveHeap() - before) / nonzeros,
        "bytes a nonzero",
        Target.atMost(100));
    Reference.reachabilityFence(built);
    Reference.reachabilityFence(network);
    Reference.reachabilityFence(instance);
  }

  private static double throughTheKit(Supplier<BuiltModel> build, int nonzeros) {
    System.gc();
    long start = System.nanoTime();
    Program program = build.get().program();
    NamedObjective objective = program.stages().get(0).objective();
    new HighsBackend(DirectSolvers.LIBRARIES).prepare(program, objective);
    try (HighsModel highs = new HighsModel(DirectSolvers.HIGHS)) {
      highs.set("output_flag", false);
      highs.pass(program, objective, null);
      double seconds = Measurements.secondsSince(start);
      assertThat(DirectSolvers.HIGHS.getNumNz(highs.handle)).isEqualTo(nonzeros);
      return seconds;
    }
  }

  /** With no names, and without the copy to the solver that its {@code solve} would make. */
  private static double throughMpSolver(Network network) {
    System.gc();
    long start = System.nanoTime();
    MPSolver solver = MPSolver.createSolver("GLOP");
    double free = MPSolver.infinity();
    Map<String, MPConstraint> supply = new HashMap<>();
    Map<String, MPConstraint> demand = new HashMap<>();
    network.sources().forEach(s -> supply.put(s.name(), solver.makeConstraint(-free, s.supply())));
    network.sinks().forEach(s -> demand.put(s.name(), solver.makeConstraint(s.demand(), free)));
    MPObjective cost = solver.objective();
    for (Network.Lane lane : network.lanes()) {
      MPVariable ship = solver.makeNumVar(0, free, "");
      supply.get(lane.from()).setCoefficient(ship, 1);
      demand.get(lane.to()).setCoefficient(ship, 1);
      cost.setCoefficient(ship, lane.cost());
    }
    double seconds = Measurements.secondsSince(start);
    solver.delete();
    return seconds;
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
