package io.solveq.modeling.internal.formats;

import io.solveq.modeling.internal.input.Encoding;
import io.solveq.modeling.internal.input.FileKinds;
import io.solveq.modeling.internal.input.InputFile;
import io.solveq.modeling.internal.input.Limits;
import io.solveq.modeling.internal.input.Refusals;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Program;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads and writes programs as MPS and CPLEX LP. */
public final class ProgramFiles {
  private ProgramFiles() {}

  /** A file's program, and what other tools would have read differently. */
  public record Parsed(Program program, List<String> warnings) {}

  /** Reads an unpacked file of either format. */
  public static Parsed read(InputFile file) {
    Draft draft = draft(file, Limits.current(), true);
    return new Parsed(ProgramAssembler.assemble(draft), draft.warnings.list());
  }

  /** Refuses what {@link #read} refuses and gives the same warnings, but keeps no coefficient. */
  public static List<String> validate(InputFile file, Limits limits) {
    return draft(file, limits, false).warnings.list();
  }

  /**
   * Writes free MPS, with the first stage as the objective. Nothing is written if it is refused.
   */
  public static void writeMps(Program program, OutputStream out) {
    Export export = new Export(program, Spelling.MPS);
    write(out, text -> new MpsWriter(export, text).write());
  }

  /** As {@link #writeMps}, in CPLEX LP format. */
  public static void writeLp(Program program, OutputStream out) {
    Export export = new Export(program, Spelling.LP);
    write(out, text -> new LpWriter(export, text).write());
  }

  /** {@code x[a,b]} and {@code x(a,b)}, as modeling tools write them, are members of a family. */
  public static Label labelOf(String name) {
    int open = name.endsWith("]") ? name.indexOf('[') : name.endsWith(")") ? name.indexOf('(') : -1;
    if (open <= 0) {
      return new Label(name, name, List.of());
    }
    String key = name.substring(open + 1, name.length() - 1);
    return new Label(name, name.substring(0, open), List.of(key.split(",", -1)));
  }

  interface Content {
    void writeTo(Writer text) throws IOException;
  }

  static void write(OutputStream out, Content content) {
    try {
      Writer text =
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
      content.writeTo(text);
      text.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Draft draft(InputFile file, Limits limits, boolean keepsCoefficients) {
    FileKinds.Format format = FileKinds.formatOf(file).orElse(null);
    if (format != FileKinds.Format.MPS && format != FileKinds.Format.LP) {
      throw Refusals.invalid(
          file.name(),
          "this is neither MPS, which begins with NAME or ROWS, nor CPLEX LP, which begins with"
              + " Minimize or Maximize.");
    }
    List<String> ofEncoding = new ArrayList<>();
    Encoding encoding =
        file.isReadAsFirstRelease()
            ? Encoding.declared(file)
            : Encoding.detect(file, ofEncoding::add);
    Supplier<Draft> drafts = () -> new Draft(file.name(), limits, keepsCoefficients);
    try {
      Draft draft =
          format == FileKinds.Format.MPS
              ? MpsReader.read(file, encoding, drafts)
              : LpReader.read(file, encoding, drafts);
      ofEncoding.forEach(draft.warnings::addWhole);
      DraftReview.check(draft);
      return draft;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
