package io.solveq.modeling;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds to a fresh copy of a model's core. Its name is its class's name in snake_case. If it is a
 * record, its fields are its parameters. To extend another variant, make one and call it.
 */
public interface Variant<I, C> {
  /** Adds the variant's own variables, constraints and choice of objective. */
  void extend(Formulation f, I instance, C core);

  /** Marks the default variant. Without one, the bare core is the default, named "default". */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface ByDefault {}
}
