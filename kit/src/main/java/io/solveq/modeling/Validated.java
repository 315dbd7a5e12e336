package io.solveq.modeling;

/** A record with rules across its fields. They run once every field has a value of its type. */
public interface Validated {
  /** Reports each rule that the record breaks. It does not throw. */
  void validate(Faults faults);
}
