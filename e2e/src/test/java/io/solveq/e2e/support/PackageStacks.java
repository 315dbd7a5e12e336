package io.solveq.e2e.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Ends the stack that one package's tests share once another package's begin, so that it slows none
 * of them.
 */
public final class PackageStacks implements BeforeAllCallback {
  private static final Map<String, Runnable> ENDINGS = new ConcurrentHashMap<>();

  /** The ending must leave the package able to start over, since tests may run in any order. */
  public static void afterPackageOf(Class<?> test, Runnable ending) {
    ENDINGS.put(test.getPackageName(), ending);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    String current = context.getRequiredTestClass().getPackageName();
    ENDINGS.keySet().stream()
        .filter(other -> !other.equals(current))
        .toList()
        .forEach(other -> ENDINGS.remove(other).run());
  }
}
