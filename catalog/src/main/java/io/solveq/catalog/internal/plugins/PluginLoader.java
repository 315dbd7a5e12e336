package io.solveq.catalog.internal.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Loads one version's classes: its own jars first, and then the service's libraries. */
final class PluginLoader extends URLClassLoader {
  /** What a model and the service must see as the same classes. */
  private static final Pattern SHARED =
      Pattern.compile(
          "(io\\.solveq\\.modeling|jakarta\\.validation|com\\.fasterxml\\.jackson\\.annotation|org\\.jspecify)\\..*");

  private static final String SERVICES = "META-INF/services/";

  static {
    registerAsParallelCapable();
  }

  PluginLoader(List<Path> jars) {
    super(
        "plugin",
        jars.stream().map(jar -> Uncheck.get(jar.toUri()::toURL)).toArray(URL[]::new),
        PluginLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return isOwn(name) ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  /** An old library may hold copies of the JDK's own classes. */
  private boolean isOwn(String className) {
    String file = JarContents.fileOf(className);
    return !SHARED.matcher(className).matches()
        && findResource(file) != null
        && getPlatformClassLoader().getResource(file) == null;
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /** Our providers of a service do not implement the plugin's own copy of its interface. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> found = Collections.list(findResources(name));
    if (!name.startsWith(SERVICES) || !isOwn(name.substring(SERVICES.length()))) {
      found.addAll(Collections.list(getParent().getResources(name)));
    }
    return Collections.enumeration(found);
  }
}
