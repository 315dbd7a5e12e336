package io.solveq.cli.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The files that a solution can be saved as. */
public final class SolutionFormats {
  public static final List<String> ALL = List.of("text", "json", "csv", "xlsx", "sol");

  private SolutionFormats() {}

  /** By the end of its name, and otherwise text. */
  public static String of(Path file) {
    String ending = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    return ALL.contains(ending) ? ending : "text";
  }
}
