package io.solveq.client.internal;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Fault;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Faults, one to a line with the place first, as compilers write it. */
public final class FaultText {
  private FaultText() {}

  /** A problem's detail repeats its first fault, so it is shown only where there is none. */
  public static List<String> lines(String detail, List<Fault> faults) {
    if (faults.size() <= 1) {
      return List.of(faults.isEmpty() ? detail : of(faults.get(0)));
    }
    return Stream.concat(
            Stream.of("the input has " + faults.size() + " faults"),
            faults.stream().map(fault -> "  " + of(fault)))
        .toList();
  }

  private static String of(Fault fault) {
    String inFile =
        Stream.of(fault.file(), fault.sheet(), fault.line(), fault.column())
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining(":"));
    String place = (inFile + " " + requireNonNullElse(fault.pointer(), "")).strip();
    return place.isEmpty() ? fault.detail() : place + ": " + fault.detail();
  }
}
