package io.solveq.catalog.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.program.internal.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's program, whose solution is the values of its {@code size} variables by name. */
record FileBuild(Program program, int size, UnaryOperator<double[]> settle) implements BuiltModel {
  private static final int MOST_BARS = 30;

  @Override
  public JsonNode solution(double[] values) {
    ObjectNode solution = RecordJson.object();
    ObjectNode byName = solution.putObject("values");
    for (int column = 0; column < size; column++) {
      if (isWhole(values[column])) {
        byName.put(name(column), (long) values[column]);
      } else {
        byName.put(name(column), values[column]);
      }
    }
    return solution;
  }

  @Override
  public String text(double[] values) {
    Table table = table(values, column -> values[column] != 0);
    int zeros = size - table.rows().size();
    return table.text() + (zeros == 0 ? "" : "Variables at 0, not listed: " + zeros + "\n");
  }

  @Override
  public List<Table> tables(double[] values) {
    return List.of(table(values, column -> true));
  }

  @Override
  public List<View> views(double[] values) {
    List<View.Bar> bars =
        IntStream.range(0, size)
            .filter(column -> values[column] != 0)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -Math.abs(values[column])))
            .limit(MOST_BARS)
            .map(column -> new View.Bar(name(column), values[column], null))
            .toList();
    return List.of(new View.Bars("Largest values", bars));
  }

  @Override
  public double[] complete(double[] values) {
    return settle.apply(BuiltModel.super.complete(values));
  }

  @Override
  public JsonNode specification() {
    return RecordJson.tree(FileSpecification.of(program));
  }

  private Table table(double[] values, IntPredicate listed) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int column : IntStream.range(0, size).filter(listed).toArray()) {
      double value = values[column];
      rows.add(List.of(name(column), isWhole(value) ? (Object) (long) value : (Object) value));
    }
    return new Table("values", List.of("name", "value"), rows);
  }

  private String name(int column) {
    return program.columns().label(column).name();
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= 0x1p53;
  }
}
