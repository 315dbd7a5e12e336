package io.solveq.formats.internal.tables;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** The CSV library lets a quote that never closes take in the rest of the file. */
public final class CsvQuotes {
  private CsvQuotes() {}

  /** For a file whose last field, which is at this place, has a line break. It reads all again. */
  public static void requireClosed(InputFile file, int line, int column) throws IOException {
    long quotes = 0;
    try (Reader text = new BufferedReader(file.text(givenBefore -> {}))) {
      for (int c = text.read(); c >= 0; c = text.read()) {
        quotes += c == '"' ? 1 : 0;
      }
    }
    if (quotes % 2 == 1) {
      throw Refusals.unparseable(
          file.name(), line, column, "this quote never closes. Close or remove it.");
    }
  }
}
