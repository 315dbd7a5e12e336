package io.solveq.cli.stack;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.Chores;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@link ProcessHandle} lacks: any signal, a session of its own, and telling zombies apart.
 */
public final class Processes {
  private static final String TETHER =
      """
      read -r _
      kill -s "$1" "$2" && kill -s CONT "$2" || exit
      for _ in 1 2 3 4 5 6 7 8 9 10; do sleep 1; kill -0 "$2" || exit; done
      kill -s KILL "$2"
      """;

  private Processes() {}

  /** Sends a signal by its name, such as {@code TERM}, to those that are still there. */
  public static void signal(String signal, List<ProcessHandle> processes) {
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", "kill -s \"$@\"", "sh", signal));
    processes.stream().filter(Processes::isRunning).forEach(p -> command.add("" + p.pid()));
    succeeds(command);
  }

  /** In a container with no init process, the dead stay listed, and Java takes them for alive. */
  public static boolean isRunning(ProcessHandle process) {
    try {
      String stat =
          Files.readString(
              Path.of("/proc/" + process.pid() + "/stat"), StandardCharsets.ISO_8859_1);
      boolean zombie = stat.startsWith("Z", stat.lastIndexOf(')') + 2);
      // The first thread is shown as a zombie while the others are still letting go of their files.
      return process.isAlive() && !(zombie && threads(process) <= 1);
    } catch (IOException | UncheckedIOException e) {
      return process.isAlive();
    }
  }

  private static long threads(ProcessHandle process) throws IOException {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
      return threads.count();
    }
  }

  /** Returns whether all have ended in time. */
  public static boolean awaitExit(List<ProcessHandle> processes, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (processes.stream().anyMatch(Processes::isRunning)) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      pause();
    }
    return true;
  }

  public static List<ProcessHandle> withDescendants(ProcessHandle process) {
    return Stream.concat(Stream.of(process), process.descendants()).toList();
  }

  static void kill(List<ProcessHandle> processes) {
    processes.forEach(ProcessHandle::destroyForcibly);
    awaitExit(processes, Duration.ofSeconds(10));
  }

  /** Out of reach of the terminal's Ctrl-C, so that the stack can stop its parts in order. */
  static List<String> detached(List<String> command) {
    List<String> prefix = List.of();
    if (isInstalled("setsid")) {
      prefix = List.of("setsid");
    } else if (isInstalled("perl")) {
      prefix = List.of("perl", "-e", "setpgrp; exec { $ARGV[0] } @ARGV");
    }
    return Stream.concat(prefix.stream(), command.stream()).toList();
  }

  /**
   * Starts a shell that waits on a pipe from this JVM. However the JVM ends, the pipe closes, and
   * the shell stops {@code process}.
   */
  static Process tether(Process process, String signal) throws IOException {
    return quiet(detached(List.of("/bin/sh", "-c", TETHER, "tether", signal, "" + process.pid())))
        .start();
  }

  static boolean succeeds(List<String> command) {
    try {
      return quiet(command).start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  static void pause() {
    if (!Chores.pause(Duration.ofMillis(40))) {
      throw new StackException("interrupted while waiting for a process");
    }
  }

  private static ProcessBuilder quiet(List<String> command) {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  private static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }
}
