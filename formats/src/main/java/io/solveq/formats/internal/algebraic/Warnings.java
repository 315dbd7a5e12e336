package io.solveq.formats.internal.algebraic;

import io.solveq.formats.internal.files.Refusals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A file's warnings: the first of each kind in full, and how many more there are like it. */
public final class Warnings {
  private final String file;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  private static final class Kind {
    private final String first;
    private long more;

    Kind(String first) {
      this.first = first;
    }
  }

  Warnings(String file) {
    this.file = file;
  }

  /** The template stands for the kind. Its {@code %s}, if it has one, is the quoted subject. */
  public void add(String template, Supplier<String> subject) {
    Kind kind = kinds.get(template);
    if (kind == null) {
      kinds.put(
          template, new Kind(file + ": " + template.formatted(Refusals.quote(subject.get()))));
    } else {
      kind.more++;
    }
  }

  public void add(String text) {
    add(text, () -> "");
  }

  /** Adds a warning that already names its file. */
  void addWhole(String warning) {
    kinds.put(warning, new Kind(warning));
  }

  List<String> list() {
    return kinds.values().stream()
        .map(k -> k.first + (k.more > 0 ? " (" + k.more + " more like this)" : ""))
        .toList();
  }
}
