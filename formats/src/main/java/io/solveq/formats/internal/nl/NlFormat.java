package io.solveq.formats.internal.nl;

import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** AMPL's .nl, text or binary, with the names in .col and .row files beside it. */
public final class NlFormat implements Format {
  /** Beyond so many nodes of expressions, only a solver process has the memory to build them. */
  private static final int MOST_NODES_TO_VALIDATE = 100_000;

  private static final Pattern HEADER =
      Pattern.compile(
          "(?s)(\u00EF\u00BB\u00BF)?[gb]\\d*([ \\t][^\\n]*)?\\r?\\n *\\d+ +\\d+ +\\d+.*");

  private static final FileType TYPE =
      new FileType(
          "nl",
          "AMPL .nl",
          List.of("nl"),
          start ->
              HEADER.matcher(new String(start.bytes(), StandardCharsets.ISO_8859_1)).matches());

  @Override
  public FileType type() {
    return TYPE;
  }

  @Override
  public String signature() {
    return "begins with g or b and ten lines of counts";
  }

  @Override
  public Parsed read(List<InputFile> files) {
    NlDraft draft = NlSegments.read(model(files), true);
    return new NlAssembler(draft, NlNames.of(files, draft)).assemble();
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    NlDraft draft = NlSegments.read(model(files), false);
    NlNames names = NlNames.of(files, draft);
    return draft.expressions.size() > MOST_NODES_TO_VALIDATE
        ? draft.warnings
        : new NlAssembler(draft, names).assemble().warnings();
  }

  private static InputFile model(List<InputFile> files) {
    return InputFile.single(
        files.stream().filter(file -> !NlNames.holdsNames(file)).toList(),
        ".nl file, with or without a .col and a .row file");
  }
}
