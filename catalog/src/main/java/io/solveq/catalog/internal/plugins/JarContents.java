package io.solveq.catalog.internal.plugins;

import io.solveq.common.internal.versions.ModelFile;
import io.solveq.modeling.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a jar holds, found without loading any of it.
 *
 * @param classes the checksum of each class file, by its class's name
 * @param declared the classes that its services file names as models
 * @param kitUsers the classes that mention the kit's {@code Model} or {@code Variant}
 */
record JarContents(
    ModelFile file, Map<String, Long> classes, List<String> declared, List<String> kitUsers) {
  static final String SERVICES = "META-INF/services/" + Model.class.getName();

  private static final String SUFFIX = ".class";
  private static final Pattern KIT = Pattern.compile("io/solveq/modeling/(Model|Variant)");

  static JarContents of(ModelFile file) throws IOException {
    Map<String, Long> classes = new TreeMap<>();
    List<String> kitUsers = new ArrayList<>();
    try (ZipFile jar = new ZipFile(file.path())) {
      for (ZipEntry entry : classFiles(jar)) {
        String path = entry.getName();
        String name = path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
        classes.put(name, entry.getCrc());
        if (!name.startsWith("io.solveq.modeling.") && KIT.matcher(text(jar, entry)).find()) {
          kitUsers.add(name);
        }
      }
      return new JarContents(file, classes, declared(jar), kitUsers);
    }
  }

  /** The classes that the jar's services file names as models. */
  static List<String> declared(ZipFile jar) throws IOException {
    ZipEntry services = jar.getEntry(SERVICES);
    if (services == null) {
      return List.of();
    }
    return new String(jar.getInputStream(services).readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceAll("#.*|\\x{FEFF}", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  static String fileOf(String className) {
    return className.replace('.', '/') + SUFFIX;
  }

  String name() {
    return file.name();
  }

  /** As when a build leaves a jar beside the one that also holds its libraries. */
  boolean isPartOf(JarContents other) {
    return !classes.isEmpty()
        && other.classes.size() > classes.size()
        && other.classes.entrySet().containsAll(classes.entrySet());
  }

  /** Unrelated libraries may share a few classes, but not most. */
  boolean isOtherEditionOf(JarContents other) {
    long shared = classes.keySet().stream().filter(other.classes::containsKey).count();
    return 2 * shared > Math.max(classes.size(), other.classes.size())
        && classes.entrySet().stream()
            .anyMatch(
                one ->
                    !one.getValue()
                        .equals(other.classes.getOrDefault(one.getKey(), one.getValue())));
  }

  /** Whether one of its classes names a class that only the other jar has. */
  boolean uses(JarContents other) {
    List<String> names =
        other.classes.keySet().stream()
            .filter(name -> !classes.containsKey(name))
            .map(name -> name.replace('.', '/'))
            .toList();
    Map<String, List<String>> byPackage =
        names.stream()
            .collect(Collectors.groupingBy(name -> name.substring(0, name.lastIndexOf('/') + 1)));
    try (ZipFile jar = new ZipFile(file.path())) {
      for (ZipEntry entry : classFiles(jar)) {
        String text = text(jar, entry);
        if (byPackage.entrySet().stream()
            .anyMatch(
                one ->
                    text.contains(one.getKey())
                        && one.getValue().stream().anyMatch(text::contains))) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<ZipEntry> classFiles(ZipFile jar) {
    return jar.stream()
        .<ZipEntry>map(entry -> entry)
        .filter(entry -> entry.getName().endsWith(SUFFIX) && !entry.getName().contains("-"))
        .toList();
  }

  /** A class file spells out the name of each class that it uses. */
  private static String text(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }
}
