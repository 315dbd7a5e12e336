package io.solveq.solvers.internal.backend;

import io.solveq.common.Fault;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.InputFault;
import java.util.List;

/** Converts between the faults of the pipe and those of {@link BadInput}. */
public final class Faults {
  private Faults() {}

  public static BadInput invalid(String pointer, String detail) {
    return invalid(List.of(Fault.at(pointer, detail)));
  }

  public static BadInput invalid(List<Fault> faults) {
    return new BadInput(
        BadInput.Kind.INVALID,
        faults.stream()
            .map(
                f ->
                    new InputFault(
                        f.pointer(), f.file(), f.sheet(), f.line(), f.column(), f.detail()))
            .toList());
  }

  /** The JSON pointer to a field whose name a user chose. */
  public static String below(String pointer, String field) {
    return pointer + "/" + field.replace("~", "~0").replace("/", "~1");
  }

  public static List<Fault> of(BadInput refusal) {
    return refusal.faults().stream()
        .map(f -> new Fault(f.pointer(), f.file(), f.sheet(), f.line(), f.column(), f.detail()))
        .toList();
  }
}
