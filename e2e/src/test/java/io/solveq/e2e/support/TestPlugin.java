package io.solveq.e2e.support;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.Resource;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/**
 * A plugin jar of every class and resource under {@code io.solveq.e2e.testmodels}. A public class
 * with a public constructor of no arguments is declared as a provider of each Solveq type that it
 * implements or extends, so adding a test model is adding its file.
 */
public final class TestPlugin {
  private static final String PACKAGE = "io.solveq.e2e.testmodels";
  private static final Path FOLDER = build();

  private TestPlugin() {}

  /** What to give as SOLVEQ_PLUGINS or {@code --plugins}. */
  public static Path folder() {
    return FOLDER;
  }

  private static Path build() {
    Path folder = TestStack.CHECKOUT.resolve(Lanes.own("e2e/target/plugins"));
    try (ScanResult scan =
            new ClassGraph()
                .overrideClasspath(TestStack.CHECKOUT.resolve("e2e/target/test-classes").toString())
                .acceptPackages(PACKAGE)
                .scan();
        JarOutputStream jar =
            new JarOutputStream(
                Files.newOutputStream(
                    Files.createDirectories(folder).resolve("test-models.jar")))) {
      for (Resource resource : scan.getAllResources()) {
        jar.putNextEntry(new JarEntry(resource.getPath()));
        jar.write(resource.load());
      }
      for (Map.Entry<String, List<String>> service : services(scan).entrySet()) {
        jar.putNextEntry(new JarEntry("META-INF/services/" + service.getKey()));
        jar.write(String.join("\n", service.getValue()).getBytes(StandardCharsets.UTF_8));
      }
      return folder;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot build the plugin of test models", e);
    }
  }

  private static Map<String, List<String>> services(ScanResult scan) throws ClassNotFoundException {
    Map<String, List<String>> services = new TreeMap<>();
    for (ClassInfo info : scan.getAllStandardClasses()) {
      Class<?> type = Class.forName(info.getName(), false, TestPlugin.class.getClassLoader());
      if (isProvider(type)) {
        supertypes(type)
            .map(Class::getName)
            .distinct()
            .filter(name -> name.startsWith("io.solveq.") && !name.startsWith(PACKAGE))
            .forEach(
                name -> services.computeIfAbsent(name, k -> new ArrayList<>()).add(type.getName()));
      }
    }
    return services;
  }

  private static boolean isProvider(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !Modifier.isAbstract(type.getModifiers())
        && Stream.of(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0);
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }
}
