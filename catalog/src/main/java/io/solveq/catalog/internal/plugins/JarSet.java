package io.solveq.catalog.internal.plugins;

import io.solveq.common.internal.versions.ModelFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sorts jars that were given together into those of models and their libraries. */
final class JarSet {
  private final List<JarContents> jars = new ArrayList<>();
  private final Set<String> declared = new TreeSet<>();
  private boolean whole = true;

  JarSet(List<ModelFile> files, Consumer<String> mistakes) {
    for (ModelFile file : files.stream().sorted(Comparator.comparing(ModelFile::name)).toList()) {
      try {
        jars.add(JarContents.of(file));
      } catch (IOException | IllegalArgumentException e) {
        whole = false;
        mistakes.accept(file.name() + " is not a readable jar. Copy or build it again");
      }
    }
    List<JarContents> all = List.copyOf(jars);
    jars.removeIf(
        jar ->
            !jar.kitUsers().isEmpty()
                && all.stream()
                    .anyMatch(
                        other ->
                            jar.isPartOf(other) && other.declared().containsAll(jar.declared())));
    jars.forEach(jar -> declared.addAll(jar.declared()));
  }

  List<JarContents> all() {
    return jars;
  }

  boolean isWhole() {
    return whole;
  }

  /** The classes that any services file names as models. */
  Set<String> declared() {
    return declared;
  }

  List<JarContents> holding(String className) {
    return jars.stream().filter(jar -> jar.classes().containsKey(className)).toList();
  }

  /**
   * A model's jar, and then what it runs with. That is each library, since one may be reached by
   * reflection alone. Another model's jar counts only if it is used, or each change to one model
   * would make a new version of all.
   */
  List<JarContents> classPathOf(JarContents own) {
    List<JarContents> used = new ArrayList<>(List.of(own));
    for (int i = 0; i < used.size(); i++) {
      JarContents user = used.get(i);
      jars.stream()
          .filter(jar -> !isLibrary(jar) && !used.contains(jar) && user.uses(jar))
          .toList()
          .forEach(used::add);
    }
    Predicate<JarContents> declaresOurs =
        jar ->
            jar.declared().stream()
                .anyMatch(
                    name -> own.classes().containsKey(name) && !own.declared().contains(name));
    return Stream.concat(
            Stream.of(own),
            jars.stream()
                .filter(
                    jar ->
                        !jar.equals(own)
                            && (isLibrary(jar) || used.contains(jar) || declaresOurs.test(jar))))
        .toList();
  }

  private static boolean isLibrary(JarContents jar) {
    return jar.kitUsers().isEmpty() && jar.declared().isEmpty();
  }
}
