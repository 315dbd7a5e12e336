package io.solveq.common.internal.pipe;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.settings.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JVM that this one has started, with no credentials and a scratch folder of its own. */
public final class ChildJvm {
  /** All that the child may know of our environment. Credentials are never among them. */
  private static final Set<String> INHERITED =
      Set.of("PATH", "LANG", "LC_ALL", "LC_CTYPE", "TZ", Setting.HIGHS_LIBRARY.variable());

  private final Process process;
  private final Path folder;
  private final ErrorTail errors;

  private ChildJvm(Process process, Path folder) {
    this.process = process;
    this.folder = folder;
    this.errors = new ErrorTail(process.getErrorStream());
  }

  /** The arguments of its main class are our process id, its folder and the native cache. */
  public static ChildJvm start(String mainClass, SolverProcess.Launch launch) {
    try {
      Path scratch = Files.createDirectories(launch.scratch().toAbsolutePath());
      Path folder = Files.createTempDirectory(scratch, "solver-");
      ProcessBuilder builder = new ProcessBuilder(commandLine(mainClass, launch, folder));
      builder.environment().keySet().retainAll(INHERITED);
      // Without this, each solver thread keeps an arena of freed memory.
      builder.environment().put("MALLOC_ARENA_MAX", "4");
      ChildJvm child = new ChildJvm(builder.start(), folder);
      Chores.daemons("solver-errors").newThread(child.errors::drain).start();
      return child;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot start a solver process: " + e.getMessage(), e);
    }
  }

  private static List<String> commandLine(
      String mainClass, SolverProcess.Launch launch, Path folder) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.add("-Xmx" + launch.heapMb() + "m");
    line.add("-Xms" + Math.min(launch.heapMb(), 64) + "m");
    line.add("-XX:+UseSerialGC");
    line.add("-XX:-UsePerfData");
    line.add("-XX:-CreateCoredumpOnCrash");
    line.add("-XX:ErrorFile=" + folder.resolve("crash.log"));
    line.add("-XX:ErrorLogTimeout=2");
    // Standard output is the pipe, so the JVM must not write there.
    line.add("-XX:+DisplayVMOutputToStderr");
    line.add("-Xlog:disable");
    line.add("-Dfile.encoding=UTF-8");
    line.add("-Djava.io.tmpdir=" + folder);
    line.addAll(launch.jvmOptions());
    String option = System.getProperty(SolverProcess.JVM_OPTION);
    if (option != null) {
      line.addAll(List.of(option, "-D" + SolverProcess.JVM_OPTION + "=" + option));
    }
    line.addAll(List.of("-cp", launch.classpath(), mainClass));
    line.add(Long.toString(ProcessHandle.current().pid()));
    line.add(folder.toString());
    line.add(launch.nativeCache().toAbsolutePath().toString());
    return line;
  }

  public Process process() {
    return process;
  }

  Path folder() {
    return folder;
  }

  /** The memory that it holds, native solvers' included; 0 once it has gone. */
  public long residentBytes() {
    return process.isAlive() ? ResidentMemory.of(process.pid()) : 0;
  }

  /** Ends it and its own children at once. What it has written can still be read. */
  public void kill() {
    List<ProcessHandle> below = process.descendants().toList();
    // Process.destroyForcibly would also close the streams, and lose what waits in them.
    process.toHandle().destroyForcibly();
    below.forEach(ProcessHandle::destroyForcibly);
  }

  /** Waits for its end and removes its folder. Returns how it ended, and then its last words. */
  public String bury(String trouble) {
    int status = process.onExit().join().exitValue();
    String words = (crashSummary() + errors.text()).strip();
    Folders.delete(folder);
    return describe(status) + trouble + (words.isEmpty() ? "" : ":\n" + words);
  }

  /** The head of the JVM's crash report names the signal and the native frame. */
  private String crashSummary() {
    try (Stream<String> lines =
        Files.lines(folder.resolve("crash.log"), StandardCharsets.ISO_8859_1)) {
      return lines
          .takeWhile(line -> line.startsWith("#"))
          .filter(line -> line.contains("SIG") || line.matches("# [CVJj] .*"))
          .map(line -> line.substring(1).strip() + "\n")
          .collect(Collectors.joining());
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }

  private static String describe(int status) {
    return switch (status) {
      case 128 + 6 -> "aborted (SIGABRT)";
      case 128 + 9 -> "was killed (SIGKILL)";
      case 128 + 11 -> "crashed (SIGSEGV)";
      case 128 + 15 -> "was terminated (SIGTERM)";
      default -> "exited with status " + status;
    };
  }
}
