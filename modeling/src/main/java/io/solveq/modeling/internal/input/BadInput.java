package io.solveq.modeling.internal.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that is refused, with every fault that was found. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Over HTTP these are 400, 422 and 413. */
  public enum Kind {
    UNPARSEABLE,
    INVALID,
    TOO_LARGE
  }

  private final Kind kind;
  private final transient List<InputFault> faults;

  public BadInput(Kind kind, List<InputFault> faults) {
    super(faults.stream().map(InputFault::detail).collect(Collectors.joining("; ")));
    this.kind = kind;
    this.faults = List.copyOf(faults);
  }

  public BadInput(Kind kind, InputFault fault) {
    this(kind, List.of(fault));
  }

  public Kind kind() {
    return kind;
  }

  public List<InputFault> faults() {
    return faults;
  }
}
