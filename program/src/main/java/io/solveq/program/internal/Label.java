package io.solveq.program.internal;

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

  /** {@code x[a,b]} and {@code x(a,b)}, as modeling tools write them, are members of a family. */
  public static Label parse(String name) {
    int open = name.endsWith("]") ? name.indexOf('[') : name.endsWith(")") ? name.indexOf('(') : -1;
    if (open <= 0) {
      return new Label(name, name, List.of());
    }
    String key = name.substring(open + 1, name.length() - 1);
    return new Label(name, name.substring(0, open), List.of(key.split(",", -1)));
  }

  /** Without quotes, the keys ("a,b", "c") and ("a", "b,c") would share a name. */
  private static String quoted(String part) {
    return part.contains(",") || part.startsWith("\"")
        ? '"' + part.replace("\"", "\"\"") + '"'
        : part;
  }
}
