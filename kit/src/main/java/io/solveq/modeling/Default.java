package io.solveq.modeling;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The value of a field that the user leaves out: JSON, or bare text for a string, enum or date. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Default {
  /** Such as {@code "5"}, {@code "[]"} or {@code "monday"}. */
  String value();
}
