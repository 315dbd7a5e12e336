package io.solveq.modeling.internal.rendering;

import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lays a table out in columns, with numbers to the right. */
public final class TableText {
  private TableText() {}

  public static String of(List<String> header, List<List<@Nullable Object>> rows) {
    int[] widths = header.stream().mapToInt(String::length).toArray();
    boolean[] numeric = new boolean[widths.length];
    for (List<@Nullable Object> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], cell(row.get(i)).length());
        numeric[i] |= row.get(i) instanceof Number;
      }
    }
    StringBuilder text = new StringBuilder(line(header, widths, numeric));
    rows.forEach(row -> text.append(line(row, widths, numeric)));
    return text.toString();
  }

  private static String line(List<? extends @Nullable Object> row, int[] widths, boolean[] right) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < widths.length; i++) {
      String cell = cell(row.get(i));
      String padding = " ".repeat(widths[i] - cell.length());
      line.add(right[i] ? padding + cell : cell + padding);
    }
    return line.toString().stripTrailing() + "\n";
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number
        ? ProgramText.number(number)
        : Objects.toString(value, "");
  }
}
