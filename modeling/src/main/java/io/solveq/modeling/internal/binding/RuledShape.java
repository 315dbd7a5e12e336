package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A shape with those Jakarta validation rules that JSON Schema can state. They are applied here,
 * value by value, so that they are reported beside faults of type, and so that the usual job does
 * not wait for a validator to start. {@link BeanRules} has all others.
 */
record RuledShape(Shape inner, List<Requirement> requirements) implements Shape {
  private static final String STANDARD_MESSAGE = "{jakarta.validation";

  /** A fault reads "{@code demand}, but is ...". */
  record Requirement(String demand, Predicate<Object> holds, Consumer<ObjectNode> describe) {}

  static Shape around(Shape inner, Annotation[] annotations) {
    List<Requirement> requirements =
        Arrays.stream(annotations).map(RuledShape::requirement).filter(Objects::nonNull).toList();
    return requirements.isEmpty() ? inner : new RuledShape(inner, requirements);
  }

  static boolean covers(Annotation annotation) {
    return annotation instanceof NotNull || requirement(annotation) != null;
  }

  @Override
  public @Nullable Object read(JsonNode json, Place place) {
    Object value = inner.read(json, place);
    if (value != null) {
      for (Requirement requirement : requirements) {
        if (!requirement.holds.test(value)) {
          String found = json.isContainerNode() ? "has " + json.size() : "is " + Place.show(json);
          place.add(requirement.demand + ", but " + found);
          break;
        }
      }
    }
    return value;
  }

  @Override
  public ObjectNode schema(Set<Class<?>> open) {
    ObjectNode schema = inner.schema(open);
    requirements.forEach(requirement -> requirement.describe.accept(schema));
    return schema;
  }

  private static @Nullable Requirement requirement(Annotation rule) {
    if (rule instanceof Positive it) {
      return bound(message(it.message(), "must be positive"), BigDecimal.ZERO, 1, false);
    } else if (rule instanceof PositiveOrZero it) {
      return bound(message(it.message(), "must not be negative"), BigDecimal.ZERO, 1, true);
    } else if (rule instanceof Negative it) {
      return bound(message(it.message(), "must be negative"), BigDecimal.ZERO, -1, false);
    } else if (rule instanceof NegativeOrZero it) {
      return bound(message(it.message(), "must not be positive"), BigDecimal.ZERO, -1, true);
    } else if (rule instanceof Min it) {
      return limit(it.message(), BigDecimal.valueOf(it.value()), 1, true);
    } else if (rule instanceof Max it) {
      return limit(it.message(), BigDecimal.valueOf(it.value()), -1, true);
    } else if (rule instanceof DecimalMin it) {
      return limit(it.message(), new BigDecimal(it.value()), 1, it.inclusive());
    } else if (rule instanceof DecimalMax it) {
      return limit(it.message(), new BigDecimal(it.value()), -1, it.inclusive());
    } else if (rule instanceof NotEmpty it) {
      return size(message(it.message(), "must have at least one entry"), 1, Integer.MAX_VALUE);
    } else if (rule instanceof Size it) {
      return size(message(it.message(), "must have a length of " + range(it)), it.min(), it.max());
    } else if (rule instanceof NotBlank it) {
      return new Requirement(
          message(it.message(), "must not be blank"),
          value -> !value.toString().isBlank(),
          schema -> schema.put("minLength", 1));
    } else if (rule instanceof jakarta.validation.constraints.Pattern it
        && it.flags().length == 0) {
      Pattern pattern = Pattern.compile(it.regexp());
      return new Requirement(
          message(it.message(), "must match " + it.regexp()),
          value -> pattern.matcher(value.toString()).matches(),
          schema -> schema.put("pattern", "^(?:" + it.regexp() + ")$"));
    }
    return null;
  }

  private static String message(String authors, String ours) {
    return authors.startsWith(STANDARD_MESSAGE) ? ours : authors;
  }

  private static String range(Size size) {
    if (size.max() == Integer.MAX_VALUE) {
      return "at least " + size.min();
    }
    if (size.min() == size.max()) {
      return String.valueOf(size.min());
    }
    return size.min() == 0 ? "at most " + size.max() : size.min() + " to " + size.max();
  }

  private static Requirement limit(String message, BigDecimal limit, int side, boolean inclusive) {
    String words =
        side > 0 ? (inclusive ? "at least " : "above ") : (inclusive ? "at most " : "below ");
    return bound(
        message(message, "must be " + words + limit.toPlainString()), limit, side, inclusive);
  }

  /** {@code side} is 1 for a lower bound and -1 for an upper one. */
  private static Requirement bound(String demand, BigDecimal limit, int side, boolean inclusive) {
    String keyword =
        side > 0
            ? (inclusive ? "minimum" : "exclusiveMinimum")
            : (inclusive ? "maximum" : "exclusiveMaximum");
    double edge = limit.doubleValue();
    return new Requirement(
        demand,
        value -> {
          double number = ((Number) value).doubleValue();
          if (number != edge) {
            return number > edge == side > 0;
          }
          int order = side * new BigDecimal(value.toString()).compareTo(limit);
          return inclusive ? order >= 0 : order > 0;
        },
        schema -> schema.put(keyword, limit));
  }

  private static Requirement size(String demand, int least, int most) {
    return new Requirement(
        demand,
        value -> length(value) >= least && length(value) <= most,
        schema -> {
          String unit =
              switch (schema.path("type").asText()) {
                case "string" -> "Length";
                case "object" -> "Properties";
                default -> "Items";
              };
          if (least > 0) {
            schema.put("min" + unit, least);
          }
          if (most < Integer.MAX_VALUE) {
            schema.put("max" + unit, most);
          }
        });
  }

  private static int length(Object value) {
    if (value instanceof Collection<?> items) {
      return items.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : value.toString().length();
  }
}
