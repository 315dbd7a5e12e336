package io.solveq.modeling.internal.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads users' JSON and YAML strictly: no duplicate key, no second document, no rounding. */
public final class Documents {
  private static final Pattern YAML_START =
      Pattern.compile("---.*|%YAML.*|[\"']?[\\w.-]+[\"']?\\s*:(\\s.*)?");

  private Documents() {}

  public static boolean looksLikeDocument(InputFile file) {
    String extension = InputFiles.extension(file);
    if (Set.of("json", "yaml", "yml").contains(extension)) {
      return true;
    }
    if (Set.of("csv", "tsv", "xlsx", "sol").contains(extension)
        || FileKinds.formatOf(file).isPresent()) {
      return false;
    }
    String first =
        InputFiles.opening(file, 1 << 14)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return opensAsJson(first) || YAML_START.matcher(first).matches();
  }

  public static JsonNode read(InputFile file) {
    return read(file, Limits.current());
  }

  public static JsonNode read(InputFile file, Limits limits) {
    limits.checkDocumentSize(file);
    Encoding encoding = Encoding.declared(file);
    DocumentTree tree = new DocumentTree(file.name(), limits);
    try (Reader text = encoding.strictReader(file)) {
      if (isJson(file)) {
        JsonEvents.read(text, tree);
      } else {
        YamlEvents.read(text, tree);
      }
      if (!file.isReadAsFirstRelease()) {
        tree.refuseRunawayAliases();
      }
      return tree.root();
    } catch (CharacterCodingException e) {
      throw encoding.broken(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isJson(InputFile file) {
    return switch (InputFiles.extension(file)) {
      case "json" -> true;
      case "yaml", "yml" -> false;
      default -> opensAsJson(InputFiles.opening(file, 1 << 14).strip());
    };
  }

  private static boolean opensAsJson(String text) {
    return text.startsWith("{") || text.startsWith("[");
  }
}
