package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.Command;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.choice.Backends;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A solve that goes on in the background, so that a test can steer it and watch its processes. */
final class RunningSolve implements AutoCloseable {
  final Trip trip = new Trip();
  private final Engine engine;
  private final CompletableFuture<Void> ended;

  RunningSolve(Program program, String options) {
    this(program, options, Trip.BACKENDS);
  }

  RunningSolve(Program program, String options, Backends backends) {
    engine = new Engine(Trip.CATALOG, backends);
    Runnable work = engine.accept(Trip.solving(Trip.job(program, options)), trip::add, () -> {});
    ended =
        CompletableFuture.runAsync(work, task -> Chores.daemons("solve").newThread(task).start());
  }

  static void eventually(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(90)).until(condition);
  }

  static boolean isFrozen(ProcessHandle process) {
    assumeTrue(Files.exists(Path.of("/proc/self/maps")), "needs /proc");
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"))
          .contains("T (stopped)");
    } catch (IOException gone) {
      return false;
    }
  }

  void send(Command command) {
    engine.handle(command, trip::add);
  }

  void awaitLog(String text) {
    eventually(() -> trip.log().contains(text) || ended.isDone());
    assertThat(trip.log()).contains(text);
  }

  Trip awaitEnd() {
    ended.orTimeout(2, TimeUnit.MINUTES).join();
    return trip;
  }

  Trip cancel() {
    send(new Command.Stop(Termination.CANCELED));
    return awaitEnd();
  }

  @Override
  public void close() {
    cancel();
  }
}
