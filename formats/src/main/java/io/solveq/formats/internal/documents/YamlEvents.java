package io.solveq.formats.internal.documents;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.formats.internal.files.Refusals;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds YAML to a tree. Only what every version of YAML reads alike is a number or a boolean, so
 * {@code NO} and {@code 010} stay text. Jackson's YAML parser would give an alias's name as a
 * value.
 */
final class YamlEvents {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern INTEGER = Pattern.compile("[-+]?(0|[1-9][0-9]{0,999})");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?((0|[1-9]\\d{0,999})(\\.\\d{0,999})?|\\.\\d{1,999})([eE][-+]?\\d+)?");
  private static final String MERGE_KEY = "<<";

  /** The library's time grows with the square of a line's length. */
  private static final int LONGEST_LINE = 1 << 18;

  private final DocumentTree tree;
  private final Map<String, JsonNode> anchors = new HashMap<>();
  private DocumentTree.Place place = new DocumentTree.Place(1, 1);

  private YamlEvents(DocumentTree tree) {
    this.tree = tree;
  }

  static void read(Reader text, DocumentTree tree) throws IOException {
    new YamlEvents(tree).read(text);
  }

  private void read(Reader text) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    tree.follow(() -> place);
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(new ShortLines(text)), options);
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        Event event = parser.getEvent();
        place = place(event.getStartMark());
        feed(event);
      }
    } catch (MarkedYAMLException e) {
      throw tree.refuse(place(e.getProblemMark()), "this is not valid YAML: " + e.getProblem());
    } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw tree.refuse("this is not valid YAML: " + e.getMessage());
    }
  }

  private void feed(Event event) {
    if (event instanceof CollectionEndEvent) {
      merge(tree.end());
    } else if (event instanceof NodeEvent && tree.wantsKey()) {
      if (!(event instanceof ScalarEvent key)) {
        throw tree.refuse("a key must be plain text.");
      }
      tree.key(key.getValue());
    } else if (event instanceof AliasEvent alias) {
      JsonNode original = anchors.get(alias.getAnchor());
      if (original == null) {
        throw tree.refuse("no anchor " + Refusals.quote(alias.getAnchor()) + " comes before this.");
      }
      tree.copy(original);
    } else if (event instanceof ScalarEvent scalar) {
      tree.value(anchored(scalar, scalar(scalar)));
    } else if (event instanceof CollectionStartEvent start) {
      ContainerNode<?> node =
          start instanceof MappingStartEvent ? NODES.objectNode() : NODES.arrayNode();
      tree.begin(anchored(start, node));
    }
  }

  private <T extends JsonNode> T anchored(NodeEvent event, T node) {
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), node);
    }
    return node;
  }

  private void merge(JsonNode finished) {
    if (finished instanceof ObjectNode object && object.has(MERGE_KEY)) {
      JsonNode merged = object.remove(MERGE_KEY);
      for (JsonNode source : merged.isArray() ? merged : List.of(merged)) {
        if (!source.isObject()) {
          throw tree.refuse("<< takes a mapping, or a list of mappings.");
        }
        source.properties().forEach(field -> object.putIfAbsent(field.getKey(), field.getValue()));
      }
    }
  }

  private JsonNode scalar(ScalarEvent event) {
    String text = event.getValue();
    String tag = requireNonNullElse(event.getTag(), "").replace("tag:yaml.org,2002:", "!!");
    if (!Set.of("", "!!str", "!!int", "!!float", "!!bool", "!!null").contains(tag)) {
      throw tree.refuse("the tag " + Refusals.quote(tag) + " is not supported. Remove it.");
    }
    if (tag.equals("!!str") || (tag.isEmpty() && !event.isPlain())) {
      return NODES.textNode(text);
    }
    if (INTEGER.matcher(text).matches()) {
      BigInteger value = new BigInteger(text);
      if (value.bitLength() < Integer.SIZE) {
        return NODES.numberNode(value.intValue());
      }
      return value.bitLength() < Long.SIZE
          ? NODES.numberNode(value.longValue())
          : NODES.numberNode(value);
    }
    if (DECIMAL.matcher(text).matches()) {
      return tree.decimal(text, Double.parseDouble(text));
    }
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> NODES.nullNode();
      case "true", "True", "TRUE" -> NODES.booleanNode(true);
      case "false", "False", "FALSE" -> NODES.booleanNode(false);
      default -> NODES.textNode(text);
    };
  }

  private static DocumentTree.Place place(Mark mark) {
    return new DocumentTree.Place(mark.getLine() + 1, mark.getColumn() + 1);
  }

  private final class ShortLines extends FilterReader {
    private int length;

    ShortLines(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
      int count = super.read(buffer, offset, wanted);
      for (int i = offset; i < offset + count; i++) {
        length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
      }
      if (length > LONGEST_LINE) {
        throw tree.refuse("a line is too long for YAML. Break it up, or send JSON.");
      }
      return count;
    }
  }
}
