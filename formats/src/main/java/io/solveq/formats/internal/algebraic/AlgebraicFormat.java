package io.solveq.formats.internal.algebraic;

import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.InputFiles;
import io.solveq.formats.internal.files.Limits;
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
import org.apache.commons.io.function.IOConsumer;

/** What MPS and LP share: one text file is read into a draft, which becomes a program. */
public abstract class AlgebraicFormat implements Format {
  /**
   * The check of a large file may take most of the heap for its names, so such files take turns.
   */
  private static final Object LARGE_FILE_TURN = new Object();

  private static final long LARGE_FILE_BYTES = 16 * Limits.MEGABYTE;

  /** A reader that has to start over takes a fresh draft. */
  protected abstract FileDraft parse(InputFile file, Encoding encoding, Supplier<FileDraft> drafts)
      throws IOException;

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
    try {
      Writer text =
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
      content.accept(text);
      text.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private FileDraft draft(List<InputFile> files, boolean keepsCoefficients) {
    InputFile file = InputFiles.single(files, "MPS or LP file");
    List<String> ofEncoding = new ArrayList<>();
    Encoding encoding =
        file.isReadAsFirstRelease()
            ? Encoding.declared(file)
            : Encoding.detect(file, ofEncoding::add);
    try {
      FileDraft draft =
          parse(file, encoding, () -> new FileDraft(file.name(), file.limits(), keepsCoefficients));
      ofEncoding.forEach(draft.warnings::addWhole);
      DraftReview.check(draft);
      return draft;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
