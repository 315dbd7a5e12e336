package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a CSV file, whatever its encoding and separator. */
final class CsvGrids {
  /** In a tie the comma loses, since it may be a decimal comma. */
  private static final String SEPARATORS = "\t;,|";

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\r\n]");
  private static final int SAMPLE_ROWS = 50;

  private CsvGrids() {}

  static Grid read(InputFile file, CellBudget budget, Consumer<String> warnings)
      throws IOException {
    Encoding encoding = Encoding.detect(file, warnings);
    String opening = encoding.opening(file, 1 << 16);
    if (opening.indexOf(0) >= 0) {
      throw Refusals.unparseable(file.name(), "this is neither text nor an .xlsx workbook.");
    }
    if (opening.startsWith("```") && !file.isReadAsFirstRelease()) {
      throw Refusals.unparseable(
          file.name(), 1, 1, "\"```\" is a Markdown fence. Remove it here and below the table.");
    }
    Matcher hint = EXCEL_HINT.matcher(opening);
    boolean hinted = hint.lookingAt();
    Grid grid = new Grid(file.name(), null, hinted ? hint.group(1).charAt(0) : separator(opening));
    CsvRecord last = null;
    try (Reader text = encoding.reader(file)) {
      for (CsvRecord record : reader(grid.separator).ofCsvRecord(text)) {
        if (!hinted || last != null) {
          add(grid, record, budget);
        }
        last = record;
      }
    } catch (CsvParseException e) {
      String cause = requireNonNullElse(e.getCause(), e).getMessage();
      int line = last == null ? 1 : (int) last.getStartingLineNumber() + 1;
      throw Refusals.unparseable(
          file.name(), line, 1, "this is not CSV. Check its quotes: " + cause);
    }
    if (last != null && last.getField(last.getFieldCount() - 1).strip().lines().count() > 1) {
      CsvQuotes.requireClosed(file, (int) last.getStartingLineNumber(), last.getFieldCount());
    }
    return grid;
  }

  private static void add(Grid grid, CsvRecord record, CellBudget budget) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < record.getFieldCount(); column++) {
      String text = Words.clean(record.getField(column));
      if (!text.isEmpty()) {
        cells.add(
            new Cell(grid, (int) record.getStartingLineNumber(), column, Cell.Kind.TEXT, text));
      }
    }
    budget.add(grid, cells, record.getFieldCount());
  }

  /** The separator that gives the most rows the same number of fields, of two or more. */
  private static char separator(String opening) {
    char best = ',';
    int bestRows = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      Map<Integer, Integer> rowsByWidth = new HashMap<>();
      try {
        reader(candidate).ofCsvRecord(opening).stream()
            .limit(SAMPLE_ROWS)
            .filter(record -> record.getFieldCount() > 1)
            .forEach(record -> rowsByWidth.merge(record.getFieldCount(), 1, Integer::sum));
      } catch (CsvParseException e) {
        // Quotes that do not fit this separator end its count.
      }
      int rows = rowsByWidth.values().stream().max(Integer::compare).orElse(0);
      if (rows > bestRows) {
        best = candidate;
        bestRows = rows;
      }
    }
    return best;
  }

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != '\t');
  }
}
