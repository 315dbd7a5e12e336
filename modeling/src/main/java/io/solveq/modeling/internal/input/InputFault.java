package io.solveq.modeling.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a user's input, at a JSON pointer or at a place in a file. The detail names
 * the value and the fix. In a table, {@code line} is the row; lines and columns count from 1.
 */
public record InputFault(
    @Nullable String pointer,
    @Nullable String file,
    @Nullable String sheet,
    @Nullable Integer line,
    @Nullable Integer column,
    String detail) {
  public static InputFault at(String pointer, String detail) {
    return new InputFault(pointer, null, null, null, null, detail);
  }

  public static InputFault inFile(String file, String detail) {
    return new InputFault(null, file, null, null, null, detail);
  }

  public static InputFault inFile(String file, int line, int column, String detail) {
    return new InputFault(null, file, null, line, column, detail);
  }
}
