package io.solveq.modeling.internal.discovery;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variant;
import io.solveq.modeling.internal.binding.RecordJson;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a model's package holds. The first variant is the default. */
public record ModelPackage(
    List<Class<?>> classes, Map<String, Class<?>> variants, List<Objective> objectives) {
  /** The variant that adds nothing. */
  @Description("The model with nothing added")
  record Core() implements Variant<Object, Object> {
    @Override
    public void extend(Formulation f, Object instance, Object core) {}
  }

  public static ModelPackage of(Class<?> model) {
    List<Class<?>> classes = PackageClasses.beside(model);
    return new ModelPackage(classes, variants(model, classes), objectives(classes));
  }

  private static Map<String, Class<?>> variants(Class<?> model, List<Class<?>> classes) {
    Class<?> instance = Types.argument(model, Model.class, 0);
    Class<?> core = Types.argument(model, Model.class, 1);
    List<Class<?>> found =
        classes.stream()
            .filter(c -> Types.implementsWith(c, Variant.class, instance, core))
            .toList();
    List<Class<?>> defaults =
        found.stream().filter(type -> type.isAnnotationPresent(Variant.ByDefault.class)).toList();
    if (defaults.size() > 1) {
      throw new IllegalStateException("Only one variant can be the default: " + defaults);
    }
    Map<String, Class<?>> variants = new LinkedHashMap<>();
    if (defaults.isEmpty()) {
      variants.put("default", Core.class);
    }
    for (Class<?> type : Stream.concat(defaults.stream(), found.stream()).distinct().toList()) {
      String name = RecordJson.snakeCase(type.getSimpleName());
      if (variants.putIfAbsent(name, type) != null) {
        throw new IllegalStateException(
            "Two variants are named " + name + ". Rename " + type.getName());
      }
    }
    return variants;
  }

  private static List<Objective> objectives(List<Class<?>> classes) {
    return classes.stream()
        .flatMap(ModelPackage::fields)
        .filter(
            field -> field.getType() == Objective.class && Modifier.isStatic(field.getModifiers()))
        .map(ModelPackage::read)
        .distinct()
        .toList();
  }

  private static Stream<Field> fields(Class<?> type) {
    try {
      return Arrays.stream(type.getDeclaredFields());
    } catch (NoClassDefFoundError e) {
      // A class that needs an absent library is of no use to any job.
      return Stream.empty();
    }
  }

  private static Objective read(Field constant) {
    try {
      constant.setAccessible(true);
      return (Objective) constant.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
