package io.solveq.models.mip;

import io.solveq.modeling.internal.catalog.FileModel;
import io.solveq.modeling.internal.formats.ProgramFiles;
import io.solveq.modeling.internal.input.InputFile;
import io.solveq.modeling.internal.input.InputFiles;
import io.solveq.modeling.internal.input.Limits;
import io.solveq.modeling.internal.program.Program;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;

/** Any linear, integer or quadratic program, in an MPS or CPLEX LP file. */
public final class Mip extends FileModel {
  /**
   * The check of a large file may take most of the heap for its names, so such files take turns.
   */
  private static final Object LARGE_FILE_TURN = new Object();

  private static final long LARGE_FILE_BYTES = 16 * Limits.MEGABYTE;

  @Override
  public String name() {
    return "mip";
  }

  @Override
  public String description() {
    return "Any linear, integer or quadratic program, from an MPS or CPLEX LP file.";
  }

  @Override
  protected String fileKind() {
    return "MPS or LP file";
  }

  @Override
  protected ProgramFiles.Parsed parse(InputFile file) {
    return ProgramFiles.read(file);
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    InputFile file = InputFiles.single(files, fileKind());
    if (file.size() < LARGE_FILE_BYTES) {
      return ProgramFiles.validate(file, Limits.current());
    }
    synchronized (LARGE_FILE_TURN) {
      return ProgramFiles.validate(file, Limits.current());
    }
  }

  @Override
  public InputFile example() {
    return file("example.lp", ProjectChoice.generate(1, 8), ProgramFiles::writeLp);
  }

  @Override
  public InputFile generate(long seed, int size) {
    return file("generated.mps", ProjectChoice.generate(seed, size), ProgramFiles::writeMps);
  }

  private static InputFile file(
      String name, Program program, BiConsumer<Program, OutputStream> writer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.accept(program, out);
    return InputFile.of(name, out.toByteArray());
  }
}
