package io.solveq.language;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.Stage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A linear program as its numbers by name, such as {@code "lower x[a]"} or {@code "cost: x[a]"}, so
 * that order does not count. Names lose their quotes, which glpsol sets by other rules.
 */
final class Matrix {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private final Map<String, Double> numbers = new HashMap<>();

  static Matrix of(Program program) {
    Matrix matrix = new Matrix();
    Columns columns = program.columns();
    String[] names =
        IntStream.range(0, columns.size())
            .mapToObj(column -> plain(columns.label(column).name()))
            .toArray(String[]::new);
    for (int column = 0; column < names.length; column++) {
      matrix.bounds(names[column], columns.lower(column), columns.upper(column));
      matrix.put("integer " + names[column], columns.kind(column).isInteger() ? 1 : 0);
    }
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      String name = plain(rows.label(row).name());
      matrix.bounds(name, rows.lower(row), rows.upper(row));
      matrix.terms(name, rows.body(row), names);
    }
    for (NamedObjective goal : program.objectives().values()) {
      matrix.bounds(plain(goal.name()), -FREE, FREE);
      matrix.terms(plain(goal.name()), (Linear) goal.formula(), names);
    }
    for (Stage stage : program.stages()) {
      matrix.put(
          "sense " + plain(stage.objective().name()),
          stage.objective().sense() == Direction.MINIMIZE ? 1 : -1);
      matrix.put("constant", ((Linear) stage.objective().formula()).constant());
    }
    return matrix;
  }

  /** From what {@code glpsol --wglp} writes, which leaves out the commonest bounds. */
  static Matrix ofGlpkFile(List<String> text) {
    List<String[]> lines =
        text.stream().map(line -> line.split(" ", line.startsWith("n ") ? 4 : 0)).toList();
    boolean mixed = lines.get(0)[1].equals("mip");
    Map<String, String> names = new HashMap<>();
    Matrix matrix = new Matrix();
    for (String[] line : lines) {
      if (line[0].equals("n") && line[1].matches("[ij]")) {
        String name = plain(line[3]);
        names.put(line[1] + line[2], name);
        matrix.bounds(name, 0, line[1].equals("i") ? 0 : mixed ? 1 : FREE);
        matrix.put("integer " + name, mixed && line[1].equals("j") ? 1 : 0);
      } else if (line[0].equals("n") && line[1].equals("z")) {
        matrix.put(
            "sense " + plain(String.join(" ", Arrays.copyOfRange(line, 2, line.length))),
            lines.get(0)[2].equals("min") ? 1 : -1);
      }
    }
    for (String[] line : lines) {
      if (line[0].matches("[ij]")) {
        boolean hasKind = mixed && line[0].equals("j");
        String name = names.get(line[0] + line[1]);
        matrix.put("integer " + name, hasKind && !line[2].equals("c") ? 1 : 0);
        matrix.glpkBounds(name, Arrays.copyOfRange(line, hasKind ? 3 : 2, line.length));
      } else if (line[0].equals("a") && !line[1].equals("0")) {
        matrix.put(
            names.get("i" + line[1]) + ": " + names.get("j" + line[2]),
            Double.parseDouble(line[3]));
      } else if (line[0].equals("a") && line[2].equals("0")) {
        matrix.put("constant", Double.parseDouble(line[3]));
      }
    }
    return matrix;
  }

  /** The first few. GLPK writes 15 digits, and sums in another order. */
  List<String> differencesFrom(Matrix theirs) {
    return Stream.concat(numbers.keySet().stream(), theirs.numbers.keySet().stream())
        .distinct()
        .filter(key -> !isSame(numbers.get(key), theirs.numbers.get(key)))
        .limit(5)
        .map(
            key ->
                "%s is %s here and %s there"
                    .formatted(key, numbers.get(key), theirs.numbers.get(key)))
        .toList();
  }

  private static boolean isSame(Double one, Double other) {
    return one != null
        && other != null
        && (one.equals(other)
            || Math.abs(one - other)
                <= 1e-12 * Math.max(1, Math.min(Math.abs(one), Math.abs(other))));
  }

  private void glpkBounds(String name, String[] words) {
    double first = words.length > 1 ? Double.parseDouble(words[1]) : 0;
    double last = words.length > 1 ? Double.parseDouble(words[words.length - 1]) : 0;
    bounds(name, words[0].matches("[fu]") ? -FREE : first, words[0].matches("[fl]") ? FREE : last);
  }

  private void bounds(String name, double lower, double upper) {
    numbers.put("lower " + name, lower + 0.0);
    numbers.put("upper " + name, upper + 0.0);
  }

  private void terms(String row, Linear body, String[] names) {
    for (int term = 0; term < body.size(); term++) {
      put(row + ": " + names[body.columns()[term]], body.coefficients()[term]);
    }
  }

  private void put(String key, double value) {
    numbers.compute(key, (same, old) -> value == 0 ? null : value);
  }

  private static String plain(String name) {
    return name.replace("'", "").replace("\"", "");
  }
}
