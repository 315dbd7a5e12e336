package io.solveq.modeling;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks numbers that must be in one unit, such as all times. Tables are refused if their headings
 * name different ones, as {@code service (h)} and {@code latest (min)} do.
 *
 * <p>A list within a listed record has a number for each of several units, and may have a column
 * for each, in any order. If the instance has a list of texts with the group's name, that gives the
 * units and their order.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface SameUnit {
  /** The name of the group. */
  String value();

  /** For a rate, the group of the unit after its slash: the {@code h} of {@code km/h}. */
  String per() default "";

  /**
   * For a field from which the model works out the group's numbers, the unit that they then have:
   * latitudes give {@code km}. It does not hold for an instance that gives such numbers itself.
   */
  String implies() default "";
}
