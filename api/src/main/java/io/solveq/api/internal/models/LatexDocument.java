package io.solveq.api.internal.models;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.ModelInfo;
import io.solveq.language.internal.typeset.Latex;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A specification as a LaTeX document. A model that has no algebra shows a sample of each part. */
final class LatexDocument {
  private static final List<String> KINDS =
      List.of("set", "parameter", "variable", "objective", "constraint");

  private LatexDocument() {}

  static String of(ModelInfo model, String variant, JsonNode specification) {
    StringBuilder text =
        new StringBuilder(
            "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n");
    text.append(
        "\\section*{%s, %s}\n%s\n"
            .formatted(
                Latex.text(model.name()), Latex.text(variant), Latex.text(model.description())));
    for (String kind : KINDS) {
      Stream<JsonNode> parts =
          specification.has("mathematics")
              ? specification
                  .path("mathematics")
                  .valueStream()
                  .filter(part -> part.path("kind").asText().equals(kind))
              : specification.path(kind.equals("set") ? "dimensions" : kind + "s").valueStream();
      String items = parts.map(LatexDocument::item).collect(Collectors.joining());
      if (!items.isEmpty()) {
        text.append(
            "\n\\subsection*{%s%ss}\n%s"
                .formatted(
                    kind.substring(0, 1).toUpperCase(Locale.ROOT), kind.substring(1), items));
      }
    }
    return text.append("\\end{document}\n").toString();
  }

  private static String item(JsonNode part) {
    String heading =
        "\n\\noindent\\textbf{%s} %s\n"
            .formatted(
                Latex.text(part.path("name").asText()),
                Latex.text(part.path("description").asText()));
    String sample = part.path("sample").asText();
    if (part.has("latex")) {
      return heading + "\\[ " + part.path("latex").asText() + " \\]\n";
    }
    return heading
        + (sample.isEmpty()
            ? ""
            : "\\begin{quote}\\texttt{" + Latex.text(sample) + "}\\end{quote}\n");
  }
}
