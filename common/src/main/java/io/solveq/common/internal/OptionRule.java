package io.solveq.common.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a request may give for one of the {@link SolveOptions}, and what it is otherwise. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface OptionRule {
  /** JSON. */
  String byDefault() default "null";

  double least() default Double.NEGATIVE_INFINITY;

  double most() default Double.POSITIVE_INFINITY;

  /** The texts that are allowed. With none, any is. */
  String[] oneOf() default {};

  /** Completes "must be ...". */
  String expected() default "";

  /** Whether a value other than the default can be refused for the formulation's sake. */
  boolean dependsOnFormulation() default false;
}
