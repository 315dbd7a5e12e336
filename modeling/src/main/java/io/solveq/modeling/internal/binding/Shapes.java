package io.solveq.modeling.internal.binding;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the shape of a type. */
final class Shapes {
  private static final ClassValue<Shape> PLAIN =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return type.isRecord() ? new RecordShape(type) : ScalarShape.of(type);
        }
      };

  private Shapes() {}

  static Shape of(Class<?> type) {
    return PLAIN.get(type);
  }

  static Shape of(AnnotatedType type, boolean oneOrMany) {
    return RuledShape.around(bare(type, oneOrMany), type.getAnnotations());
  }

  private static Shape bare(AnnotatedType type, boolean oneOrMany) {
    if (type.getType() instanceof Class<?> plain) {
      return of(plain);
    }
    if (type instanceof AnnotatedParameterizedType generic
        && type.getType() instanceof ParameterizedType parameterized) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      Object container = parameterized.getRawType();
      if (container == List.class || container == Set.class) {
        return new ListShape(of(arguments[0], false), container == Set.class, oneOrMany);
      }
      if (container == Map.class) {
        return new MapShape(of(arguments[0], false), of(arguments[1], false));
      }
    }
    throw ScalarShape.unsupported(type.getType().getTypeName());
  }
}
