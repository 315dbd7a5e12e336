package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A number, text, date, enum or raw JSON. Nothing is rounded or guessed. */
record ScalarShape(ObjectNode description, BiFunction<JsonNode, Place, @Nullable Object> reader)
    implements Shape {
  private static final String ZONED = "a date and time with its zone, such as 2026-03-01T08:00:00Z";

  @Override
  public @Nullable Object read(JsonNode json, Place place) {
    return reader.apply(json, place);
  }

  @Override
  public ObjectNode schema(Set<Class<?>> open) {
    return description.deepCopy();
  }

  static ScalarShape of(Class<?> type) {
    if (type.isEnum()) {
      return choice(type.getEnumConstants());
    }
    if (type == JsonNode.class) {
      return new ScalarShape(RecordJson.object(), (json, place) -> json);
    }
    if (type == ObjectNode.class) {
      return typed("object", (json, at) -> json.isObject() ? json : at.expected("an object", json));
    }
    if (type == ArrayNode.class) {
      return typed("array", (json, at) -> json.isArray() ? json : at.expected("a list", json));
    }
    return switch (type.getName()) {
      case "java.lang.String" -> typed("string", ScalarShape::text);
      case "boolean", "java.lang.Boolean" -> typed("boolean", ScalarShape::truth);
      case "int", "java.lang.Integer" -> typed("integer", (json, at) -> whole(json, at, false));
      case "long", "java.lang.Long" -> typed("integer", (json, at) -> whole(json, at, true));
      case "double", "java.lang.Double" -> typed("number", (json, at) -> real(json, at, false));
      case "java.math.BigDecimal" -> typed("number", (json, at) -> real(json, at, true));
      case "java.time.Instant" ->
          parsed("date-time", ZONED, text -> OffsetDateTime.parse(text).toInstant());
      case "java.time.OffsetDateTime" -> parsed("date-time", ZONED, OffsetDateTime::parse);
      case "java.time.LocalDateTime" ->
          parsed(
              "date-time-local",
              "a date and time with no zone, such as 2026-03-01T08:00:00",
              LocalDateTime::parse);
      case "java.time.LocalDate" -> parsed("date", "a date such as 2026-03-01", LocalDate::parse);
      case "java.time.LocalTime" -> parsed("time-local", "a time such as 08:30", LocalTime::parse);
      case "java.util.UUID" -> parsed("uuid", "a UUID", UUID::fromString);
      default -> throw unsupported(type.getTypeName());
    };
  }

  static IllegalArgumentException unsupported(String type) {
    return new IllegalArgumentException(
        type
            + " cannot be read from JSON. Use a record, List, Set, Map, enum, String, boolean, int,"
            + " long, double, BigDecimal or a date or time of java.time");
  }

  private static ScalarShape typed(
      String type, BiFunction<JsonNode, Place, @Nullable Object> reader) {
    return new ScalarShape(RecordJson.object().put("type", type), reader);
  }

  /** A name such as junction 7 is often written without quotes. */
  private static @Nullable Object text(JsonNode json, Place place) {
    return json.isTextual() || json.isIntegralNumber()
        ? json.asText()
        : place.expected("text in quotes", json);
  }

  private static @Nullable Object truth(JsonNode json, Place place) {
    return json.isBoolean() ? json.booleanValue() : place.expected("true or false", json);
  }

  private static @Nullable Object real(JsonNode json, Place place, boolean exact) {
    if (!json.isNumber() || !Double.isFinite(json.doubleValue())) {
      return place.expected(json.isNumber() ? "a finite number" : "a number", json);
    }
    return exact ? json.decimalValue() : (Object) json.doubleValue();
  }

  private static @Nullable Object whole(JsonNode json, Place place, boolean wide) {
    if (!json.isNumber() || !json.canConvertToExactIntegral()) {
      return place.expected("a whole number", json);
    }
    // Beyond 2^53, a number that was parsed as a double may have lost digits.
    boolean blurred = json.isDouble() && Math.abs(json.doubleValue()) >= 0x1p53;
    if (blurred || !(wide ? json.canConvertToLong() : json.canConvertToInt())) {
      long most = wide ? Long.MAX_VALUE : Integer.MAX_VALUE;
      return place.expected("a whole number in plain digits, of size at most " + most, json);
    }
    return wide ? (Object) json.longValue() : (Object) json.intValue();
  }

  private static ScalarShape parsed(String format, String what, Function<String, Object> parser) {
    return new ScalarShape(
        RecordJson.object().put("type", "string").put("format", format),
        (json, place) -> {
          try {
            return parser.apply(json.asText());
          } catch (DateTimeException | IllegalArgumentException e) {
            return place.expected(what, json);
          }
        });
  }

  private static ScalarShape choice(Object[] constants) {
    Map<String, Object> byName = new LinkedHashMap<>();
    for (Object constant : constants) {
      byName.put(RecordJson.tree(constant).asText(), constant);
    }
    ObjectNode schema = RecordJson.object().put("type", "string");
    byName.keySet().forEach(schema.putArray("enum")::add);
    String what = "one of " + String.join(", ", byName.keySet());
    return new ScalarShape(
        schema,
        (json, place) -> {
          Object constant = byName.get(json.asText());
          return constant != null ? constant : place.expected(what, json);
        });
  }
}
