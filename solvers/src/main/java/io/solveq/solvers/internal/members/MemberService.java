package io.solveq.solvers.internal.members;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.backend.Unsupported;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a member process does: one run after another, until its pipe is closed. */
public final class MemberService {
  private static final long FLUSH_MILLIS = 10;

  /** Makes the search that an assignment asks for. */
  public interface Searches {
    Outcome run(String solver, Program program, NamedObjective objective, Run run);
  }

  private final Searches searches;
  private final ObjectOutputStream reports;
  private final ExecutorService runner = Executors.newSingleThreadExecutor(Chores.daemons("run"));
  private final ExecutorService solver =
      Executors.newSingleThreadExecutor(Chores.daemons("solver"));
  private final Consumer<Throwable> fatal;

  /** {@code fatal} ends the process. */
  public MemberService(
      Searches searches, Path nativeCache, OutputStream reports, Consumer<Throwable> fatal)
      throws IOException {
    this.searches = searches;
    // The head of the stream tells the solver process that this has been done.
    new ProcessSignals(nativeCache).endWithParent();
    this.reports = new ObjectOutputStream(reports);
    this.reports.flush();
    this.fatal = fatal;
  }

  /** Throws {@link EOFException} when the solver process has gone. */
  public void serve(InputStream commands) throws IOException {
    ObjectInputStream pipe = new ObjectInputStream(commands);
    UnsentNews unsent = new UnsentNews(false);
    StopSignal stop = StopSignal.after(0);
    while (true) {
      Message message = Message.readFrom(pipe);
      if (message instanceof Message.Assignment assignment) {
        unsent = new UnsentNews(assignment.wantsLog());
        stop = StopSignal.after(assignment.seconds());
        begin(assignment, stop, unsent);
      } else if (message instanceof Message.Offer offer) {
        unsent.offer(offer.solution());
      } else {
        stop.raise(Termination.CANCELED);
      }
    }
  }

  private void begin(Message.Assignment given, StopSignal stop, UnsentNews unsent) {
    Run run =
        new Run(
            given.options().options(),
            given.care(),
            given.emphasis(),
            given.start(),
            stop,
            unsent,
            given.relativeGap(),
            given.absoluteGap());
    PortableProgram program = given.program();
    Future<Outcome> work =
        solver.submit(
            () -> searches.run(given.solver(), program.program(), program.objective(), run));
    runner.execute(() -> report(work, unsent));
  }

  private void report(Future<Outcome> work, UnsentNews unsent) {
    try {
      Outcome outcome = null;
      while (outcome == null) {
        outcome = awaitBriefly(work);
        Message news = unsent.take();
        if (news != null) {
          news.writeTo(reports);
        }
      }
      new Message.Ended(outcome.status(), outcome.duals(), outcome.detail()).writeTo(reports);
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      fatal.accept(e);
    }
  }

  private static @Nullable Outcome awaitBriefly(Future<Outcome> work) throws InterruptedException {
    try {
      return work.get(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return null;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Unsupported refusal) {
        return new Outcome(Outcome.Status.REFUSED, null, String.valueOf(refusal.getMessage()));
      }
      return e.getCause() instanceof OutOfMemoryError
          ? Outcome.of(Outcome.Status.OUT_OF_MEMORY)
          : Outcome.failed("it threw " + e.getCause());
    }
  }
}
