package io.solveq.common.internal.pipe;

import io.solveq.common.internal.Chores;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parent's end of the pipe: a child JVM that runs models' code and native solvers. */
public final class SolverProcess implements SolverControl, AutoCloseable {
  private static final String MAIN_CLASS = "io.solveq.solvers.internal.SolverMain";
  private static final long POLITE_EXIT_MILLIS = 2000;

  /** A property with one more option for the child, or an {@code @file} of them. Tests set it. */
  public static final String JVM_OPTION = "solveq.solver.jvm";

  /** All that the child may know of our environment. Credentials are never among them. */
  private static final Set<String> INHERITED = Set.of("PATH", "LANG", "LC_ALL", "LC_CTYPE", "TZ");

  /**
   * The child works in a folder of its own below {@code scratch}, which goes when it does. Any
   * number of processes may share {@code nativeCache}.
   */
  public record Launch(
      String classpath,
      List<Path> pluginDirectories,
      Path scratch,
      Path nativeCache,
      int heapMb,
      List<String> jvmOptions) {}

  private final Process process;
  private final Path folder;
  private final ErrorTail errors;
  private final CountDownLatch cleanedUp = new CountDownLatch(1);

  /** Commands are written here, so that a frozen child with a full pipe never blocks a sender. */
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(Chores.daemons("solver-commands"));

  private final DataOutputStream commands;

  private volatile Optional<String> lastSolver = Optional.empty();

  private SolverProcess(Process process, Path folder) {
    this.process = process;
    this.folder = folder;
    this.errors = new ErrorTail(process.getErrorStream());
    this.commands = new DataOutputStream(process.getOutputStream());
  }

  /**
   * Both callbacks run on the reader's thread. {@code onExit} comes once, after the last report,
   * also after {@link #kill} or {@link #close}, and says how the process ended.
   */
  public static SolverProcess start(
      Launch launch, Consumer<Report> reports, Consumer<String> onExit) {
    try {
      Path scratch = Files.createDirectories(launch.scratch().toAbsolutePath());
      Path folder = Files.createTempDirectory(scratch, "solver-");
      ProcessBuilder builder = new ProcessBuilder(commandLine(launch, folder));
      builder.environment().keySet().retainAll(INHERITED);
      // Without this, each solver thread keeps an arena of freed memory.
      builder.environment().put("MALLOC_ARENA_MAX", "4");
      SolverProcess child = new SolverProcess(builder.start(), folder);
      Chores.daemons("solver-errors").newThread(child.errors::drain).start();
      Chores.daemons("solver-reports").newThread(() -> child.read(reports, onExit)).start();
      return child;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot start a solver process: " + e.getMessage(), e);
    }
  }

  private static List<String> commandLine(Launch launch, Path folder) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.add("-Xmx" + launch.heapMb() + "m");
    line.add("-Xms" + Math.min(launch.heapMb(), 64) + "m");
    line.add("-XX:+UseSerialGC");
    line.add("-XX:-UsePerfData");
    line.add("-XX:-CreateCoredumpOnCrash");
    line.add("-XX:ErrorFile=" + folder.resolve("crash.log"));
    // Standard output is the pipe, so the JVM must not write there.
    line.add("-XX:+DisplayVMOutputToStderr");
    line.add("-Xlog:disable");
    line.add("-Dfile.encoding=UTF-8");
    line.add("-Djava.io.tmpdir=" + folder);
    line.addAll(launch.jvmOptions());
    Optional.ofNullable(System.getProperty(JVM_OPTION)).ifPresent(line::add);
    line.addAll(List.of("-cp", launch.classpath(), MAIN_CLASS));
    line.add(Long.toString(ProcessHandle.current().pid()));
    line.add(folder.toString());
    line.add(launch.nativeCache().toAbsolutePath().toString());
    launch.pluginDirectories().forEach(plugins -> line.add(plugins.toAbsolutePath().toString()));
    return line;
  }

  @Override
  public void send(Command command) {
    synchronized (sender) {
      if (!sender.isShutdown()) {
        sender.execute(() -> write(command));
      }
    }
  }

  private void write(Command command) {
    try {
      Frames.write(commands, command);
      commands.flush();
    } catch (IOException | UncheckedIOException e) {
      kill();
    }
  }

  @Override
  public Optional<String> solverAtExit() {
    return lastSolver;
  }

  public long pid() {
    return process.pid();
  }

  @Override
  public long residentBytes() {
    return process.isAlive() ? ResidentMemory.of(pid()) : 0;
  }

  @Override
  public void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    // Process.destroyForcibly would also close the streams, and lose what waits in them.
    process.toHandle().destroyForcibly();
  }

  /** Ends the process, by force if it must, and waits until its folder is gone. */
  @Override
  public void close() {
    synchronized (sender) {
      if (!sender.isShutdown()) {
        sender.execute(this::closeCommands);
        sender.shutdown();
      }
    }
    try {
      if (!process.waitFor(POLITE_EXIT_MILLIS, TimeUnit.MILLISECONDS)) {
        kill();
      }
      cleanedUp.await(POLITE_EXIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
    }
  }

  private void closeCommands() {
    try {
      commands.close();
    } catch (IOException e) {
      kill();
    }
  }

  private void read(Consumer<Report> reports, Consumer<String> onExit) {
    String trouble = "";
    try (DataInputStream in = new DataInputStream(process.getInputStream())) {
      while (true) {
        reports.accept(Frames.read(in, Report.class));
      }
    } catch (EOFException e) {
      process.onExit().completeOnTimeout(process, POLITE_EXIT_MILLIS, TimeUnit.MILLISECONDS).join();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      trouble = " after a report could not be handled (" + e + ")";
    }
    kill();
    int status = process.onExit().join().exitValue();
    synchronized (sender) {
      sender.shutdownNow();
    }
    String words = (crashSummary() + errors.text()).strip();
    lastSolver = RunningSolver.read(folder);
    Folders.delete(folder);
    cleanedUp.countDown();
    onExit.accept(
        "the solver process "
            + describe(status)
            + trouble
            + (words.isEmpty() ? "" : ":\n" + words));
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
