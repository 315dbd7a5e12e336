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
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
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
    Stream<AnnotatedElement> places =
        Stream.concat(
            Stream.concat(Stream.of(type), Arrays.stream(type.getDeclaredMethods())),
            Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAnnotatedType));
    return places.anyMatch(
        place ->
            annotations(place)
                .filter(BeanRules::isRule)
                .anyMatch(rule -> !RuledShape.covers(rule) || isGetter(place, type)));
  }

  static void check(Object record, Place place) {
    validator().validate(record).stream()
        // A nested record is checked when it is read, with or without @Valid.
        .filter(violation -> violation.getLeafBean() == record)
        .filter(violation -> !isAlreadyApplied(violation))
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

  /** {@link RuledShape} sees the rules that stand on a field, and not those inside another rule. */
  private static boolean isAlreadyApplied(ConstraintViolation<Object> violation) {
    Annotation rule = violation.getConstraintDescriptor().getAnnotation();
    String field = violation.getPropertyPath().iterator().next().getName();
    return RuledShape.covers(rule)
        && Arrays.stream(violation.getRootBeanClass().getRecordComponents())
            .filter(component -> component.getName().equals(field))
            .flatMap(component -> annotations(component.getAnnotatedType()))
            .anyMatch(rule::equals);
  }

  /** A field's accessor does not count, since the compiler copies the field's rules onto it. */
  private static boolean isGetter(AnnotatedElement place, Class<?> type) {
    return place instanceof Method
        && Arrays.stream(type.getRecordComponents())
            .noneMatch(component -> component.getAccessor().equals(place));
  }

  /** With those on its type arguments. */
  private static Stream<Annotation> annotations(AnnotatedElement element) {
    return Stream.concat(
        Arrays.stream(element.getAnnotations()),
        element instanceof AnnotatedParameterizedType generic
            ? Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .flatMap(BeanRules::annotations)
            : Stream.empty());
  }

  /** A rule that is written twice arrives as one annotation with an array of them. */
  private static boolean isRule(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    return type.isAnnotationPresent(Constraint.class)
        || Arrays.stream(type.getDeclaredMethods())
            .map(Method::getReturnType)
            .anyMatch(
                value ->
                    value.isArray()
                        && value.getComponentType().isAnnotationPresent(Constraint.class));
  }
}
