package io.solveq.formats.internal;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.Program;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;

/** Reads and writes one MPS or LP file, as the model {@code mip} does. */
public final class ProgramFiles {
  private ProgramFiles() {}

  public static Format.Parsed read(InputFile file) {
    return inFormat(file, Format::read);
  }

  public static List<String> validate(InputFile file, Limits limits) {
    return inFormat(file.withLimits(limits), Format::validate);
  }

  public static void writeMps(Program program, OutputStream out) {
    Formats.writers().get("mps").accept(program, out);
  }

  public static void writeLp(Program program, OutputStream out) {
    Formats.writers().get("lp").accept(program, out);
  }

  private static <T> T inFormat(InputFile file, BiFunction<Format, List<InputFile>, T> reading) {
    try (OpenedFiles opened =
        new OpenedFiles(List.of(file), Formats.MIP.stream().map(Format::type).toList())) {
      InputFile only = InputFile.single(opened.list(), "MPS or LP file");
      Format format =
          Formats.MIP.stream()
              .filter(each -> only.is(each.type()))
              .findFirst()
              .orElseThrow(() -> Refusals.invalid(file.name(), "has no known format"));
      return reading.apply(format, opened.list());
    }
  }
}
