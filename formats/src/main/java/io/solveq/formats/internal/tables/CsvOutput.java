package io.solveq.formats.internal.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 CSV in which no text can run as a formula. Closing it closes the stream. */
public final class CsvOutput implements AutoCloseable {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-=+@]");

  private final CsvWriter writer;

  public CsvOutput(OutputStream out) {
    writer = CsvWriter.builder().build(out);
  }

  /** Numbers stay numbers, also when negative. Null is an empty cell. */
  public void row(List<? extends @Nullable Object> cells) {
    List<String> fields = new ArrayList<>();
    cells.forEach(cell -> fields.add(field(cell)));
    writer.writeRecord(fields);
  }

  /** A field in which quotes tell text from a number, such as "007" from 7. */
  public static String quotedIfText(Object cell) {
    return cell instanceof String ? '"' + field(cell).replace("\"", "\"\"") + '"' : field(cell);
  }

  void flush() {
    Uncheck.run(writer::flush);
  }

  @Override
  public void close() {
    Uncheck.run(writer::close);
  }

  private static String field(@Nullable Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
      return Math.abs(exact.scale()) <= 20 ? exact.toPlainString() : exact.toString();
    }
    String text = Objects.toString(cell, "");
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
