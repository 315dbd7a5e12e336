package io.solveq.client.internal;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Fault;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fault on one line, its place first, as compilers write it. */
public final class FaultText {
  private FaultText() {}

  public static String of(Fault fault) {
    String inFile =
        Stream.of(fault.file(), fault.sheet(), fault.line(), fault.column())
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining(":"));
    String place = (inFile + " " + requireNonNullElse(fault.pointer(), "")).strip();
    return place.isEmpty() ? fault.detail() : place + ": " + fault.detail();
  }
}
