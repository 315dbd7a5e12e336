package io.solveq.catalog.internal.plugins;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.pipe.Folders;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.modeling.Model;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.ModelFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;

/** Checked copies of some jars under a class loader of their own. No rebuild can reach them. */
final class LoadedJars implements AutoCloseable {
  private final Path folder;
  private final List<Path> copies = new ArrayList<>();
  private final PluginLoader loader;

  /** Throws {@link UnusableVersion} if a file is not what its digest says. */
  LoadedJars(List<ModelFile> jars, Path scratch) throws IOException {
    folder = Files.createTempDirectory(scratch, "solveq-model-");
    try {
      for (ModelFile jar : jars) {
        Path copy = folder.resolve(copies.size() + ".jar");
        try (OutputStream out = Files.newOutputStream(copy)) {
          jar.copyTo(out);
        }
        copies.add(copy);
      }
    } catch (IOException | RuntimeException e) {
      Folders.delete(folder);
      throw e;
    }
    loader = new PluginLoader(copies);
  }

  /** Not yet initialized. Empty if it needs a class that is absent. */
  Optional<Class<?>> find(String className) {
    try {
      return Optional.of(Class.forName(className, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Throws {@link UnusableVersion} if the class is no model, or cannot be made. */
  Model<?, ?, ?> make(String className) {
    String cannot = "The model " + className + " cannot be loaded";
    try {
      if (Class.forName(className, true, loader).getConstructor().newInstance()
          instanceof Model<?, ?, ?> model) {
        return model;
      }
      throw new UnusableVersion(cannot + ": it does not implement " + Model.class.getName());
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new UnusableVersion(
          cannot + ": it must be a public class with a public constructor of no parameters");
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw new UnusableVersion(cannot + ModelFailure.place(cause.getStackTrace()) + ": " + cause);
    } catch (NoClassDefFoundError e) {
      throw new UnusableVersion(
          cannot + ": it needs " + e.getMessage() + ". Add the jar that has it");
    } catch (ClassNotFoundException | LinkageError e) {
      throw new UnusableVersion(cannot + ": " + e);
    }
  }

  /** The first jar's model of this name. Another model's mistake is not this one's. */
  Model<?, ?, ?> model(String name) throws IOException {
    UnusableVersion failure = new UnusableVersion("Its jars hold no model named " + name);
    for (Path copy : copies) {
      try (ZipFile jar = new ZipFile(copy.toFile())) {
        for (String className : JarContents.declared(jar)) {
          try {
            Model<?, ?, ?> model = make(className);
            if (name.equals(model.name())) {
              return model;
            }
          } catch (UnusableVersion e) {
            failure = e;
          }
        }
      }
    }
    throw failure;
  }

  @Override
  public void close() {
    Uncheck.run(loader::close);
    Folders.delete(folder);
    RecordJson.forgetClasses();
  }
}
