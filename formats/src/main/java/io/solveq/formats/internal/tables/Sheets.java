package io.solveq.formats.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.solveq.modeling.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables for spreadsheets. The stream stays open. */
public final class Sheets {
  private static final int LONGEST_NAME = 31;

  private Sheets() {}

  public static void writeCsv(Table sheet, OutputStream out) {
    CsvOutput csv = new CsvOutput(out);
    csv.row(sheet.header());
    sheet.rows().forEach(csv::row);
    csv.flush();
  }

  /** Text is stored as text, so none is a formula. A table too long for a sheet takes several. */
  public static void writeXlsx(List<Table> sheets, OutputStream out) {
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    try {
      writeBook(sheets, book);
      withoutTimes(book.toByteArray(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The library stamps a workbook with the present time, and a past job's bytes never change. */
  private static void withoutTimes(byte[] book, OutputStream out) throws IOException {
    ZipArchiveOutputStream copy = new ZipArchiveOutputStream(out);
    try (ZipFile parts = ZipFile.builder().setByteArray(book).get()) {
      for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part.getName());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        if (part.getName().equals("docProps/core.xml")) {
          String text = new String(parts.getInputStream(part).readAllBytes(), UTF_8);
          copy.putArchiveEntry(entry);
          copy.write(text.replaceFirst("<dcterms:created.*</dcterms:created>", "").getBytes(UTF_8));
          copy.closeArchiveEntry();
        } else {
          entry.setMethod(part.getMethod());
          entry.setCrc(part.getCrc());
          entry.setSize(part.getSize());
          entry.setCompressedSize(part.getCompressedSize());
          copy.addRawArchiveEntry(entry, parts.getRawInputStream(part));
        }
      }
    }
    copy.finish();
  }

  private static void writeBook(List<Table> sheets, OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "Solveq", "1.0")) {
      Set<String> taken = new HashSet<>();
      for (Table sheet : sheets) {
        int from = 0;
        do {
          int to = Math.min(sheet.rows().size(), from + Worksheet.MAX_ROWS - 1);
          write(
              book.newWorksheet(freeName(sheet.name(), taken)),
              sheet.header(),
              sheet.rows().subList(from, to));
          from = to;
        } while (from < sheet.rows().size());
      }
      if (sheets.isEmpty()) {
        book.newWorksheet("empty");
      }
    }
  }

  /** What Excel allows. A long name keeps its end, which tells nested lists apart. */
  static String sheetName(String name) {
    String allowed = name.replaceAll("[\\\\/?*\\[\\]:'\\p{Cntrl}]", "_");
    return allowed.isBlank()
        ? "table"
        : allowed.substring(Math.max(0, allowed.length() - LONGEST_NAME));
  }

  private static String freeName(String name, Set<String> taken) {
    String free = sheetName(name);
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = sheetName(name + " " + number);
    }
    return free;
  }

  private static void write(Worksheet sheet, List<String> header, List<List<@Nullable Object>> rows)
      throws IOException {
    for (int column = 0; column < header.size(); column++) {
      sheet.value(0, column, header.get(column));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
          sheet.value(row + 1, column, number);
        } else if (cell instanceof Boolean truth) {
          sheet.value(row + 1, column, truth);
        } else if (cell != null) {
          sheet.value(row + 1, column, cell.toString());
        }
      }
    }
    sheet.finish();
  }
}
