package io.solveq.formats.internal;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import io.solveq.program.internal.Program;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * A format of files that hold a whole formulation. Each is a package, and a line in {@link
 * Formats}.
 */
public interface Format {
  /** How its files are recognized. */
  FileType type();

  /** How its files begin, for the message to a user who sent something else: "MPS, which ...". */
  String signature();

  /**
   * Reads unpacked files, of which at least one has its type.
   *
   * @throws BadInput with places in the files
   */
  Parsed read(List<InputFile> files);

  /** Refuses what {@link #read} refuses and gives the same warnings, in less memory if it can. */
  default List<String> validate(List<InputFile> files) {
    return read(files).warnings();
  }

  /** Empty if it is only read. A writer that refuses a program has written nothing. */
  default Optional<BiConsumer<Program, OutputStream>> writer() {
    return Optional.empty();
  }

  /**
   * A program, and what other tools would have read differently. Columns after the file's own
   * {@code variables} are helpers, which {@code settle} computes from those.
   */
  record Parsed(
      Program program, List<String> warnings, int variables, UnaryOperator<double[]> settle) {
    public Parsed(Program program, List<String> warnings) {
      this(program, warnings, program.columns().size(), UnaryOperator.identity());
    }
  }
}
