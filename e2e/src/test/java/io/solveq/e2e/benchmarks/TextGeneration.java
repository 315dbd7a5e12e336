package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.text.MathProg;
import io.solveq.common.internal.Json;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.files.OtherSolvers;
import io.solveq.formats.internal.files.InputFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From MathProg text in the page cache to a model in memory, beside {@code glpsol --check}. */
final class TextGeneration {
  private static final int REGIONS = 20;
  private static final String ENERGY =
      """
      set REGION; set TECH; set FUEL; set MODE; set SLICE; set YEAR;
      param gives {REGION, TECH, FUEL, MODE, YEAR} default 0;
      param takes {REGION, TECH, FUEL, MODE, YEAR} default 0;
      param demand {REGION, FUEL} default 0;
      param cost {TECH} default 1;
      var run {REGION, SLICE, TECH, MODE, YEAR} >= 0;
      var build {REGION, TECH, YEAR} >= 0;
      minimize total: sum {r in REGION, t in TECH, y in YEAR} cost[t] * build[r,t,y];
      s.t. balance {r in REGION, l in SLICE, f in FUEL, y in YEAR}:
        sum {t in TECH, m in MODE: gives[r,t,f,m,y] <> 0} gives[r,t,f,m,y] * run[r,l,t,m,y]
        - sum {t in TECH, m in MODE: takes[r,t,f,m,y] <> 0} takes[r,t,f,m,y] * run[r,l,t,m,y] >= demand[r,f];
      s.t. capacity {r in REGION, l in SLICE, t in TECH, y in YEAR}:
        sum {m in MODE} run[r,l,t,m,y] <= build[r,t,y];
      data;
      """;

  private TextGeneration() {}

  static void measure(ResultTable results) throws Exception {
    Path large = energy(REGIONS);
    beside(results, "`huge.mod`", OtherSolvers.GLPK_EXAMPLES.resolve("huge.mod"));
    beside(
        results,
        "an energy model of " + generate(large).program().rows().nonzeros() + " nonzeros",
        large);

    Path small = energy(REGIONS / 10);
    Measurements.Pairs pairs =
        Measurements.Pairs.of(
            5,
            () -> Measurements.seconds(() -> generate(large)),
            () -> Measurements.seconds(() -> generate(small)));
    results.ratio("Generating the energy model", "a tenth of its data", pairs, "s", Target.NONE);
    results.ratio(
        "Heap that the generated energy model holds",
        "a tenth of its data",
        megabytes(large),
        megabytes(small),
        "MB",
        Target.NONE);
  }

  private static void beside(ResultTable results, String what, Path model) throws Exception {
    generate(model);
    ProcessBuilder glpsol =
        new ProcessBuilder("glpsol", "--check", "-m", model.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    Measurements.Pairs pairs =
        Measurements.Pairs.of(
            3,
            () -> Measurements.seconds(() -> generate(model)),
            () -> Measurements.seconds(() -> assertThat(glpsol.start().waitFor()).isZero()));
    results.ratio("Generating " + what, "`glpsol --check`", pairs, "s", Target.atMost(0.333));
  }

  private static BuiltModel generate(Path model) {
    return new MathProg()
        .read(List.of(InputFile.of("model.mod", model)))
        .build("default", Json.MAPPER.createObjectNode(), line -> {});
  }

  private static double megabytes(Path model) {
    long before = liveHeap();
    BuiltModel built = generate(model);
    long held = liveHeap() - before;
    Reference.reachabilityFence(built);
    return held / 1e6;
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** In each mode, a technology gives one of 40 fuels and takes another. */
  private static Path energy(int regions) throws IOException {
    StringBuilder text = new StringBuilder(ENERGY);
    new TreeMap<>(
            Map.of("REGION", regions, "TECH", 60, "FUEL", 40, "MODE", 2, "SLICE", 12, "YEAR", 10))
        .forEach(
            (set, size) ->
                text.append(
                    "set %s := %s;\n"
                        .formatted(
                            set,
                            IntStream.range(0, size)
                                .mapToObj(i -> "" + set.charAt(0) + i)
                                .collect(Collectors.joining(" ")))));
    for (String ratio : List.of("gives", "takes")) {
      text.append("param ").append(ratio).append(" :=\n");
      for (int unit = 0; unit < regions * 120; unit++) {
        int fuel = (unit * 7 + (ratio.equals("gives") ? 0 : 11)) % 40;
        text.append("[R%s,T%s,F%s,M%s,*]".formatted(unit / 120, unit / 2 % 60, fuel, unit % 2));
        IntStream.range(0, 10).forEach(year -> text.append(" Y" + year + " 1." + year));
        text.append('\n');
      }
      text.append(";\n");
    }
    return Files.writeString(
        Benchmarks.FOLDER.resolve("energy-" + regions + ".mod"), text.append("end;\n"));
  }
}
