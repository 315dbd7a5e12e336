package io.solveq.modeling.internal.discovery;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.stream.IntStream;

/** Questions about authors' classes. */
public final class Types {
  private Types() {}

  /** The class that {@code type} gives for a type parameter of {@code generic}. */
  public static Class<?> argument(Class<?> type, Class<?> generic, int position) {
    TypeFactory factory = TypeFactory.defaultInstance();
    JavaType[] arguments = factory.findTypeParameters(factory.constructType(type), generic);
    return position < arguments.length ? arguments[position].getRawClass() : Object.class;
  }

  /** Whether {@code type} is a concrete, named {@code generic} whose first arguments are these. */
  public static boolean implementsWith(Class<?> type, Class<?> generic, Class<?>... arguments) {
    return generic.isAssignableFrom(type)
        && !Modifier.isAbstract(type.getModifiers())
        && type.getCanonicalName() != null
        && IntStream.range(0, arguments.length)
            .allMatch(i -> argument(type, generic, i) == arguments[i]);
  }

  public static Object instantiate(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(
          type.getName() + " needs a constructor with no parameters", e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type.getName() + " cannot be made: " + e.getCause(), e);
    }
  }
}
