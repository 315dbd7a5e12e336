package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an .xlsx workbook, with formulas as their stored values. */
final class WorkbookGrids {
  private static final String NOT_COMPUTED =
      "a formula with no stored value (open and save the workbook to compute it)";
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dyhs]|mm");

  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
  private static final Pattern SHOWN_UNIT =
      Pattern.compile("\"\\h*\\p{L}[^\"]{0,20}\"|(?<!\\[)\\p{Sc}|(\\\\\\p{L}){1,9}");

  /** Over a range of one column, or as the totals of a formatted table are written. */
  private static final Pattern SUM =
      Pattern.compile(
          "(?:SUM\\(|AVERAGE\\(|SUBTOTAL\\(\\d+,)\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+\\)"
              + "|SUBTOTAL\\(\\d+,[^\\[!]*\\[[^\\[@]*]\\)");

  private final boolean asFirstRelease;
  private final WorkbookParts parts;
  private final TableFaults faults;
  private final Map<String, String> unitsByFormat = new HashMap<>();

  private WorkbookGrids(boolean asFirstRelease, WorkbookParts parts, TableFaults faults) {
    this.asFirstRelease = asFirstRelease;
    this.parts = parts;
    this.faults = faults;
  }

  static List<Grid> read(InputFile file, CellBudget budget, TableFaults faults) {
    List<Grid> grids = new ArrayList<>();
    try (InputStream in = file.source().open();
        ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, true));
        ZipFile zip = file.openAsZip()) {
      WorkbookGrids reader =
          new WorkbookGrids(file.isReadAsFirstRelease(), new WorkbookParts(zip), faults);
      for (Sheet sheet : book.getSheets().toList()) {
        Grid grid = new Grid(file.name(), sheet.getName(), (char) 0);
        reader.fill(grid, sheet, budget);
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

  private void fill(Grid grid, Sheet sheet, CellBudget budget) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(row -> budget.add(grid, cells(grid, row), 0));
    }
    if (!asFirstRelease) {
      parts.mark(sheet, grid);
      if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
        grid.marks.hideSheet();
      }
    }
  }

  private List<Cell> cells(Grid grid, Row row) {
    List<Cell> cells = new ArrayList<>();
    for (org.dhatim.fastexcel.reader.Cell stored : row) {
      if (stored != null) {
        Cell cell = convert(grid, row.getRowNum(), stored);
        cells.add(asFirstRelease ? cell : asShown(cell, stored));
      }
    }
    cells.removeIf(Cell::isBlank);
    return cells;
  }

  private Cell convert(Grid grid, int row, org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    Cell.Kind kind = Cell.Kind.TEXT;
    String text = Words.clean(Objects.toString(value, ""));
    boolean formula = cell.getFormula() != null;
    if (cell.getType() == CellType.ERROR || (formula && text.matches("#[A-Z0/]+[!?]?"))) {
      kind = Cell.Kind.BROKEN;
      text = "the error " + Objects.toString(cell.getRawValue(), "");
    } else if (formula && value == null) {
      kind = Cell.Kind.BROKEN;
      text = NOT_COMPUTED;
    } else if (value instanceof BigDecimal number) {
      kind = isDate(cell) && number.abs().doubleValue() < 3e6 ? Cell.Kind.DATE : Cell.Kind.NUMBER;
      text =
          kind == Cell.Kind.DATE
              ? date(number.doubleValue(), parts.countsFrom1904)
              : digits(number);
    }
    return new Cell(grid, row, cell.getColumnIndex(), kind, text);
  }

  /** Notes what a number's formula and format say, and breaks one that is not what they show. */
  private Cell asShown(Cell cell, org.dhatim.fastexcel.reader.Cell stored) {
    if (!(stored.getValue() instanceof BigDecimal number) || cell.kind() == Cell.Kind.BROKEN) {
      return cell;
    }
    String formula = stored.getFormula();
    if (formula != null && parts.awaitsCalculation) {
      if (number.signum() == 0) {
        return cell.broken(NOT_COMPUTED);
      }
      faults.warnOnce(
          cell.grid(),
          "formulas",
          "the values of its formulas may be out of date. Open and save the workbook to compute them.");
    }
    if (formula != null && sumsUp(formula, cell)) {
      cell.grid().marks.total(cell, formula.startsWith("AVERAGE"));
    }
    String format = requireNonNullElse(stored.getDataFormatString(), "");
    if (ELAPSED.matcher(format).find()
        && (cell.kind() != Cell.Kind.DATE || number.intValue() > 0)) {
      return cell.broken(
          "a duration, which a workbook keeps in days (type it as a plain number, in the unit of the other times)");
    }
    String unit = unitsByFormat.computeIfAbsent(format, WorkbookGrids::unitOf);
    if (cell.kind() == Cell.Kind.NUMBER && !unit.isEmpty()) {
      cell.grid().marks.unit(unit, cell);
    }
    return cell;
  }

  private static boolean sumsUp(String formula, Cell cell) {
    Matcher sum = SUM.matcher(formula);
    return sum.matches()
        && (sum.group(1) == null
            || sum.group(1).equals(CellAddress.convertNumToColString(cell.column())));
  }

  /** The "kg" of {@code 0 "kg"} or {@code 0\ \k\g}, or a currency's sign. */
  private static String unitOf(String format) {
    Matcher unit = SHOWN_UNIT.matcher(format);
    return unit.find() ? unit.group().replaceAll("[\"\\\\]", "").strip() : "";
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
