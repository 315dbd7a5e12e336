package io.solveq.modeling;

/** A record with rules across its fields. They run once every field has a value of its type. */
public interface Validated {
  void validate(Faults faults);
}
