package io.solveq.modeling.internal.binding;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Checks the Jakarta rules that {@link RuledShape} does not, including those that authors define.
 */
final class BeanRules {
  private static @Nullable ValidatorFactory factory;

  private BeanRules() {}

  /** Starts only for a record that needs it. Messages never pass through an expression language. */
  private static synchronized Validator validator() {
    if (factory == null) {
      factory =
          Validation.byProvider(HibernateValidator.class)
              .providerResolver(() -> List.of(new HibernateValidator()))
              .configure()
              .ignoreXmlConfiguration()
              .messageInterpolator(
                  new ParameterMessageInterpolator(Set.of(), Locale.ENGLISH, false))
              .buildValidatorFactory();
    }
    return factory.getValidator();
  }

  static synchronized void forgetClasses() {
    factory = null;
  }

  static boolean neededFor(Class<?> type) {
    return hasOwnRule(type)
        || Arrays.stream(type.getDeclaredMethods()).anyMatch(BeanRules::hasOwnRule)
        || Arrays.stream(type.getRecordComponents())
            .anyMatch(component -> hasOwnRule(component.getAnnotatedType()));
  }

  static void check(Object record, Place place) {
    validator().validate(record).stream()
        // A nested record is checked when it is read, with or without @Valid.
        .filter(violation -> violation.getLeafBean() == record)
        .filter(
            violation -> !RuledShape.covers(violation.getConstraintDescriptor().getAnnotation()))
        .sorted(Comparator.comparing(violation -> violation.getPropertyPath().toString()))
        .forEach(violation -> report(violation, place));
  }

  private static void report(ConstraintViolation<Object> violation, Place record) {
    Place place = record;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getIndex() != null || node.getKey() != null) {
        place = place.child(node.getIndex() != null ? node.getIndex() : node.getKey());
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        place = place.child(RecordJson.snakeCase(node.getName()));
      }
    }
    Object value = violation.getInvalidValue();
    boolean showable = value instanceof Number || value instanceof String;
    place.add(
        violation.getMessage()
            + (showable ? ", but is " + Place.show(RecordJson.tree(value)) : ""));
  }

  private static boolean hasOwnRule(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations()).anyMatch(BeanRules::isOwnRule)
        || (element instanceof AnnotatedParameterizedType generic
            && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .anyMatch(BeanRules::hasOwnRule));
  }

  private static boolean isOwnRule(Annotation annotation) {
    return annotation.annotationType().isAnnotationPresent(Constraint.class)
        && !RuledShape.covers(annotation);
  }
}
