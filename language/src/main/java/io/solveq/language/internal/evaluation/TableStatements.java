package io.solveq.language.internal.evaluation;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.tables.CsvOutput;
import io.solveq.language.internal.data.CsvRecords;
import io.solveq.language.internal.syntax.MathProgParser.DriverContext;
import io.solveq.language.internal.syntax.MathProgParser.FieldContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.MathProgParser.QuotedContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.MathProgParser.TableInContext;
import io.solveq.language.internal.syntax.MathProgParser.TableOutContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.Symbols;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles {@code table} statements. A file's name is a label among those that were sent. */
record TableStatements(Compiler compiler, List<InputFile> files, Consumer<String> warnings) {
  private Function<int[], String> fileName(DriverContext driver) {
    List<Code.Symbolic> arguments = driver.value().stream().map(compiler::symbol).toList();
    Consumer<String> requireCsv =
        name -> {
          if (!name.equals("CSV") || arguments.size() != 2) {
            throw Mistakes.in(
                driver,
                "is not a CSV file, and a model cannot reach a database. Write \"CSV\" \"name.csv\".");
          }
        };
    if (driver.value(0) instanceof QuotedContext literal) {
      requireCsv.accept(ModelFileText.unquoted(literal.getText()));
    }
    return frame -> {
      requireCsv.accept(compiler.symbols.text(arguments.get(0).of(frame)));
      return compiler.symbols.text(arguments.get(1).of(frame));
    };
  }

  Consumer<int[]> writing(TableOutContext table) {
    Function<int[], String> file = fileName(table.driver());
    try (Indexing indexing = Indexing.open(compiler, table.heading().indexing())) {
      List<String> header = table.field().stream().map(TableStatements::heading).toList();
      List<Code.Symbolic> cells =
          table.field().stream().map(field -> compiler.symbol(field.value())).toList();
      Symbols symbols = compiler.symbols;
      return frame -> {
        Consumer<String> out =
            compiler.evaluator.printout.open(file.apply(frame), false, table.heading());
        out.accept(String.join(",", header) + "\n");
        indexing.forEach(
            frame,
            () ->
                out.accept(
                    cells.stream()
                        .map(cell -> cell.of(frame))
                        .<Object>map(
                            cell ->
                                symbols.isString(cell)
                                    ? symbols.text(cell)
                                    : new BigDecimal(symbols.text(cell)))
                        .map(CsvOutput::quotedIfText)
                        .collect(Collectors.joining(",", "", "\n"))));
      };
    }
  }

  private static String heading(FieldContext field) {
    if (field.name() != null) {
      return field.name().getText();
    } else if (field.value() instanceof ReferenceContext reference) {
      return reference.member().name().getText();
    }
    throw Mistakes.in(field, "has no heading. Add one, as in x[i] * 2 ~ DOUBLE.");
  }

  Consumer<int[]> reading(TableInContext table) {
    Function<int[], String> file = fileName(table.driver());
    int arity = table.keys.size();
    DeclaredSet set = null;
    if (table.heading().indexing() != null) {
      throw Mistakes.in(
          table.heading(), "has an indexing, which only a table OUT takes. Remove it.");
    } else if (table.set != null) {
      if (!(compiler.declared(table.set) instanceof DeclaredSet named) || named.dimension() > 0) {
        throw Mistakes.in(table.set, "must be a set with no subscripts.");
      }
      SetOperations.requireSameDimension(arity, named.arity(), table.set);
      set = named;
    }
    List<DeclaredParameter> parameters =
        table.field().stream().map(field -> parameter(field, arity)).toList();
    List<String> columns =
        Stream.concat(
                table.keys.stream().map(NameContext::getText),
                table.field().stream().map(TableStatements::heading))
            .toList();
    Optional<DeclaredSet> keys = Optional.ofNullable(set);
    return frame -> {
      BiConsumer<int[], Origin> member =
          keys.map(it -> it.give(new int[0], Origin.of(table.getStart())))
              .orElse((tuple, origin) -> {});
      new CsvRecords(sent(file.apply(frame), table.driver()), compiler.symbols, warnings)
          .forEach(
              columns,
              (cells, origins) -> {
                int[] key = Arrays.copyOf(cells, arity);
                member.accept(key, origins.get(0));
                for (int i = 0; i < parameters.size(); i++) {
                  parameters.get(i).give(key, cells[arity + i], origins.get(arity + i));
                }
              });
    };
  }

  private DeclaredParameter parameter(FieldContext field, int subscripts) {
    NameContext name = Literals.name(field.value());
    if (name != null
        && compiler.declared(name) instanceof DeclaredParameter parameter
        && parameter.dimension() == subscripts) {
      return parameter;
    }
    throw Mistakes.in(
        field,
        "must name a parameter with "
            + subscripts
            + " subscripts, one for each key in the brackets.");
  }

  private InputFile sent(String label, DriverContext driver) {
    List<InputFile> exact = files.stream().filter(file -> file.name().equals(label)).toList();
    List<InputFile> found =
        exact.isEmpty()
            ? files.stream()
                .filter(file -> lastPart(file.name()).equalsIgnoreCase(lastPart(label)))
                .toList()
            : exact;
    if (found.size() != 1) {
      String others =
          files.isEmpty()
              ? ""
              : " There are: "
                  + files.stream()
                      .map(file -> Refusals.quote(file.name()))
                      .collect(Collectors.joining(", "))
                  + ".";
      throw Mistakes.in(
          driver,
          "needs one file named %s. Send it with the model.%s"
              .formatted(Refusals.quote(lastPart(label)), others));
    }
    return found.get(0);
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
