package io.solveq.common.internal.settings;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the API and the worker both do before their framework starts. */
public final class ServiceProcess {
  /**
   * Read elsewhere: by Kafka's clients, the limits on files, the commands, or set by Kubernetes.
   */
  private static final Pattern OTHERS =
      Pattern.compile("SOLVEQ_(KAFKA_.*|MAX_.*|URL|API_KEY|JAVA_OPTS|.*(_SERVICE_.*|PORT_\\d+.*))");

  private ServiceProcess() {}

  public static void prepare(Settings settings, int defaultPort) {
    System.setProperty("quarkus.http.host", settings.text(Setting.HTTP_HOST).orElse("127.0.0.1"));
    System.setProperty(
        "quarkus.http.port",
        Integer.toString(settings.integer(Setting.HTTP_PORT, defaultPort, 0, 65_535)));
    System.setProperty(
        "quarkus.log.console.json.enabled",
        Boolean.toString(settings.choice(Setting.LOG_FORMAT, "text", "json").equals("json")));
    Optional<String> collector = settings.text(Setting.OTLP_ENDPOINT);
    if (collector.isPresent() && !collector.get().matches("https?://\\S+")) {
      throw settings.wrong(
          Setting.OTLP_ENDPOINT, "a collector's OTLP/HTTP address, such as http://localhost:4318");
    }
    System.setProperty("quarkus.otel.sdk.disabled", Boolean.toString(collector.isEmpty()));
    collector.ifPresent(
        address -> System.setProperty("quarkus.otel.exporter.otlp.endpoint", address));
    Set<String> known =
        Stream.of(Setting.values()).map(Setting::variable).collect(Collectors.toSet());
    // Not fatal: it may be a newer release's, during a rolling upgrade.
    for (String name : new TreeSet<>(settings.environment().keySet())) {
      if (name.startsWith("SOLVEQ_") && !known.contains(name) && !OTHERS.matcher(name).matches()) {
        System.err.println(
            "solveq: "
                + name
                + " is not a setting, and has no effect. docs/settings.md lists them.");
      }
    }
    int parent = settings.integer(Setting.PARENT_PID, 0, 1, Integer.MAX_VALUE);
    if (parent != 0) {
      ProcessHandle.of(parent)
          .orElseThrow(() -> settings.wrong(Setting.PARENT_PID, "a running process"))
          .onExit()
          .thenRun(() -> System.exit(0));
    }
  }
}
