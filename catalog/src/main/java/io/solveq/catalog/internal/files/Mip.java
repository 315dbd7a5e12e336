package io.solveq.catalog.internal.files;

import static java.util.Objects.requireNonNull;

import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.Program;
import java.io.ByteArrayOutputStream;

/** Any linear, integer or quadratic program, in a file. */
public final class Mip extends FileModel {
  public Mip() {
    super(
        "mip",
        "Any linear, integer or quadratic program, from an MPS or CPLEX LP file.",
        "MPS or LP file",
        Formats.MIP);
  }

  @Override
  public InputFile example() {
    return file("example", "lp", ProjectChoice.generate(1, 8));
  }

  @Override
  public InputFile generate(long seed, int size) {
    return file("generated", "mps", ProjectChoice.generate(seed, size));
  }

  private static InputFile file(String name, String format, Program program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    requireNonNull(Formats.writers().get(format)).accept(program, out);
    return InputFile.of(name + "." + format, out.toByteArray());
  }
}
