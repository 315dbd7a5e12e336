package io.solveq.e2e.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.jobs.Knapsacks;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A knapsack with several capacities, which keeps a solver busy for as long as it is allowed. */
record PackingProblem(long[] values, long[][] weights, long[] capacities) {
  static PackingProblem random(long seed, int items, int rows) {
    Random random = new Random(seed);
    long[][] weights = new long[rows][];
    Arrays.setAll(weights, row -> random.longs(items, 1, 1000).toArray());
    long[] values = new long[items];
    Arrays.setAll(
        values,
        item -> Stream.of(weights).mapToLong(row -> row[item]).sum() / rows + random.nextInt(500));
    return new PackingProblem(
        values,
        weights,
        Stream.of(weights).mapToLong(row -> Arrays.stream(row).sum() / 4).toArray());
  }

  static PackingProblem of(Knapsacks knapsack) {
    return new PackingProblem(
        IntStream.of(knapsack.values()).asLongStream().toArray(),
        new long[][] {IntStream.of(knapsack.weights()).asLongStream().toArray()},
        new long[] {knapsack.capacity()});
  }

  /** In the CPLEX LP format. */
  String text() {
    StringBuilder text =
        new StringBuilder("Maximize\n value:").append(sum(values)).append("\nSubject To\n");
    for (int row = 0; row < capacities.length; row++) {
      text.append(" r" + row + ":" + sum(weights[row]) + " <= " + capacities[row] + "\n");
    }
    text.append("Binary\n");
    IntStream.range(0, values.length).forEach(item -> text.append(" x" + item + "\n"));
    return text.append("End\n").toString();
  }

  ObjectNode request(String solver, Map<String, ?> parameters) {
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", "mip").put("instance", text());
    request
        .putObject("options")
        .put("solver", solver)
        .put("threads", 1)
        .put("relative_gap", 0)
        .putPOJO("solver_parameters", parameters);
    return request;
  }

  private static String sum(long[] coefficients) {
    return IntStream.range(0, coefficients.length)
        .mapToObj(item -> (item % 10 == 9 ? "\n" : "") + " + " + coefficients[item] + " x" + item)
        .collect(Collectors.joining());
  }
}
