package io.solveq.formats.internal.algebraic;

import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.modeling.FileType;
import io.solveq.program.internal.Program;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;

/** What MPS and LP share: one text file is read into a draft, which becomes a program. */
public abstract class AlgebraicFormat implements Format {
  /**
   * The check of a large file may take most of the heap for its names, so such files take turns.
   */
  private static final Object LARGE_FILE_TURN = new Object();

  private static final long LARGE_FILE_BYTES = 16 * Limits.MEGABYTE;

  private final FileType type;
  private final String signature;
  private final Parser parser;
  private final BiConsumer<Program, OutputStream> writer;

  /** Reads a file into a draft. One that has to start over takes a fresh draft. */
  protected interface Parser {
    FileDraft parse(InputFile file, Encoding encoding, Supplier<FileDraft> drafts)
        throws IOException;
  }

  protected AlgebraicFormat(
      FileType type, String signature, Parser parser, IOBiConsumer<Program, Writer> writer) {
    this.type = type;
    this.signature = signature;
    this.parser = parser;
    this.writer = (program, out) -> writeText(out, text -> writer.accept(program, text));
  }

  @Override
  public FileType type() {
    return type;
  }

  @Override
  public String signature() {
    return signature;
  }

  @Override
  public Optional<BiConsumer<Program, OutputStream>> writer() {
    return Optional.of(writer);
  }

  @Override
  public Parsed read(List<InputFile> files) {
    FileDraft draft = draft(files, true);
    return new Parsed(ProgramAssembler.assemble(draft), draft.warnings.list());
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    if (files.get(0).size() < LARGE_FILE_BYTES) {
      return draft(files, false).warnings.list();
    }
    synchronized (LARGE_FILE_TURN) {
      return draft(files, false).warnings.list();
    }
  }

  /** In UTF-8. The stream stays open. */
  public static void writeText(OutputStream out, IOConsumer<Writer> content) {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    Uncheck.accept(content, text);
    Uncheck.run(text::flush);
  }

  private FileDraft draft(List<InputFile> files, boolean keepsCoefficients) {
    InputFile file = InputFile.single(files, "MPS or LP file");
    List<String> ofEncoding = new ArrayList<>();
    Encoding encoding =
        file.isReadAsFirstRelease()
            ? Encoding.declared(file)
            : Encoding.detect(file, ofEncoding::add);
    Supplier<FileDraft> drafts = () -> new FileDraft(file.name(), file.limits(), keepsCoefficients);
    FileDraft draft = Uncheck.apply(parser::parse, file, encoding, drafts);
    ofEncoding.forEach(draft.warnings::addWhole);
    DraftValidator.check(draft);
    return draft;
  }
}
