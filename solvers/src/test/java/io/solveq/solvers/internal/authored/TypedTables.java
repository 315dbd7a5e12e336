package io.solveq.solvers.internal.authored;

import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.tables.TableInstance;
import io.solveq.formats.internal.tables.Tables;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** CSV files in one line, {@code name: row/row & name: row/row}, where % stands for a slash. */
final class TypedTables {
  private static final Catalog CATALOG = Catalog.bundled();

  private TypedTables() {}

  static InputFile file(String name, String rows) {
    return InputFile.of(
        name, rows.replace('/', '\n').replace('%', '/').getBytes(StandardCharsets.UTF_8));
  }

  static List<InputFile> files(String tables) {
    return Stream.of(tables.split(" & "))
        .map(table -> table.split(": "))
        .map(table -> file(table[0] + ".csv", table[1]))
        .toList();
  }

  static List<InputFile> ofFirstRelease(List<InputFile> files) {
    return files.stream().map(f -> f.withEncoding(InstanceFiles.FIRST_RELEASE_ENCODING)).toList();
  }

  static TableInstance read(String model, List<InputFile> files) {
    return Tables.read(CATALOG.find(model).orElseThrow().schema(), files, table -> Map.of());
  }
}
