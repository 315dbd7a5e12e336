package io.solveq.common.internal.input;

import io.solveq.common.Fault;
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
  private final transient List<Fault> faults;

  public BadInput(Kind kind, List<Fault> faults) {
    super(faults.stream().map(Fault::detail).collect(Collectors.joining("; ")));
    this.kind = kind;
    this.faults = List.copyOf(faults);
  }

  public BadInput(Kind kind, Fault fault) {
    this(kind, List.of(fault));
  }

  public static BadInput invalid(String pointer, String detail) {
    return invalid(List.of(Fault.at(pointer, detail)));
  }

  public static BadInput invalid(List<Fault> faults) {
    return new BadInput(Kind.INVALID, faults);
  }

  public Kind kind() {
    return kind;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** Each fault after its place, if it has one. */
  public String inWords() {
    return faults.stream()
        .map(fault -> placeOf(fault) + fault.detail())
        .collect(Collectors.joining("; "));
  }

  private static String placeOf(Fault fault) {
    if (fault.file() == null) {
      return fault.pointer() == null || fault.pointer().isEmpty() ? "" : fault.pointer() + ": ";
    }
    String sheet = fault.sheet() == null ? "" : ", sheet " + fault.sheet();
    String line = fault.line() == null ? "" : ", line " + fault.line();
    String column = fault.column() == null ? "" : ", column " + fault.column();
    return fault.file() + sheet + line + column + ": ";
  }
}
