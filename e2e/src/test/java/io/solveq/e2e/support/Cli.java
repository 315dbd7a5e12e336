package io.solveq.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.stack.Processes;
import io.solveq.common.internal.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the installed {@code solveq} command, with its output in files as in a pipe. */
public final class Cli {
  private static final Duration PATIENCE = Duration.ofSeconds(150);

  /** As a shell starts a foreground job: in a process group of its own, which Ctrl-C reaches. */
  private static final List<String> FOREGROUND =
      List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; setpgrp; exec { $ARGV[0] } @ARGV");

  private final Path program;
  private final Map<String, String> environment;

  public Cli(Map<String, String> environment) {
    this(TestStack.INSTALLATION.command(), environment);
  }

  /** The command of another build. */
  public Cli(Path program, Map<String, String> environment) {
    this.program = program;
    this.environment = environment;
  }

  public static Cli against(URI service) {
    return new Cli(Map.of("SOLVEQ_URL", service.toString()));
  }

  /** A command that has ended. */
  public record Result(int status, String out, String err) {
    public JsonNode json() {
      return Json.read(out, JsonNode.class);
    }

    /** Fails, showing the output, unless this is the exit status. */
    public Result expect(int expected) {
      assertThat(status).as("%s", this).isEqualTo(expected);
      return this;
    }
  }

  /** A command that may still run. Closing it ends it. */
  public record Running(Process process, Path outFile, Path errFile) implements AutoCloseable {
    public String out() {
      return read(outFile);
    }

    public String err() {
      return read(errFile);
    }

    /** Waits until either stream holds this text, and fails at once if the command ends first. */
    public Running awaitOutput(String text) {
      await().atMost(PATIENCE).until(() -> !process.isAlive() || (out() + err()).contains(text));
      assertThat(out() + err()).contains(text);
      return this;
    }

    public void pressCtrlC() throws IOException {
      new ProcessBuilder("perl", "-e", "kill 'INT', -" + process.pid()).start().onExit().join();
    }

    public Result awaitEnd() {
      await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> !process.isAlive());
      return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() {
      process.destroy();
      if (!Processes.awaitExit(List.of(process.toHandle()), Duration.ofSeconds(60))) {
        process.destroyForcibly();
      }
    }
  }

  public Result run(Object... arguments) {
    return runWithInput("", arguments);
  }

  public Result runWithInput(String input, Object... arguments) {
    try (Running running = start(arguments)) {
      try (OutputStream in = running.process().getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      }
      return running.awaitEnd();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Running start(Object... arguments) {
    List<String> command = new ArrayList<>(FOREGROUND);
    command.add(program.toString());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    try {
      Path outputs = Files.createDirectories(TestStack.CHECKOUT.resolve("e2e/target/commands"));
      Path out = Files.createTempFile(outputs, "solveq-", ".out");
      Path err = Path.of(out.toString().replaceFirst("out$", "err"));
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().keySet().removeIf(key -> key.startsWith("SOLVEQ_"));
      builder.environment().putAll(environment);
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
