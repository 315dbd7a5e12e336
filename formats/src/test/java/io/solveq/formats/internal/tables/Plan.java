package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.modeling.Alias;
import io.solveq.modeling.OneOrMany;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An instance with each shape that tables can hold. */
public record Plan(
    @Nullable Instant start,
    @Nullable Boolean strict,
    @Nullable List<Item> items,
    @Nullable Map<String, Map<String, Double>> costs,
    @Nullable List<Integer> weights,
    @Nullable List<Double> values,
    @Nullable List<List<Integer>> pairs,
    @Nullable List<List<Step>> jobs,
    @Nullable Map<String, Shift> shifts) {
  public static final JsonNode SCHEMA = RecordBinder.schema(Plan.class);

  public record Item(
      String name,
      @Alias("price") double unitCost,
      @OneOrMany @Nullable List<Integer> sizes,
      @Nullable Map<String, Double> scores,
      @Nullable List<List<Double>> curve) {}

  public record Step(String machine, int duration) {}

  public record Shift(int hours, @Nullable List<String> people) {}

  /** Reads CSV files, each of which begins with a line of an at sign and its name. */
  public static TableInstance read(String files) {
    List<InputFile> split = new ArrayList<>();
    for (String part : files.split("(?m)^@")) {
      int end = part.indexOf('\n');
      if (end > 0) {
        split.add(SampleFiles.file(part.substring(0, end), part.substring(end + 1)));
      }
    }
    return read(split);
  }

  public static TableInstance read(List<InputFile> files) {
    return Tables.read(SCHEMA, new OpenedFiles(files, List.of()).list(), table -> Map.of());
  }
}
