package io.solveq.solvers.internal.job;

import com.carrotsearch.hppc.ObjectDoubleHashMap;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.formats.internal.sol.SolFiles;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Moves values between their names, which last, and their places in one formulation. */
public final class ValuesByName {
  private ValuesByName() {}

  /** The values by column, and the names that are no column's. */
  public record Placed(double[] values, List<String> unknown) {}

  /** Of the first {@code count} values, those that are not 0. */
  public static NamedValues nonzero(double[] values, int count, IntFunction<Label> labels) {
    int[] places = IntStream.range(0, count).filter(place -> values[place] != 0).toArray();
    return new NamedValues(
        Arrays.stream(places).mapToObj(place -> labels.apply(place).name()).toList(),
        Arrays.stream(places).mapToDouble(place -> values[place]).toArray());
  }

  /** A column also answers to the name that it has in an exported file. */
  public static Placed place(NamedValues given, Program program, double absent) {
    ObjectDoubleHashMap<String> left = index(given);
    double[] values = new double[program.columns().size()];
    for (int column = 0; column < values.length; column++) {
      int slot = left.isEmpty() ? -1 : left.indexOf(program.columns().label(column).name());
      values[column] = slot >= 0 ? left.indexRemove(slot) : absent;
    }
    if (left.isEmpty()) {
      return new Placed(values, List.of());
    }
    Map<String, Integer> exported = SolFiles.columnsByName(program);
    List<String> unknown = new ArrayList<>();
    for (String name : given.names().stream().filter(left::containsKey).toList()) {
      Integer column = exported.get(name);
      if (column == null) {
        unknown.add(name);
      } else {
        values[column] = left.get(name);
      }
    }
    return new Placed(values, unknown);
  }

  /** Gives 0 for a name that is absent. */
  public static ObjectDoubleHashMap<String> index(NamedValues given) {
    ObjectDoubleHashMap<String> byName = new ObjectDoubleHashMap<>(given.names().size());
    for (int i = 0; i < given.values().length; i++) {
      byName.put(given.names().get(i), given.values()[i]);
    }
    return byName;
  }
}
