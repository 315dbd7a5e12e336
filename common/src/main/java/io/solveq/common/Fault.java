package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** One thing wrong with a request, at a JSON pointer or at a place in a file. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fault(
    @Nullable String pointer,
    @Nullable String file,
    @Nullable String sheet,
    @Nullable Integer line,
    @Nullable Integer column,
    String detail) {
  public static Fault at(String pointer, String detail) {
    return new Fault(pointer, null, null, null, null, detail);
  }
}
