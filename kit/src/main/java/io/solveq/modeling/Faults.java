package io.solveq.modeling;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Collects what is wrong with a record, each fault at its own place. */
public interface Faults {
  /** Goes down to a field: {@code at("trails", 4, "to")}. Fields have their JSON names. */
  Faults at(Object... path);

  /** Refuses the input. Name the value and the fix: "is 5, but must not exceed max, which is 3". */
  void add(String detail);

  /** Accepts the input, and puts a warning on the job. */
  void warn(String detail);

  /**
   * Refuses a name that is not among the valid ones, and suggests the nearest. {@code what} ends
   * the sentence "is "x", which is not ...".
   */
  void requireKnown(String name, Collection<String> valid, String what);

  /** Refuses each item of the list at this place whose {@code field} repeats an earlier item's. */
  <T> void requireUnique(List<T> items, String field, Function<T, ?> value);
}
