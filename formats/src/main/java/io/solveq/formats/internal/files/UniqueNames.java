package io.solveq.formats.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For formats that know things by position, and so let their names be empty or repeat. */
public final class UniqueNames {
  private UniqueNames() {}

  /** Such a name gets its index after a # sign. */
  public static List<String> of(List<String> given, String blank) {
    Map<String, Integer> uses = new HashMap<>();
    given.forEach(name -> uses.merge(name, 1, Integer::sum));
    List<String> names = new ArrayList<>();
    for (String original : given) {
      String name = original;
      if (name.isEmpty() || uses.getOrDefault(name, 0) > 1) {
        name = name.isEmpty() ? blank : name;
        do {
          name += "#" + names.size();
        } while (uses.containsKey(name));
      }
      names.add(name);
    }
    return names;
  }
}
