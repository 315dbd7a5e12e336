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
import org.jspecify.annotations.Nullable;

/** One child process that answers questions about formulations, one at a time. */
final class InspectorProcess implements InspectorPool.Child {
  private static final Duration START = Duration.ofSeconds(60);
  private static final Duration TIME_TO_LOCATE = Duration.ofSeconds(1);

  private final BlockingQueue<Report> answers = new LinkedBlockingQueue<>();
  private final SolverProcess process;
  private volatile boolean usable = true;
  private volatile Instant lastUsed = Instant.now();

  /** Says how the process ended. */
  static final class NotStarted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotStarted(String how) {
      super(how);
    }
  }

  private InspectorProcess(SolverProcess.Launch launch) {
    process =
        SolverProcess.start(
            launch,
            answers::add,
            how -> {
              usable = false;
              answers.add(Report.Refusal.of(how));
            });
  }

  /** Returns once it is ready. */
  static InspectorProcess start(SolverProcess.Launch launch) {
    InspectorProcess started = new InspectorProcess(launch);
    Report hello = started.next(START);
    if (hello instanceof Report.Ready) {
      // This waits behind its warm-up, so that nobody's real question does.
      started.ask(new Command.SurveyJars(List.of()), START);
      return started;
    }
    started.close();
    throw new NotStarted(
        hello instanceof Report.Refusal death ? death.detail() : "its process did not start");
  }

  /** A process that takes too long is killed. */
  Report.Response ask(Command.Question question, Duration limit) {
    process.send(question);
    if (next(limit) instanceof Report.Response response) {
      return response;
    }
    process.send(new Command.Locate());
    String place = next(TIME_TO_LOCATE) instanceof Report.Whereabouts found ? found.place() : "";
    close();
    return Report.Refusal.of(
        "it was stopped after %s s%s. If it needs longer, the operator can raise SOLVEQ_INSPECT_SECONDS"
            .formatted(limit.toSeconds(), place));
  }

  private @Nullable Report next(Duration limit) {
    try {
      return answers.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } finally {
      lastUsed = Instant.now();
    }
  }

  @Override
  public boolean isUsable() {
    return usable;
  }

  @Override
  public boolean isIdleSince(Instant time) {
    return lastUsed.isBefore(time);
  }

  @Override
  public void close() {
    usable = false;
    process.kill();
    process.close();
  }
}
