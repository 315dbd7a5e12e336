package io.solveq.formats.fuzz;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.SampleFiles;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.Archives;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.sol.SolFiles;
import io.solveq.formats.internal.tables.Plan;
import io.solveq.formats.internal.tables.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The Jazzer targets: one for each parser of this module. Any input must be read, or refused with a
 * reason.
 */
public enum FormatParsers implements Fuzzing.Parser {
  MPS(data -> program(InputFile.of("input.mps", data))),
  LP(data -> program(InputFile.of("input.lp", data))),
  SOL(data -> SolFiles.read(InputFile.of("input.sol", data))),

  JSON(data -> Documents.read(InputFile.of("input.json", data))),
  YAML(data -> Documents.read(InputFile.of("input.yaml", data))),
  TABLES(data -> Plan.read(new String(data, StandardCharsets.UTF_8))),
  ARCHIVES(data -> Plan.read(List.of(InputFile.of("input", data))));

  private final Consumer<byte[]> parser;

  FormatParsers(Consumer<byte[]> parser) {
    this.parser = parser;
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Fuzzing.feed(values(), data);
  }

  @Override
  public void read(byte[] data) {
    parser.accept(data);
  }

  @Override
  public void writeSeeds(Path folder) throws IOException {
    if (this != ARCHIVES) {
      try (Stream<Path> samples = Files.list(SampleFiles.path(name().toLowerCase(Locale.ROOT)))) {
        for (Path sample : samples.toList()) {
          Files.write(
              folder.resolve(name() + "-" + sample.getFileName()), Files.readAllBytes(sample));
        }
      }
      return;
    }
    for (String kind : List.of("gz", "bz2", "zip")) {
      Files.write(
          folder.resolve(kind),
          Archives.pack(kind, "weights\n1\n".getBytes(StandardCharsets.UTF_8)));
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("xlsx"))) {
      Tables.workbook(Plan.SCHEMA, Plan.read("@weights.csv\nweights\n1\n").instance(), out);
    }
  }

  /** What the check accepts must also be read and exported. */
  private static void program(InputFile file) {
    List<String> warnings = ProgramFiles.validate(file, Limits.CONFIGURED);
    try {
      Format.Parsed parsed = ProgramFiles.read(file);
      if (!parsed.warnings().equals(warnings)) {
        throw new AssertionError("The check and the reader warn differently");
      }
      ProgramFiles.writeMps(parsed.program(), OutputStream.nullOutputStream());
      ProgramFiles.writeLp(parsed.program(), OutputStream.nullOutputStream());
    } catch (BadInput refusal) {
      throw new AssertionError("The check accepted what is refused later", refusal);
    }
  }
}
