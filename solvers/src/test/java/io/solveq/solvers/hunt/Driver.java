package io.solveq.solvers.hunt;

import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.solvers.hunt.HuntVerdict.Kind;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Solves LP files as the service does, in a solver process that is replaced when it must be. */
final class Driver implements AutoCloseable {
  private static final int TIME_LIMIT_SECONDS = 5;
  private static final int HANG_SECONDS = 2 * TIME_LIMIT_SECONDS;
  private static final int START_SECONDS = 120;
  private static final int ATTEMPTS = 3;

  private final SolverProcess.Launch launch;
  private @Nullable Child child;

  private final boolean inTeam;

  Driver(String classpath) {
    this(classpath, false);
  }

  /** These models end within the sprint, so {@code inTeam} takes that away. */
  Driver(String classpath, boolean inTeam) {
    this.inTeam = inTeam;
    launch =
        new SolverProcess.Launch(
            classpath,
            Path.of("target", "hunt-scratch"),
            Path.of("target", "native"),
            256,
            inTeam ? List.of("-Dsolveq.team.sprint=0") : List.of());
  }

  Response solve(String lpText, String solver) {
    JobSpec job = job(lpText, solver);
    Transcript transcript = new Transcript();
    List<String> crashed = new ArrayList<>();
    for (int attempt = 1; ; attempt++) {
      child = child == null ? new Child(launch) : child;
      Report last = child.ask(new Command.Validate(job), transcript);
      if (last instanceof Report.Reply) {
        last =
            child.ask(
                new Command.Solve(
                    job,
                    TIME_LIMIT_SECONDS,
                    List.of(),
                    transcript.best,
                    false,
                    transcript.bound,
                    List.copyOf(crashed)),
                transcript);
      }
      if (last instanceof Report.Refusal refusal) {
        boolean bySolver =
            !solver.equals(SolveOptions.AUTO)
                && refusal.faults().stream()
                    .anyMatch(fault -> "/options/solver".equals(fault.pointer()));
        return transcript.endedBy(bySolver ? Kind.REFUSED : Kind.ERROR, refusal.detail());
      }
      if (last instanceof Report.Finished finished) {
        if (finished.solverHangs()) {
          close();
        }
        return transcript.endedBy(finished);
      }
      Child lost = child;
      boolean died = lost.exit.isDone();
      close();
      if (!died || attempt == ATTEMPTS) {
        return transcript.endedBy(died ? Kind.CRASH : Kind.HANG, died ? lost.exit.join() : "");
      }
      lost.process.solverAtExit().ifPresent(crashed::add);
    }
  }

  private JobSpec job(String lpText, String solver) {
    Options options =
        Json.MAPPER.convertValue(
            Map.of("solver", solver, "time_limit", TIME_LIMIT_SECONDS), Options.class);
    return new JobSpec(
        "mip",
        "default",
        Json.MAPPER.createObjectNode(),
        List.of(),
        SolveOptions.of(options, inTeam ? 2 : 1, 2048),
        UUID.nameUUIDFromBytes(lpText.getBytes(StandardCharsets.UTF_8)).toString(),
        List.of(new JobSpec.PipedFile("model.lp", lpText.getBytes(StandardCharsets.UTF_8), null)),
        null,
        null,
        null);
  }

  @Override
  public void close() {
    if (child != null) {
      child.process.kill();
      child.exit.join();
      child = null;
    }
  }

  private static final class Child {
    final CompletableFuture<String> exit = new CompletableFuture<>();
    final SolverProcess process;
    private volatile Transcript transcript = new Transcript();
    private volatile CompletableFuture<@Nullable Report> last = new CompletableFuture<>();

    Child(SolverProcess.Launch launch) {
      process = SolverProcess.start(launch, this::receive, this::exited);
      if (last.completeOnTimeout(null, START_SECONDS, TimeUnit.SECONDS).join() == null) {
        process.kill();
        throw new IllegalStateException("At its start, " + exit.join());
      }
    }

    /** The command's last report, or null if the process dies or hangs first. */
    @Nullable Report ask(Command command, Transcript into) {
      transcript = into;
      last = new CompletableFuture<>();
      process.send(command);
      return exit.isDone()
          ? null
          : last.completeOnTimeout(null, HANG_SECONDS, TimeUnit.SECONDS).join();
    }

    private void receive(Report report) {
      transcript.add(report);
      if (report instanceof Report.Ready
          || report instanceof Report.Reply
          || report instanceof Report.Refusal
          || report instanceof Report.Finished) {
        last.complete(report);
      }
    }

    private void exited(String how) {
      exit.complete(how);
      last.complete(null);
    }
  }
}
