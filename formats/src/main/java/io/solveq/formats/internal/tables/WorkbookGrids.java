package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads the sheets of an .xlsx workbook, with formulas as their stored values. */
final class WorkbookGrids {
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dyhs]|mm");

  private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"']1[\"']");

  private WorkbookGrids() {}

  static List<Grid> read(InputFile file, CellBudget budget) {
    List<Grid> grids = new ArrayList<>();
    try (InputStream in = file.source().open();
        ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, true))) {
      boolean from1904 = book.isDate1904() || countsFrom1904(file);
      for (Sheet sheet : book.getSheets().toList()) {
        Grid grid = new Grid(file.name(), sheet.getName(), (char) 0);
        try (Stream<Row> rows = sheet.openStream()) {
          rows.forEach(row -> budget.add(grid, cells(grid, row, from1904), 0));
        }
        grids.add(grid);
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Refusals.unparseable(
          file.name(), "this is not a readable workbook (" + e + "). Save it again as .xlsx.");
    }
    return grids;
  }

  /** The library knows this flag only as "true", and Excel writes "1". */
  private static boolean countsFrom1904(InputFile file) throws IOException {
    byte[] settings = file.headOfMember("xl/workbook.xml", 1 << 16);
    return FROM_1904.matcher(new String(settings, StandardCharsets.UTF_8)).find();
  }

  private static List<Cell> cells(Grid grid, Row row, boolean from1904) {
    return row.stream()
        .filter(Objects::nonNull)
        .map(cell -> convert(grid, row.getRowNum(), cell, from1904))
        .filter(cell -> !cell.isBlank())
        .toList();
  }

  private static Cell convert(
      Grid grid, int row, org.dhatim.fastexcel.reader.Cell cell, boolean from1904) {
    Object value = cell.getValue();
    Cell.Kind kind = Cell.Kind.TEXT;
    String text = Words.clean(Objects.toString(value, ""));
    boolean formula = cell.getFormula() != null;
    if (cell.getType() == CellType.ERROR || (formula && text.matches("#[A-Z0/]+[!?]?"))) {
      kind = Cell.Kind.BROKEN;
      text = "the error " + Objects.toString(cell.getRawValue(), "");
    } else if (formula && value == null) {
      kind = Cell.Kind.BROKEN;
      text = "a formula with no stored value (open and save the workbook to compute it)";
    } else if (value instanceof BigDecimal number) {
      kind = isDate(cell) && number.abs().doubleValue() < 3e6 ? Cell.Kind.DATE : Cell.Kind.NUMBER;
      text = kind == Cell.Kind.DATE ? date(number.doubleValue(), from1904) : digits(number);
    }
    return new Cell(grid, row, cell.getColumnIndex(), kind, text);
  }

  private static String digits(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    return Math.abs(plain.scale()) <= 30 ? plain.toPlainString() : plain.toString();
  }

  private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
    int builtIn = requireNonNullElse(cell.getDataFormatId(), 0);
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    return (builtIn >= 14 && builtIn <= 22)
        || (builtIn >= 45 && builtIn <= 47)
        || DATE_CODES.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find();
  }

  private static String date(double days, boolean from1904) {
    LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    if (days >= 0 && days < 1) {
      return moment.toLocalTime().toString();
    }
    return days == Math.rint(days) ? moment.toLocalDate().toString() : moment.toString();
  }
}
