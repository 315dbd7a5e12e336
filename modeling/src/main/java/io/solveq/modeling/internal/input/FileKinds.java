package io.solveq.modeling.internal.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what a file holds. Its content counts for more than its name. */
public final class FileKinds {
  /** The formats that belong to one model. */
  public enum Format {
    MPS("mip"),
    LP("mip"),
    TSPLIB("tsp"),
    CP_SAT("cpsat");

    private final String model;

    Format(String model) {
      this.model = model;
    }
  }

  private static final int OPENING = 1 << 18;
  private static final Pattern COMMENT = Pattern.compile("[*\\\\#].*", Pattern.DOTALL);
  private static final Pattern MPS = Pattern.compile("(?i)ROWS|OBJSENSE?(\\s+M[A-Z]+)?|OBJNAME");
  private static final Pattern LP =
      Pattern.compile("(?i)(min|max)(imi[sz]e|imum)?(\\s+[^\\s:;,].*|\\\\.*)?");
  private static final Pattern TSPLIB =
      Pattern.compile("(?i)EDGE_WEIGHT_TYPE\\s*[:\\s].*|(NODE_COORD|EDGE_WEIGHT)_SECTION\\s*:?");
  private static final Pattern CP_SAT =
      Pattern.compile("variables\\s*(\\{.*|:\\s*\\{\\s*((name|domain)\\s*:.*)?)");

  private FileKinds() {}

  /** The model that a file, packed or not, is for: mip, tsp or cpsat. */
  public static Optional<String> modelOf(InputFile file) {
    List<String> models =
        InputFiles.unpack(List.of(file)).stream()
            .flatMap(member -> formatOf(member).stream())
            .map(format -> format.model)
            .distinct()
            .toList();
    return models.size() == 1 ? Optional.of(models.get(0)) : Optional.empty();
  }

  /** The format of an unpacked file. */
  public static Optional<Format> formatOf(InputFile file) {
    String extension = InputFiles.extension(file);
    if (Set.of("json", "yaml", "yml", "csv", "tsv", "xlsx", "sol").contains(extension)) {
      return Optional.empty();
    }
    return byContent(file).or(() -> byExtension(extension));
  }

  private static Optional<Format> byExtension(String extension) {
    return switch (extension) {
      case "mps", "qps", "fmps", "freemps" -> Optional.of(Format.MPS);
      case "lp" -> Optional.of(Format.LP);
      case "tsp", "atsp" -> Optional.of(Format.TSPLIB);
      case "pb", "pbtxt", "textproto", "txtpb" -> Optional.of(Format.CP_SAT);
      default -> Optional.empty();
    };
  }

  private static Optional<Format> byContent(InputFile file) {
    List<String> lines = firstLines(file);
    if (!lines.isEmpty() && LP.matcher(lines.get(0)).matches()) {
      return Optional.of(Format.LP);
    }
    if (lines.stream().limit(4).anyMatch(MPS.asMatchPredicate())) {
      return Optional.of(Format.MPS);
    }
    if (lines.stream().anyMatch(TSPLIB.asMatchPredicate())) {
      return Optional.of(Format.TSPLIB);
    }
    if (lines.stream().limit(2).anyMatch(CP_SAT.asMatchPredicate()) || isBinaryCpModel(file)) {
      return Optional.of(Format.CP_SAT);
    }
    return Optional.empty();
  }

  /** The first lines that are not comments, of which an export's map of names may have millions. */
  private static List<String> firstLines(InputFile file) {
    List<String> lines = new ArrayList<>();
    try (BufferedReader text = new BufferedReader(Encoding.declared(file).reader(file))) {
      StringBuilder line = new StringBuilder();
      int budget = OPENING;
      for (int c = 0; c >= 0 && lines.size() < 20 && budget-- > 0; ) {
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

  /** After an optional name (field 1) comes a variable (field 2), which has a name or a domain. */
  public static boolean isBinaryCpModel(InputFile file) {
    byte[] head = InputFiles.head(file, 256);
    int at = head.length > 1 && head[0] == 0x0A && head[1] >= 0 ? 2 + head[1] : 0;
    if (at + 3 >= head.length || head[at] != 0x12) {
      return false;
    }
    int field = head[head[at + 1] < 0 ? at + 3 : at + 2];
    return field == 0x0A || field == 0x12;
  }
}
