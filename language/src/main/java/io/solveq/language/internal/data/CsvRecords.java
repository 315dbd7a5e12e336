package io.solveq.language.internal.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.solveq.common.Fault;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.tables.CsvQuotes;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.language.internal.values.Symbols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A CSV file as MathProg reads one: a field is a number if it looks like one and has no quotes. */
public record CsvRecords(InputFile file, Symbols symbols, Consumer<String> warnings) {
  /** The column that a file need not have, with each record's number. */
  private static final String RECORD_NUMBER = "RECNO";

  private record Line(int number, List<String> fields, BitSet quoted) {
    boolean lastFieldSpansLines() {
      return fields.get(fields.size() - 1).chars().anyMatch(c -> c == '\n' || c == '\r');
    }
  }

  /** Gives the named columns of each record, with where each stands. */
  public void forEach(List<String> columns, BiConsumer<int[], List<Origin>> action) {
    try (CsvReader<Line> reader =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .build(new Lines(), file.text(warnings))) {
      Iterator<Line> lines =
          reader.stream()
              .filter(line -> !line.fields().stream().allMatch(String::isEmpty))
              .iterator();
      List<String> header = lines.hasNext() ? lines.next().fields() : List.of();
      int[] places = columns.stream().mapToInt(column -> place(column, header)).toArray();
      for (int record = 1; lines.hasNext(); record++) {
        Line line = lines.next();
        if (!lines.hasNext() && line.lastFieldSpansLines()) {
          CsvQuotes.requireClosed(file, line.number(), line.fields().size());
        }
        if (line.fields().size() != header.size()) {
          throw at(line, 0)
              .refuse(
                  "this row has %s fields, and the headings are %s. Put text with a comma in quotes."
                      .formatted(line.fields().size(), header.size()));
        }
        int number = record;
        action.accept(
            Arrays.stream(places).map(place -> place < 0 ? number : symbol(line, place)).toArray(),
            Arrays.stream(places).mapToObj(place -> at(line, Math.max(0, place))).toList());
      }
    } catch (CsvParseException e) {
      throw Refusals.unparseable(
          file.name(),
          "this cannot be read as CSV: " + Refusals.visible(String.valueOf(e.getMessage())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int place(String column, List<String> header) {
    int place = header.indexOf(column);
    if (place != header.lastIndexOf(column) || (place < 0 && !column.equals(RECORD_NUMBER))) {
      throw Refusals.unparseable(
          file.name(),
          1,
          1,
          "one column must have the heading %s, but the headings are %s. %s"
              .formatted(
                  column,
                  header.stream().limit(30).map(Refusals::quote).collect(Collectors.joining(", ")),
                  header.size() == 1 ? "Separate fields with commas." : "Rename a column."));
    }
    return place;
  }

  private int symbol(Line line, int place) {
    String text = line.fields().get(place);
    if (text.isEmpty()) {
      throw at(line, place).refuse("this field is empty. Give it a value, or remove its row.");
    }
    return !line.quoted().get(place) && Symbols.looksNumeric(text)
        ? symbols.of(Double.parseDouble(text))
        : symbols.of(text);
  }

  private Origin at(Line line, int place) {
    int number = line.number();
    return detail -> new Fault(null, file.name(), null, number, place + 1, detail);
  }

  private static final class Lines extends AbstractBaseCsvCallbackHandler<Line> {
    private final List<String> fields = new ArrayList<>();
    private final BitSet quoted = new BitSet();

    @Override
    protected void handleBegin(long startingLineNumber) {
      fields.clear();
      quoted.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
      String text = new String(buffer, offset, length);
      fields.add(inQuotes ? text : text.strip());
      quoted.set(index, inQuotes);
    }

    @Override
    protected Line buildRecord() {
      return new Line((int) getStartingLineNumber(), List.copyOf(fields), (BitSet) quoted.clone());
    }
  }
}
