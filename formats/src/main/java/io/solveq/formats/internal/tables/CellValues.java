package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns cells into the JSON values that the schema wants. */
final class CellValues {
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[;|]|,\\s");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[;|,]");
  private static final int EXACT_DIGITS = 15;

  final TableFaults faults;
  final HeadingUnits units;
  final boolean asFirstRelease;
  private final Map<Grid, NumberStyle> numbers = new HashMap<>();
  private final Map<Grid, DateStyle> dates = new HashMap<>();

  CellValues(JsonNode instance, TableFaults faults, boolean asFirstRelease) {
    this.faults = faults;
    this.units = new HeadingUnits(instance, faults, asFirstRelease);
    this.asFirstRelease = asFirstRelease;
  }

  /** The value, or null after noting a fault. Each is a new node, so that it has one origin. */
  @Nullable JsonNode read(Cell cell, SchemaShape shape) {
    if (cell.isBlank()) {
      return faults.fault(cell, "is empty, but needs a value.");
    }
    if (cell.kind() == Cell.Kind.BROKEN) {
      faults.add(cell.fault(null, "this cell has " + cell.text() + "."));
      return null;
    }
    JsonNode value =
        switch (shape.kind()) {
          case TEXT -> text(cell, shape.schema());
          case INTEGER -> whole(cell, shape.schema());
          case NUMBER -> number(cell, false);
          case BOOLEAN -> truth(cell);
          default -> composite(cell, shape);
        };
    return value == null || value.isBoolean() ? value : faults.from(cell, value);
  }

  private @Nullable JsonNode text(Cell cell, JsonNode schema) {
    String format = schema.path("format").asText();
    if (DateStyle.handles(format)) {
      String iso =
          dates.computeIfAbsent(cell.grid(), g -> new DateStyle(g, faults)).read(cell, format);
      return iso == null ? null : new TextNode(iso);
    }
    List<String> alike = new ArrayList<>();
    for (JsonNode choice : schema.path("enum")) {
      if (Words.key(choice.asText()).equals(Words.key(cell.text()))) {
        alike.add(choice.asText());
      }
    }
    return new TextNode(alike.size() == 1 ? alike.get(0) : cell.text());
  }

  private @Nullable JsonNode whole(Cell cell, JsonNode schema) {
    if (schema.path("maximum").asInt() == 1 && cell.text().matches("(?i)true|false")) {
      return new IntNode(cell.text().equalsIgnoreCase("true") ? 1 : 0);
    }
    if (cell.kind() == Cell.Kind.NUMBER && cell.text().contains(".")) {
      // A formula's 4.000000000000001 is shown as 4.
      BigDecimal stored = new BigDecimal(cell.text());
      BigDecimal shown = stored.round(new MathContext(EXACT_DIGITS));
      if (shown.scale() > 0 && shown.stripTrailingZeros().scale() <= 0) {
        return number(cell.withText(shown.toBigInteger().toString()), true);
      }
    }
    return number(cell, true);
  }

  private @Nullable JsonNode number(Cell cell, boolean whole) {
    BigDecimal value =
        numbers.computeIfAbsent(cell.grid(), g -> new NumberStyle(g, faults)).read(cell, whole);
    if (value == null) {
      return null;
    }
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || (nearest == 0 && value.signum() != 0)) {
      return faults.fault(cell, "is out of range.");
    }
    if (nearest == Math.rint(nearest)) {
      if (Math.abs(nearest) >= 1e18
          || BigDecimal.valueOf(value.longValue()).compareTo(value) != 0) {
        return new DecimalNode(value);
      }
      return value.longValue() == value.intValue()
          ? new IntNode(value.intValue())
          : new LongNode(value.longValue());
    }
    return value.precision() > EXACT_DIGITS + 2 ? new DecimalNode(value) : new DoubleNode(nearest);
  }

  private @Nullable JsonNode truth(Cell cell) {
    return switch (cell.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "1" -> BooleanNode.TRUE;
      case "false", "no", "n", "0" -> BooleanNode.FALSE;
      default -> faults.fault(cell, "is neither true nor false. Write one of them.");
    };
  }

  /** One cell may hold a short list, or anything at all as JSON. */
  private @Nullable JsonNode composite(Cell cell, SchemaShape shape) {
    if (cell.text().startsWith("[") || cell.text().startsWith("{")) {
      try {
        return Documents.read(
            InputFile.of("cell.json", cell.text().getBytes(StandardCharsets.UTF_8)));
      } catch (BadInput e) {
        return faults.fault(cell, "begins as JSON does, but " + e.getMessage());
      }
    }
    if (shape.kind() == SchemaShape.Kind.ANY) {
      return cell.looksNumeric() ? number(cell, false) : new TextNode(cell.text());
    }
    if (!shape.isListOfSingles()) {
      return faults.fault(cell, "stands for several values. Give them a table of their own.");
    }
    SchemaShape item = shape.element();
    String[] pieces = (item.isNumeric() ? BETWEEN_NUMBERS : BETWEEN_WORDS).split(cell.text());
    if (pieces.length == 1 && shape.oneOrMany()) {
      return read(cell, item);
    }
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    for (String piece : pieces) {
      list.add(read(pieces.length == 1 ? cell : cell.withText(Words.clean(piece)), item));
    }
    return list;
  }
}
