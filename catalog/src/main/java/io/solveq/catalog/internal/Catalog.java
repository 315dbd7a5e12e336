package io.solveq.catalog.internal;

import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.catalog.internal.files.CpSat;
import io.solveq.catalog.internal.files.Mip;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Model;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The models on the class path and in plugin jars. Loading it does not scan their packages or build
 * anything.
 */
public final class Catalog {
  private final SortedMap<String, CatalogModel> byName = new TreeMap<>();

  private final List<FileType> fileTypes = new ArrayList<>();

  private Catalog() {}

  /**
   * The jars of all folders share one class loader, so a plugin's libraries lie beside it.
   *
   * @throws IllegalArgumentException if a folder is missing, a plugin cannot be loaded, or two
   *     models have one name
   */
  public static Catalog load(List<Path> pluginDirectories) {
    URL[] jars =
        pluginDirectories.stream().flatMap(Catalog::jars).map(Catalog::url).toArray(URL[]::new);
    ClassLoader parent = Catalog.class.getClassLoader();
    ClassLoader loader = jars.length == 0 ? parent : new URLClassLoader("plugins", jars, parent);
    Catalog catalog = of(new Mip(), new CpSat());
    try {
      for (Model<?, ?, ?> model : ServiceLoader.load(Model.class, loader)) {
        catalog.add(new KitModel<>(model));
      }
      ServiceLoader.load(CatalogModel.class, loader).forEach(catalog::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      throw new IllegalArgumentException(
          "A model in " + pluginDirectories + " cannot be loaded: " + e.getMessage() + cause, e);
    }
    return catalog;
  }

  public static Catalog of(CatalogModel... models) {
    Catalog catalog = new Catalog();
    Arrays.stream(models).forEach(catalog::add);
    return catalog;
  }

  /** In order of name. */
  public List<CatalogModel> models() {
    return List.copyOf(byName.values());
  }

  public Optional<CatalogModel> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The file types of all models. */
  public List<FileType> fileTypes() {
    return Collections.unmodifiableList(fileTypes);
  }

  /** The model that these identified files are for, if there is exactly one. */
  public Optional<CatalogModel> modelOf(List<InputFile> files) {
    Predicate<FileType> isSent = type -> files.stream().anyMatch(file -> file.is(type));
    List<CatalogModel> found =
        byName.values().stream().filter(m -> m.fileTypes().stream().anyMatch(isSent)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private void add(CatalogModel model) {
    if (!model.name().matches("[a-z][a-z0-9_-]*")) {
      throw new IllegalArgumentException(
          "A model cannot be named \"%s\". Use lower-case letters, digits, _ and -"
              .formatted(model.name()));
    }
    if (byName.putIfAbsent(model.name(), model) != null) {
      throw new IllegalArgumentException(
          "Two models are named " + model.name() + ". Rename one, or remove its jar");
    }
    fileTypes.addAll(model.fileTypes());
  }

  private static Stream<Path> jars(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(f -> f.toString().endsWith(".jar")).sorted().toList().stream();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "Cannot list the plugin folder " + directory + ". Give a folder that holds jars", e);
    }
  }

  private static URL url(Path jar) {
    // A class loader passes over a broken jar in silence, and its models would simply be missing.
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new IllegalArgumentException("The plugin " + jar + " is not a readable jar", e);
    }
  }
}
