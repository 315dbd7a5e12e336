package io.solveq.solvers.internal.members;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.ChildJvm;
import io.solveq.solvers.internal.backend.Outcome;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The solver process's end of the pipe to a member process, which runs one solver at a time. */
final class MemberProcess {
  private final ChildJvm child;
  private final ProcessSignals signals;
  private final ObjectOutputStream pipe;
  private final BlockingQueue<Message> heard = new LinkedBlockingQueue<>();
  private volatile boolean lost;
  private boolean tiedToUs;
  private boolean wantedFrozen;
  private boolean frozen;

  MemberProcess(ChildJvm child, ProcessSignals signals) {
    this.signals = signals;
    this.child = child;
    pipe = Uncheck.get(() -> new ObjectOutputStream(child.process().getOutputStream()));
    Chores.daemons("member-reports").newThread(this::read).start();
  }

  /** Blocks while the pipe is full. If the process has gone, {@link #next} says so. */
  void send(Message message) {
    try {
      message.writeTo(pipe);
    } catch (IOException e) {
      kill();
    }
  }

  /** Null if nothing comes in this time. A process that dies ends its run as failed. */
  @Nullable Message next(long millis) {
    try {
      return heard.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  synchronized void freeze(boolean wanted) {
    wantedFrozen = wanted;
    if (tiedToUs && wanted != frozen && child.process().isAlive()) {
      frozen = wanted;
      signals.freeze(child.process().pid(), wanted);
    }
  }

  /** Frozen any sooner, it would outlive a crash of this process for ever. */
  private synchronized void tied() {
    tiedToUs = true;
    freeze(wantedFrozen);
  }

  boolean isAlive() {
    return !lost && child.process().isAlive();
  }

  long residentBytes() {
    return child.residentBytes();
  }

  /** It ends by itself once its pipe is closed. */
  void closeAndWait() {
    Uncheck.run(pipe::close);
    child.process().onExit().join();
  }

  void kill() {
    lost = true;
    child.process().toHandle().destroyForcibly();
  }

  private void read() {
    try (ObjectInputStream in = new ObjectInputStream(child.process().getInputStream())) {
      tied();
      while (true) {
        heard.add(Message.readFrom(in));
      }
    } catch (IOException | OutOfMemoryError e) {
      lost = true;
    }
    // It closes its pipe a moment before it has an exit status of its own.
    child.process().onExit().completeOnTimeout(child.process(), 1, TimeUnit.SECONDS).join();
    kill();
    String how = child.bury("").lines().limit(3).collect(Collectors.joining(" "));
    heard.add(new Message.Ended(Outcome.Status.FAILED, null, "its process " + how));
  }
}
