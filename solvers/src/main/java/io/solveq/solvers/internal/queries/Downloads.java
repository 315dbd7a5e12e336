package io.solveq.solvers.internal.queries;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.pipe.Command;
import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.sol.SolFiles;
import io.solveq.formats.internal.tables.Sheets;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.program.internal.NamedObjective;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a formulation or a solution to a file, and returns its path. */
final class Downloads {
  private Downloads() {}

  static String export(BuiltJob job, Command.Export export) throws IOException {
    var writer = Formats.writers().get(export.format());
    if (writer == null) {
      throw unknownFormat(export.format(), String.join(" or ", Formats.writers().keySet()));
    }
    return write(export.path(), out -> writer.accept(job.program(), out));
  }

  static String render(BuiltJob job, Command.Render render) throws IOException {
    double[] values = ValuesByName.place(render.values(), job.program(), 0).values();
    NamedObjective last = job.stages().get(job.stages().size() - 1).objective();
    return write(
        render.path(),
        switch (render.format()) {
          case "csv" ->
              out -> Sheets.writeCsv(table(job.model().tables(values), render.table()), out);
          case "xlsx" -> out -> Sheets.writeXlsx(job.model().tables(values), out);
          case "sol" ->
              out ->
                  SolFiles.write(job.program(), values, last.measure().applyAsDouble(values), out);
          case "views" ->
              out -> out.write(Json.bytes(job.model().views(values).toArray(View[]::new)));
          case "tables" -> out -> out.write(Json.bytes(job.model().tables(values)));
          default -> throw unknownFormat(render.format(), "csv, xlsx, sol, views or tables");
        });
  }

  private static Table table(List<Table> tables, @Nullable String name) {
    String names = tables.stream().map(Table::name).collect(Collectors.joining(", "));
    return tables.stream()
        .filter(table -> name == null || table.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInput.invalid(
                    "/table",
                    tables.isEmpty()
                        ? "this model's solution has no tables. Use the format sol"
                        : "there is no table named \"" + name + "\". The solution has: " + names));
  }

  private static BadInput unknownFormat(String format, String known) {
    return BadInput.invalid("/format", "must be " + known + ", but is \"" + format + "\"");
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static String write(String path, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(path)))) {
      content.writeTo(out);
    }
    return path;
  }
}
