package io.solveq.modeling;

import io.solveq.modeling.internal.spi.KitRuntime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows under a header. A cell is a string, a number, a boolean or null. */
public record Table(String name, List<String> header, List<List<@Nullable Object>> rows) {
  /** One row for each record, and one column for each of its fields. */
  public static Table of(String name, List<? extends Record> records) {
    return KitRuntime.get().table(name, records);
  }

  /** The text in column {@code wanted} of the rows whose {@code column} is {@code value}. */
  public List<String> lookUp(String wanted, String column, String value) {
    int from = header.indexOf(wanted);
    int by = header.indexOf(column);
    return rows.stream()
        .filter(row -> Math.min(from, by) >= 0 && Math.max(from, by) < row.size())
        .filter(row -> value.equalsIgnoreCase(String.valueOf(row.get(by)).strip()))
        .map(row -> Objects.toString(row.get(from), "").strip())
        .toList();
  }

  /** The table in aligned columns, for a terminal. */
  public String text() {
    return KitRuntime.get().text(this);
  }
}
