package io.solveq.formats.internal.documents;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.Reader;

/** Feeds JSON to a tree. */
final class JsonEvents {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** The tree and the size of the file set these two limits. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private JsonEvents() {}

  static void read(Reader text, DocumentTree tree) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      tree.follow(() -> place(parser.currentTokenLocation()));
      try {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
          feed(token, parser, tree);
        }
      } catch (JsonProcessingException e) {
        JsonLocation at = requireNonNullElse(e.getLocation(), parser.currentLocation());
        throw tree.refuse(place(at), "this is not valid JSON: " + withoutJargon(e));
      }
    }
  }

  private static void feed(JsonToken token, JsonParser parser, DocumentTree tree)
      throws IOException {
    switch (token) {
      case START_OBJECT -> tree.begin(NODES.objectNode());
      case START_ARRAY -> tree.begin(NODES.arrayNode());
      case END_OBJECT, END_ARRAY -> tree.end();
      case FIELD_NAME -> tree.key(parser.currentName());
      case VALUE_STRING -> tree.value(NODES.textNode(parser.getText()));
      case VALUE_NUMBER_FLOAT ->
          tree.value(tree.decimal(parser.getText(), parser.getDoubleValue()));
      case VALUE_NUMBER_INT ->
          tree.value(
              switch (parser.getNumberType()) {
                case INT -> NODES.numberNode(parser.getIntValue());
                case LONG -> NODES.numberNode(parser.getLongValue());
                default -> NODES.numberNode(parser.getBigIntegerValue());
              });
      case VALUE_TRUE, VALUE_FALSE -> tree.value(NODES.booleanNode(parser.getBooleanValue()));
      default -> tree.value(NODES.nullNode());
    }
  }

  /** Jackson's messages name its own settings, which a user cannot change. */
  private static String withoutJargon(JsonProcessingException e) {
    return e.getOriginalMessage()
        .replaceAll("\\[Source: [^;]*; (line: \\d+(, column: \\d+)?)]", "$1")
        .replaceAll(": enable `.*| \\(not recognized as one since.*|, from `[^`]*`", "");
  }

  private static DocumentTree.Place place(JsonLocation location) {
    return new DocumentTree.Place(location.getLineNr(), Math.max(1, location.getColumnNr()));
  }
}
