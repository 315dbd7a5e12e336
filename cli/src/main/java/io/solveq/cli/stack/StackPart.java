package io.solveq.cli.stack;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One process of a stack. It can be stopped and started again, and keeps its address and data. */
public abstract sealed class StackPart permits Postgres, Kafka, Server {
  private static final Duration START_PATIENCE = Duration.ofSeconds(120);
  private static final int REAP_SECONDS = 10;
  private static final int LOG_TAIL_BYTES = 3000;

  final DataFolder data;
  private final String name;
  private final String stopSignal;
  private volatile @Nullable Process process;
  private volatile long logStart;
  private boolean retired;

  StackPart(DataFolder data, String name, String stopSignal) {
    this.data = data;
    this.name = name;
    this.stopSignal = stopSignal;
  }

  /** Makes the files that the process needs, and says how to start it. */
  abstract ProcessBuilder prepare() throws IOException;

  abstract boolean isReady();

  public String name() {
    return name;
  }

  /** Standard output and error of every run. */
  public Path log() {
    return data.log(name);
  }

  /** The latest process, which may have ended. */
  public Process process() {
    return requireNonNull(process, name + " was never started");
  }

  public boolean isRunning() {
    Process current = process;
    return current != null && current.isAlive();
  }

  /** Starts the process, unless it runs, and does not wait for it. */
  public synchronized void launch() {
    if (retired) {
      throw new StackException("the stack is stopping");
    }
    if (isRunning()) {
      return;
    }
    try {
      data.rotateLog(name);
      logStart = Files.exists(log()) ? Files.size(log()) : 0;
      ProcessBuilder builder = prepare();
      Process started = logged(builder.command(Processes.detached(builder.command()))).start();
      process = started;
      Process tether = Processes.tether(started, stopSignal);
      started.onExit().thenRun(tether::destroyForcibly);
      data.remember(name, started.toHandle());
    } catch (IOException e) {
      throw new StackException("cannot start " + name, e);
    }
  }

  public void awaitReady() {
    long deadline = System.nanoTime() + START_PATIENCE.toNanos();
    while (!isReady()) {
      if (!isRunning()) {
        throw failure("ended with status " + process().exitValue() + " before it was ready");
      }
      if (System.nanoTime() - deadline > 0) {
        throw failure("was not ready after " + START_PATIENCE.toSeconds() + " s");
      }
      Processes.pause();
    }
  }

  /** Asks the process to shut down, and does not wait for it. */
  public void terminate() {
    if (isRunning()) {
      Processes.signal(stopSignal, List.of(process().toHandle()));
    }
  }

  /** Shuts the process down, by force if it takes longer than {@code patience}. */
  public void stop(Duration patience) {
    stopAll(List.of(this), patience);
  }

  /** Kills the process and all that it started. */
  public void kill() {
    Processes.kill(family());
    Process killed = process;
    if (killed != null) {
      // Until Java has reaped it, it counts as running, and a launch would do nothing.
      killed.onExit().completeOnTimeout(killed, REAP_SECONDS, TimeUnit.SECONDS).join();
    }
  }

  /** The running process and its descendants. */
  public List<ProcessHandle> family() {
    return isRunning() ? Processes.withDescendants(process().toHandle()) : List.of();
  }

  static void stopAll(List<? extends StackPart> parts, Duration patience) {
    List<StackPart> running =
        parts.stream().filter(StackPart::isRunning).map(StackPart.class::cast).toList();
    List<ProcessHandle> all = running.stream().flatMap(part -> part.family().stream()).toList();
    running.forEach(StackPart::terminate);
    Processes.awaitExit(running.stream().map(p -> p.process().toHandle()).toList(), patience);
    running.forEach(StackPart::kill);
    Processes.kill(all);
  }

  /** After this, no other thread's late launch can outlive the stack. */
  synchronized void retire() {
    retired = true;
  }

  ProcessBuilder logged(ProcessBuilder builder) {
    return builder
        .redirectInput(new File("/dev/null"))
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()));
  }

  StackException failure(String what) {
    try (RandomAccessFile file = new RandomAccessFile(log().toFile(), "r")) {
      long from = Math.max(logStart, file.length() - LOG_TAIL_BYTES);
      byte[] tail = new byte[(int) (file.length() - from)];
      file.seek(from);
      file.readFully(tail);
      String text = new String(tail, StandardCharsets.UTF_8).strip();
      return new StackException(name + " " + what + ". The end of " + log() + ":\n" + text);
    } catch (IOException e) {
      return new StackException(name + " " + what + ", and its log cannot be read", e);
    }
  }
}
