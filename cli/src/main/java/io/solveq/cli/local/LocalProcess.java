package io.solveq.cli.local;

import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverControl;
import io.solveq.common.internal.pipe.SolverProcess;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A solver process whose reports wait in a queue, so that one thread can supervise it. */
final class LocalProcess implements AutoCloseable {
  /** What comes from the process, in order. Its exit is the last. */
  sealed interface Message {}

  record Reported(Report report) implements Message {}

  record Exited(String how) implements Message {}

  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private final SolverProcess process;
  private boolean ready;

  LocalProcess(SolverProcess.Launch launch) {
    process =
        SolverProcess.start(
            launch,
            report -> messages.add(new Reported(report)),
            how -> messages.add(new Exited(how)));
  }

  /** Null if nothing comes in this time. */
  @Nullable Message next(long millis) {
    try {
      Message message = messages.poll(millis, TimeUnit.MILLISECONDS);
      ready |= message instanceof Reported;
      return message;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether the process has started, which its first report shows. */
  boolean isReady() {
    return ready;
  }

  SolverControl control() {
    return process;
  }

  @Override
  public void close() {
    process.kill();
    process.close();
  }
}
