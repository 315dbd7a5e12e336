package io.solveq.modeling.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.modeling.Alias;
import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.OneOrMany;
import io.solveq.modeling.SameUnit;
import io.solveq.modeling.Validated;
import io.solveq.modeling.internal.building.ModelFailure;
import io.solveq.program.internal.text.Suggestions;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object with a record's fields and no others. */
final class RecordShape implements Shape {
  private final Class<?> type;
  private final Constructor<?> constructor;
  private final boolean hasBeanRules;
  private volatile @Nullable Map<String, Field> resolved;

  private record Field(
      RecordComponent component, Shape shape, boolean nullable, @Nullable JsonNode fallback) {}

  RecordShape(Class<?> type) {
    this.type = type;
    this.hasBeanRules = BeanRules.neededFor(type);
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
    constructor.setAccessible(true);
  }

  @Override
  public @Nullable Object read(JsonNode json, Place place) {
    if (!json.isObject()) {
      return place.expected("an object", json);
    }
    int faultsBefore = place.faultCount();
    Map<String, Field> fields = fields();
    json.fieldNames().forEachRemaining(name -> refuseIfUnknown(name, fields.keySet(), place));
    @Nullable Object[] arguments = new Object[fields.size()];
    boolean complete = true;
    int position = 0;
    for (Map.Entry<String, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      JsonNode given = json.hasNonNull(entry.getKey()) ? json.get(entry.getKey()) : field.fallback;
      if (given != null) {
        arguments[position] = field.shape.read(given, place.child(entry.getKey()));
        complete &= arguments[position] != null;
      } else if (!field.nullable) {
        place.child(entry.getKey()).add("is required, but is missing");
        complete = false;
      }
      position++;
    }
    return complete ? construct(arguments, place, faultsBefore) : null;
  }

  private static void refuseIfUnknown(String name, Set<String> valid, Place place) {
    if (!valid.contains(name)) {
      String choices =
          valid.isEmpty() ? "There are none here." : "Valid fields: " + String.join(", ", valid);
      String hint = place.isFull() ? "" : Suggestions.didYouMean(name, valid);
      place.child(name).add("is not a known field." + hint + " " + choices);
    }
  }

  private @Nullable Object construct(@Nullable Object[] arguments, Place place, int faultsBefore) {
    boolean sound = place.faultCount() == faultsBefore;
    Object record = null;
    try {
      record = constructor.newInstance(arguments);
      if (hasBeanRules) {
        BeanRules.check(record, place);
      }
      if (record instanceof Validated validated) {
        validated.validate(place);
      }
    } catch (InvocationTargetException e) {
      Throwable cause = requireNonNull(e.getCause());
      // These are how a constructor refuses a value. Any other is a mistake in its code.
      boolean refuses =
          cause instanceof IllegalArgumentException || cause instanceof IllegalStateException;
      place.add(refuses && cause.getMessage() != null ? cause.getMessage() : broke(cause));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    } catch (RuntimeException e) {
      // Rules across fields may rely on each field's own rules; then those faults say enough.
      if (sound) {
        place.add(broke(e));
      }
    }
    return record;
  }

  private String broke(Throwable thrown) {
    return "could not be validated: %s threw %s%s"
        .formatted(type.getSimpleName(), thrown, ModelFailure.place(thrown, type));
  }

  @Override
  public ObjectNode schema(Set<Class<?>> open) {
    ObjectNode schema = RecordJson.object().put("type", "object");
    if (!open.add(type)) {
      return schema;
    }
    describe(schema, type.getAnnotation(Description.class));
    ObjectNode properties = schema.putObject("properties");
    ArrayNode required = schema.putArray("required");
    fields()
        .forEach(
            (name, field) -> {
              ObjectNode property = field.shape.schema(open);
              properties.set(name, property);
              describe(property, field.component.getAnnotation(Description.class));
              Alias alias = field.component.getAnnotation(Alias.class);
              if (alias != null) {
                Arrays.stream(alias.value()).forEach(property.putArray("x-aliases")::add);
              }
              SameUnit unit = field.component.getAnnotation(SameUnit.class);
              if (unit != null) {
                stateUnit(property, unit);
              }
              if (field.fallback != null) {
                property.set("default", field.fallback.deepCopy());
              } else if (!field.nullable) {
                required.add(name);
              }
            });
    open.remove(type);
    return schema.put("additionalProperties", false);
  }

  private static void stateUnit(ObjectNode property, SameUnit unit) {
    if (!unit.implies().isEmpty()) {
      property.putObject("x-unit-implied").put(unit.value(), unit.implies());
      return;
    }
    property.put("x-unit", unit.value());
    if (!unit.per().isEmpty()) {
      property.put("x-unit-per", unit.per());
    }
  }

  private static void describe(ObjectNode schema, @Nullable Description description) {
    if (description != null) {
      schema.put("description", description.value());
    }
  }

  /** Resolved on first use, so that a record may contain itself. */
  private Map<String, Field> fields() {
    Map<String, Field> fields = resolved;
    if (fields == null) {
      fields = new LinkedHashMap<>();
      for (RecordComponent component : type.getRecordComponents()) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);

        String name = renamed == null ? "" : renamed.value();
        fields.put(
            name.isEmpty() ? RecordJson.snakeCase(component.getName()) : name, field(component));
      }
      resolved = fields;
    }
    return fields;
  }

  private static Field field(RecordComponent component) {
    AnnotatedType type = component.getAnnotatedType();
    Default fallback = component.getAnnotation(Default.class);
    return new Field(
        component,
        Shapes.of(type, component.isAnnotationPresent(OneOrMany.class)),
        type.isAnnotationPresent(Nullable.class),
        fallback == null ? null : RecordJson.parseOrText(fallback.value()));
  }
}
