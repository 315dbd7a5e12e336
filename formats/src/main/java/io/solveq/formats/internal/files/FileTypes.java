package io.solveq.formats.internal.files;

import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.modeling.FileType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a file holds, and lists the types of data that any model may be given. */
public final class FileTypes {
  private static final int MOST_LINES = 20;
  private static final int OPENING = 1 << 18;
  private static final Pattern COMMENT = Pattern.compile("[*\\\\#].*", Pattern.DOTALL);

  /** A data section may begin with {@code param : S : a b :=}. */
  private static final String NO_MATHPROG = "(?!param\\s*:[\\w\\s,]*:([\\s=]|$))";

  private static final FileType JSON =
      new FileType("json", "JSON", List.of("json"), amongFirstLines(1, "(?s)[{\\[].*"));
  private static final FileType YAML =
      new FileType(
          "yaml",
          "YAML",
          List.of("yaml", "yml"),
          amongFirstLines(1, "---.*|%YAML.*|" + NO_MATHPROG + "[\"']?[\\w.-]+[\"']?\\s*:(\\s.*)?"));
  public static final List<FileType> DATA =
      List.of(
          JSON,
          YAML,
          new FileType("csv", "CSV", List.of("csv", "tsv"), start -> false),
          new FileType("xlsx", "Excel workbook", List.of("xlsx"), start -> false),
          new FileType("sol", "Solution", List.of("sol", "mst"), start -> false));
  private static final FileType UNKNOWN =
      new FileType("unknown", "Unknown", List.of(), start -> false);

  private FileTypes() {}

  public static Predicate<FileType.Start> amongFirstLines(int count, String regex) {
    Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
    return start -> start.lines().stream().limit(count).anyMatch(matches);
  }

  /** An archive stays without a type, until {@link OpenedFiles} unpacks it. */
  public static InputFile identifyUnlessPacked(InputFile file, List<FileType> candidates) {
    return Unpacker.isPacked(file) ? file : identify(file, candidates);
  }

  public static boolean isDocument(InputFile identified) {
    return identified.is(JSON) || identified.is(YAML);
  }

  /** The extension decides, unless its type does not recognize the content and another does. */
  static InputFile identify(InputFile file, List<FileType> candidates) {
    String extension = file.extension();
    Predicate<FileType> isNamed = type -> type.extensions().contains(extension);
    Optional<FileType> data = DATA.stream().filter(isNamed).findFirst();
    if (data.isPresent()) {
      return file.withType(data.get());
    }
    FileType.Start start = new FileType.Start(firstLines(file), file.head(256));
    Predicate<FileType> recognizes = type -> type.recognizer().test(start);
    return file.withType(
        Stream.of(
                candidates.stream().filter(isNamed.and(recognizes)),
                candidates.stream().filter(recognizes),
                candidates.stream().filter(isNamed),
                Stream.of(JSON, YAML).filter(type -> opensDocument(file, type)))
            .flatMap(Function.identity())
            .findFirst()
            .orElse(UNKNOWN));
  }

  /** In a document only # begins a comment, so a table may have a heading such as "*name". */
  private static boolean opensDocument(InputFile file, FileType type) {
    Stream<String> lines = file.opening(1 << 14).lines().map(String::strip);
    List<String> content = lines.filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
    return type.recognizer().test(new FileType.Start(content, new byte[0]));
  }

  /** The first lines that are not comments, of which an export's map of names may have millions. */
  private static List<String> firstLines(InputFile file) {
    List<String> lines = new ArrayList<>();
    try (BufferedReader text = new BufferedReader(Encoding.declared(file).reader(file))) {
      StringBuilder line = new StringBuilder();
      int budget = OPENING;
      for (int c = 0; c >= 0 && lines.size() < MOST_LINES && budget-- > 0; ) {
        c = text.read();
        if (c >= 0 && c != '\n' && c != '\r') {
          line.append((char) c);
          continue;
        }
        String stripped = line.toString().strip();
        if (COMMENT.matcher(stripped).matches()) {
          budget = OPENING;
        } else if (!stripped.isEmpty()) {
          lines.add(stripped);
        }
        line.setLength(0);
      }
      if (!line.isEmpty()) {
        lines.add(line.toString().strip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }
}
