package io.solveq.modeling.internal.program;

import java.util.List;
import java.util.StringJoiner;

/** What a variable or constraint is called: {@code ship[Seattle,Topeka]}, and that name's parts. */
public record Label(String name, String family, List<String> key) {
  public static Label of(String family, List<String> key) {
    if (key.size() <= 1) {
      return new Label(key.isEmpty() ? family : family + "[" + key.get(0) + "]", family, key);
    }
    StringJoiner name = new StringJoiner(",", family + "[", "]");
    key.forEach(part -> name.add(quoted(part)));
    return new Label(name.toString(), family, key);
  }

  /** Without quotes, the keys ("a,b", "c") and ("a", "b,c") would share a name. */
  private static String quoted(String part) {
    return part.contains(",") || part.startsWith("\"")
        ? '"' + part.replace("\"", "\"\"") + '"'
        : part;
  }
}
