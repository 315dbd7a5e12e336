package io.solveq.modeling.internal.program;

import java.util.List;

/** What a variable or constraint is called: {@code ship[Seattle,Topeka]}, and that name's parts. */
public record Label(String name, String family, List<String> key) {
  public static Label of(String family, List<String> key) {
    return new Label(
        key.isEmpty() ? family : family + "[" + String.join(",", key) + "]", family, key);
  }
}
