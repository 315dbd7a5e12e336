package io.solveq.api.internal.inspect;

import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One child process that answers questions about formulations, one at a time. */
final class InspectorProcess {
  private static final Duration START = Duration.ofSeconds(60);

  private final BlockingQueue<Report> answers = new LinkedBlockingQueue<>();
  private final SolverProcess process;
  private volatile boolean usable = true;
  private boolean started;
  private Instant lastUsed = Instant.now();

  InspectorProcess(SolverProcess.Launch launch) {
    process =
        SolverProcess.start(
            launch,
            report -> {
              if (report instanceof Report.Ready
                  || report instanceof Report.Reply
                  || report instanceof Report.Refusal) {
                answers.add(report);
              }
            },
            how -> {
              usable = false;
              answers.add(new Report.Refusal(how, List.of()));
            });
  }

  /** A reply or a refusal. A process that takes too long is killed. */
  Report ask(Command command, Duration limit) {
    if (!started) {
      Report hello = next(START);
      if (!(hello instanceof Report.Ready)) {
        return hello;
      }
      started = true;
    }
    process.send(command);
    return next(limit);
  }

  private Report next(Duration limit) {
    try {
      Report report = answers.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
      lastUsed = Instant.now();
      if (report != null) {
        return report;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    close();
    return new Report.Refusal(
        "it took more than "
            + limit.toSeconds()
            + " s; the operator can raise SOLVEQ_INSPECT_SECONDS",
        List.of());
  }

  boolean isUsable() {
    return usable;
  }

  boolean isIdleSince(Instant time) {
    return lastUsed.isBefore(time);
  }

  void close() {
    usable = false;
    process.kill();
    process.close();
  }
}
