package io.solveq.e2e.support;

import io.solveq.cli.stack.Postgres;
import io.solveq.cli.stack.Processes;
import io.solveq.cli.stack.Server;
import io.solveq.cli.stack.StackPart;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One process of a {@link TestStack}, with the means to break it. */
public final class StackNode {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final StackPart part;

  StackNode(StackPart part) {
    this.part = part;
  }

  /** Such as {@code worker-2}, which is also a worker's SOLVEQ_WORKER_NAME. */
  public String name() {
    return part.name();
  }

  public long pid() {
    return part.process().pid();
  }

  public boolean isRunning() {
    return part.isRunning();
  }

  /** A worker's solver processes, or the backends of Postgres. */
  public List<ProcessHandle> children() {
    return part.family().stream().skip(1).toList();
  }

  /** Starts it, on the same port and data as before, and waits until it is ready. */
  public StackNode start() {
    return launch().awaitReady();
  }

  public StackNode launch() {
    part.launch();
    return this;
  }

  public StackNode awaitReady() {
    part.awaitReady();
    return this;
  }

  /** Sends SIGTERM (to Postgres, SIGINT), and does not wait. */
  public void terminate() {
    part.terminate();
  }

  /** Terminates it and waits until it has gone. */
  public void stop() {
    part.stop(PATIENCE);
  }

  public void restart() {
    stop();
    start();
  }

  /** Kills Postgres with its backends, but any other alone: its children must die by themselves. */
  public void kill() {
    if (part instanceof Postgres) {
      part.kill();
    } else {
      part.process().destroyForcibly();
    }
    awaitExit();
  }

  /** Returns its exit status. */
  public int awaitExit() {
    return part.process()
        .onExit()
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join()
        .exitValue();
  }

  /** Sends SIGSTOP to it and its children. */
  public void freeze() {
    freezeAlone();
    Processes.signal("STOP", children());
  }

  /** Sends SIGSTOP to it, while its children run on. */
  public void freezeAlone() {
    Processes.signal("STOP", List.of(part.process().toHandle()));
  }

  public void thaw() {
    Processes.signal("CONT", part.family());
  }

  /** Standard output and error of all its runs. */
  public String log() {
    try {
      return new String(Files.readAllBytes(part.log()), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of an API replica, or of a worker's health and metrics. */
  public Http http() {
    return new Http(((Server) part).uri());
  }

  /** SOLVEQ_WORK_DIR of an API replica or a worker. */
  public Path workFolder() {
    return ((Server) part).workFolder();
  }
}
