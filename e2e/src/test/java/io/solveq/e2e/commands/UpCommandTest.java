package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Processes;
import io.solveq.client.SolveqClient;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.QuickStart;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** One data folder's life, in order, since each start takes a while. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpCommandTest {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Path data = TestStack.CHECKOUT.resolve("e2e/target/stacks/up, with spaces");
  private final int port = Ports.free();
  private final Http http = new Http(URI.create("http://127.0.0.1:" + port));
  private final Cli cli =
      new Cli(
          Map.of(
              "SOLVEQ_URL",
              http.uri().toString(),
              "SOLVEQ_REHEARSALS",
              "0",
              "SOLVEQ_JAVA_OPTS",
              "%1$s -D%2$s=%1$s".formatted(QuickStart.QUICK_COMPILER, SolverProcess.JVM_OPTION)));
  private Cli.Running up;

  @BeforeAll
  void startOnAnEmptyFolder() {
    WorkFolder.delete(data);
    up = start().awaitOutput("is ready");
  }

  @AfterAll
  void stop() {
    up.close();
  }

  @Test
  @Order(1)
  void aTakenPortOrFolderGetsOneLine() {
    assertThat(cli.run("up", "--port", port, "--data", data).expect(1).err())
        .isEqualTo("solveq: port " + port + " is taken; choose another with --port\n");
    assertThat(cli.run("up", "--port", Ports.free(), "--data", data).expect(1).err())
        .contains("in use by another stack")
        .hasLineCount(1);
  }

  @Test
  @Order(2)
  void aWatcherGetsEachEventOnceWhenTheApiIsKilledAndComesBack() throws IOException {
    UUID id = http.submit(Endless.job().build()).id();
    try (Cli.Running watch = cli.start("watch", id, "--events")) {
      watch.awaitOutput("\"solution\"");

      part("api-1").destroyForcibly();
      up.awaitOutput("api-1 ended with status 137; starting it again");
      SolveqClient.builder(http.uri()).retryFor(PATIENCE).build().cancel(id);

      List<Event> seen =
          watch
              .awaitEnd()
              .expect(0)
              .out()
              .lines()
              .map(line -> Json.read(line, Event.class))
              .toList();
      assertThat(seen)
          .extracting(Event::seq)
          .isEqualTo(IntStream.rangeClosed(1, seen.size()).asLongStream().boxed().toList());
      assertThat(seen.get(seen.size() - 1).termination()).isEqualTo(Termination.CANCELED);
      assertThat(watch.err()).contains("trying again");
    }
  }

  @Test
  @Order(3)
  void aStartAfterKill9EndsTheOrphanAndHasTheHistory() throws IOException {
    Job before = http.solve(CommandRequests.KNAPSACK);
    ProcessHandle postgres = part("postgres");
    // Without the shell that would stop it, Postgres is left behind as an orphan.
    List<ProcessHandle> tethers =
        up.process().children().filter(child -> isTetherOf(child, postgres)).toList();
    assertThat(tethers).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
    List<ProcessHandle> others = new ArrayList<>(family());
    others.removeAll(Processes.withDescendants(postgres));

    up.process().destroyForcibly();

    assertThat(Processes.awaitExit(others, PATIENCE))
        .as("the other parts go by themselves")
        .isTrue();
    assertThat(Processes.isRunning(postgres)).isTrue();
    up = start().awaitOutput("is ready");
    assertThat(Processes.isRunning(postgres)).isFalse();
    assertThat(http.job(before.id())).isEqualTo(before);
    assertThat(http.solve(CommandRequests.KNAPSACK).objective()).isEqualTo(9);
  }

  @Test
  @Order(4)
  void ctrlCLeavesNoProcessEvenWithAJobRunning() throws IOException {
    http.awaitJob(http.submit(Endless.job().build()).id(), job -> job.solutionCount() > 0);
    List<ProcessHandle> family = family();

    up.pressCtrlC();

    assertThat(up.awaitEnd().expect(0).err()).endsWith("Stopped.\n");
    assertThat(family).hasSizeGreaterThan(8).noneMatch(Processes::isRunning);
    assertThat(data.resolve("postgres/data/postmaster.pid")).as("a clean shutdown").doesNotExist();
  }

  @Test
  @Order(5)
  void sigtermDuringTheStartLeavesNoProcess() {
    up = start();
    await()
        .atMost(PATIENCE)
        .until(() -> Files.exists(data.resolve("postgres/data/postmaster.pid")));
    List<ProcessHandle> family = family();

    up.process().destroy();

    assertThat(up.awaitEnd().expect(0).err()).endsWith("Stopping…\nStopped.\n");
    assertThat(family).hasSizeGreaterThan(2).noneMatch(Processes::isRunning);
  }

  private Cli.Running start() {
    return cli.start("up", "--port", port, "--data", data);
  }

  private List<ProcessHandle> family() {
    return Processes.withDescendants(up.process().toHandle());
  }

  private ProcessHandle part(String name) throws IOException {
    String id = Files.readString(data.resolve("run/" + name + ".pid")).split(" ")[0];
    return ProcessHandle.of(Long.parseLong(id)).orElseThrow();
  }

  private static boolean isTetherOf(ProcessHandle shell, ProcessHandle part) {
    return shell.info().commandLine().orElse("").endsWith("tether INT " + part.pid());
  }
}
