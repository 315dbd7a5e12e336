package io.solveq.common.internal.settings;

/** What the API and the worker both do before their framework starts. */
public final class ServiceProcess {
  private ServiceProcess() {}

  public static void prepare(Settings settings, int defaultPort) {
    System.setProperty("quarkus.http.host", settings.text(Setting.HTTP_HOST).orElse("127.0.0.1"));
    System.setProperty(
        "quarkus.http.port",
        Integer.toString(settings.integer(Setting.HTTP_PORT, defaultPort, 0, 65_535)));
    int parent = settings.integer(Setting.PARENT_PID, 0, 1, Integer.MAX_VALUE);
    if (parent != 0) {
      ProcessHandle.of(parent)
          .orElseThrow(() -> settings.wrong(Setting.PARENT_PID, "a running process"))
          .onExit()
          .thenRun(() -> System.exit(0));
    }
  }
}
