package io.solveq.modeling.internal.keys;

import io.solveq.modeling.Key;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.program.internal.text.ProgramText;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes keys apart: a record into its {@link Key} fields, and a list into its items. */
public final class KeyParts {
  private static final ClassValue<Field[]> FIELDS =
      new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
          List<RecordComponent> all = List.of(type.getRecordComponents());
          List<RecordComponent> marked =
              all.stream().filter(field -> field.isAnnotationPresent(Key.class)).toList();
          return (marked.isEmpty() ? all : marked)
              .stream().map(component -> field(type, component)).toArray(Field[]::new);
        }
      };

  private KeyParts() {}

  /** The key as users see it, one text for each dimension. */
  public static List<String> of(@Nullable Object key) {
    if (key instanceof Record || key instanceof List) {
      return children(key).stream().flatMap(part -> of(part).stream()).toList();
    }
    if (key instanceof Enum<?> constant) {
      return List.of(constant.name().toLowerCase(Locale.ROOT));
    }
    return List.of(key instanceof Double number ? ProgramText.number(number) : String.valueOf(key));
  }

  /** A key of one part is named after its type, and one of several after its fields. */
  public static List<String> dimensions(Object key) {
    boolean typed = key instanceof Record || key instanceof Enum;
    Class<?> type = key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
    return dimensions(key, typed ? type.getSimpleName() : "key");
  }

  private static List<String> dimensions(@Nullable Object key, String name) {
    int count = of(key).size();
    if (count == 1 || !(key instanceof Record)) {
      return Collections.nCopies(count, RecordJson.snakeCase(name));
    }
    return Arrays.stream(FIELDS.get(key.getClass()))
        .flatMap(field -> dimensions(read(field, key), field.getName()).stream())
        .toList();
  }

  /**
   * Hashes only the fields that name a key: the others may be large, and records' hashes collide.
   */
  static int hash(@Nullable Object key) {
    if (!(key instanceof Record)) {
      return Objects.hashCode(key);
    }
    int hash = 0;
    for (Field field : FIELDS.get(key.getClass())) {
      hash = (hash + hash(read(field, key))) * 0x9E3779B9;
    }
    return hash;
  }

  static boolean sameName(@Nullable Object one, @Nullable Object other) {
    if (one == other || !(one instanceof Record) || other == null) {
      return Objects.equals(one, other);
    }
    if (one.getClass() != other.getClass()) {
      return false;
    }
    for (Field field : FIELDS.get(one.getClass())) {
      if (!sameName(read(field, one), read(field, other))) {
        return false;
      }
    }
    return true;
  }

  private static List<? extends @Nullable Object> children(Object key) {
    if (key instanceof List<?> items) {
      return items;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : FIELDS.get(key.getClass())) {
      values.add(read(field, key));
    }
    return values;
  }

  private static Field field(Class<?> type, RecordComponent component) {
    try {
      Field field = type.getDeclaredField(component.getName());
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable Object read(Field field, Object record) {
    try {
      return field.get(record);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
