package io.solveq.modeling.internal.discovery;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Lists the classes in a model's package and below. It reads only the jar or folder that the model
 * came from, which is quick and works under any class loader.
 */
final class PackageClasses {
  private static final String SUFFIX = ".class";

  private PackageClasses() {}

  /** Sorted by name, and not yet initialized. */
  static List<Class<?>> beside(Class<?> model) {
    String folder = model.getPackageName().replace('.', '/') + "/";
    try {
      Path source = Path.of(model.getProtectionDomain().getCodeSource().getLocation().toURI());
      return (Files.isDirectory(source) ? inFolder(source, folder) : inJar(source, folder))
          .stream()
              .filter(file -> file.endsWith(SUFFIX) && !file.contains("-"))
              .map(file -> file.substring(0, file.length() - SUFFIX.length()).replace('/', '.'))
              .sorted()
              .flatMap(name -> load(name, model.getClassLoader()).stream())
              .toList();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot list the classes beside " + model.getName(), e);
    }
  }

  private static List<String> inFolder(Path root, String folder) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder.equals("/") ? "" : folder))) {
      return files.map(file -> root.relativize(file).toString().replace('\\', '/')).toList();
    }
  }

  private static List<String> inJar(Path jar, String folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> folder.equals("/") || name.startsWith(folder))
          .toList();
    }
  }

  private static Optional<Class<?>> load(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      // It needs a library that is absent, as a test class does, so no job can use it either.
      return Optional.empty();
    }
  }
}
