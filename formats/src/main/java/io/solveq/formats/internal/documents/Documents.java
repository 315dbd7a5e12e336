package io.solveq.formats.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.InputFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;

/** Reads users' JSON and YAML strictly: no duplicate key, no second document, no rounding. */
public final class Documents {

  private Documents() {}

  public static JsonNode read(InputFile file) {
    file.requireDocumentSize();
    Encoding encoding = Encoding.declared(file);
    DocumentTree tree = new DocumentTree(file.name(), file.limits());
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
    return switch (file.extension()) {
      case "json" -> true;
      case "yaml", "yml" -> false;
      default -> file.opening(1 << 14).strip().matches("(?s)[{\\[].*");
    };
  }
}
