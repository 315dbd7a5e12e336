package io.solveq.cli.serve;

import io.solveq.cli.stack.Server;
import io.solveq.cli.stack.Stack;
import io.solveq.common.internal.settings.Machine;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shape of a stack on this machine: one API, and workers that share the machine. */
record LocalService(int port, int workers, int slots, @Nullable Path plugins) {
  private static final List<String> API_JVM = List.of("-XX:+UseSerialGC", "-Xms64m");

  /** The launcher script chooses the compiler, as it does for {@code solveq worker}. */
  private static final List<String> WORKER_JVM =
      Stream.of("-XX:+UseSerialGC", "-Xms32m", System.getProperty("solveq.worker.compiler"))
          .filter(Objects::nonNull)
          .toList();

  /** Starts it on {@code stack}, and returns the API's address once every part is ready. */
  URI start(Stack stack) {
    Map<String, String> settings = new HashMap<>();
    // Absolute, since the servers start in folders of their own.
    Optional.ofNullable(plugins)
        .or(() -> Optional.ofNullable(System.getenv("SOLVEQ_PLUGINS")).map(Path::of))
        .ifPresent(folder -> settings.put("SOLVEQ_PLUGINS", folder.toAbsolutePath().toString()));
    Server api = stack.addApi(port, new Server.Tuning(Map.copyOf(settings), jvmOptions(API_JVM)));
    settings.put("SOLVEQ_SLOTS", String.valueOf(slots));
    defaults().forEach((key, value) -> settings.put(key, System.getenv().getOrDefault(key, value)));
    for (int i = 0; i < workers; i++) {
      stack.addWorker(new Server.Tuning(settings, jvmOptions(WORKER_JVM)));
    }
    stack.start();
    return api.uri();
  }

  private Map<String, String> defaults() {
    // On Ctrl-C, running jobs are handed back at once. They go on at the next start.
    Map<String, String> defaults = new HashMap<>(Map.of("SOLVEQ_DRAIN_SECONDS", "0"));
    if (workers > 1) {
      int cores = Runtime.getRuntime().availableProcessors();
      long megabytes = Machine.megabytes();
      defaults.put("SOLVEQ_THREADS", String.valueOf(Math.max(slots, cores / workers)));
      defaults.put(
          "SOLVEQ_MEMORY_MB", String.valueOf(Math.max(512L * slots, megabytes * 3 / 4 / workers)));
    }
    return defaults;
  }

  private static List<String> jvmOptions(List<String> defaults) {
    String given = System.getenv().getOrDefault("SOLVEQ_JAVA_OPTS", "").strip();
    return given.isEmpty() ? defaults : List.of(given.split("\\s+"));
  }
}
