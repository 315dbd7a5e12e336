package io.solveq.e2e.console;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machine's own Chromium, started once. Playwright never downloads one. */
final class Chromium {
  static final int PATIENCE_MILLIS = Integer.getInteger("solveq.browser.patience", 30_000);

  private static final List<String> NAMES = List.of("chromium", "chromium-browser");
  private static final List<String> OFFLINE =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private static @Nullable Browser browser;

  private Chromium() {}

  /** Without a browser, this skips the test, or fails it where CI is true. */
  static synchronized Browser shared() {
    if (browser == null) {
      Path program = find(System.getenv());
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
      browser =
          playwright
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(OFFLINE));
    }
    return browser;
  }

  static Path find(Map<String, String> environment) {
    String reason = "no chromium is on PATH, and the console's tests need it";
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(
            () -> {
              if ("true".equals(environment.get("CI"))) {
                throw new AssertionError(reason);
              }
              return abort(reason);
            });
  }
}
