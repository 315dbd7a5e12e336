package io.solveq.formats.internal.nl;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.files.UniqueNames;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names in the .col and .row files, one on each line, or else x[1], c[1] and objective[1]. */
record NlNames(List<String> columns, List<String> rows) {
  static boolean holdsNames(InputFile file) {
    return file.extension().equals("col") || file.extension().equals("row");
  }

  static NlNames of(List<InputFile> files, NlDraft draft) {
    int objectives = draft.firstObjective();
    return new NlNames(
        read(files, "col", draft.header.variables(), draft)
            .orElseGet(() -> numbered("x", draft.header.variables()).toList()),
        read(files, "row", draft.roots.length, draft)
            .orElseGet(
                () ->
                    Stream.concat(
                            numbered("c", objectives),
                            numbered("objective", draft.roots.length - objectives))
                        .toList()));
  }

  private static Stream<String> numbered(String family, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> family + "[" + number + "]");
  }

  private static Optional<List<String>> read(
      List<InputFile> files, String extension, int count, NlDraft draft) {
    List<InputFile> sent =
        files.stream().filter(file -> file.extension().equals(extension)).toList();
    if (sent.isEmpty()) {
      return Optional.empty();
    }
    InputFile file = InputFile.single(sent, "." + extension + " file");
    file.requireDocumentSize();
    // AMPL lists its defined variables after the others.
    int most = count + (extension.equals("col") ? draft.header.definedVariables() : 0);
    try (BufferedReader text = new BufferedReader(file.text(draft.warnings::add))) {
      List<String> names =
          text.lines().map(name -> name.replace('\0', ' ')).limit(most + 2L).toList();
      int listed =
          names.size() - (names.size() > count && names.get(names.size() - 1).isEmpty() ? 1 : 0);
      if (listed != count && listed != most) {
        throw Refusals.invalid(
            file.name(),
            "it has %s names, but %s needs %s. Send the files that were written together."
                .formatted(listed > most ? "more" : listed, draft.file.name(), count));
      }
      return Optional.of(UniqueNames.of(names.subList(0, count), extension));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
